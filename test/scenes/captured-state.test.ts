import { expect, test, vi } from 'vitest';
import { addToCaptures } from '../../scenes/captured-state.ts';

test('what several parts of a scene add is one state, which is none while they have nothing', () => {
  const run: any = { onCapture: vi.fn() };
  const parts: (object | undefined)[] = [];
  for (const index of [0, 1, 2]) addToCaptures(run, () => parts[index]);
  expect(run.onCapture).toHaveBeenCalledOnce();

  const [read] = run.onCapture.mock.lastCall;
  expect(read()).toBeUndefined();
  parts.push({ tick: 3 }, undefined, { speed: 2 });
  expect(read()).toEqual({ tick: 3, speed: 2 });
});
