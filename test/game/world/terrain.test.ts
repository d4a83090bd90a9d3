import { expect, test } from 'vitest';
import { RIGHT, scenario } from '../../support/scenario.ts';

test('mud halves the speed', () => {
  const { world, run } = scenario(',P,,,,');
  run(1, { move: RIGHT });
  expect(world.players[0]!.at.x).toBeCloseTo(3.5);
});

test('on ice a tank is slow to start, and slides on', () => {
  const { world, run } = scenario('_P__________');
  run(0.25, { move: RIGHT });
  expect(world.players[0]!.at.x).toBeLessThan(2);
  run(1, { move: RIGHT });
  const { x } = world.players[0]!.at;
  run(2);
  expect(world.players[0]!.at.x - x).toBeCloseTo(1.9, 0);
});

test('a thicket hides the player until they fire', () => {
  const { brainChanges, run, shoot } = scenario('%P%....s ........');
  run(5);
  expect(brainChanges).toEqual([]);
  shoot({ x: -1, y: 1 });
  run(0.2);
  expect(brainChanges).toContain('tracking');
});

test('a tuned engine is faster', () => {
  const { world, run } = scenario('P......', { perks: ['engine'] });
  run(1, { move: RIGHT });
  expect(world.players[0]!.at.x).toBeCloseTo(0.5 + 4.6);
});
