import { createModel } from 'finite-front/testing';
import { createMachine } from 'xstate';
import { type Comparison, sideBySide } from './comparison.ts';

const STATES = 100;

/** In milliseconds. Each state leads to the next, back to the first, and by a delay to one far off. */
function timeToPlan(count: number): number {
  const nameOf = (index: number): string => `s${index % count}`;
  const states = Array.from({ length: count }, (_, index) => [
    nameOf(index),
    { on: { next: nameOf(index + 1), home: 's0' }, after: { 100: nameOf(index * 7 + 3) } },
  ]);
  const machine = createMachine({ initial: 's0', states: Object.fromEntries(states) });

  const began = performance.now();
  const steps = createModel(machine)
    .walks()
    .flatMap((walk) => walk.steps);
  if (steps.length < 3 * count) throw new Error('The walks cannot cover the chart.');
  return performance.now() - began;
}

export async function planning(): Promise<Comparison[]> {
  const times = await sideBySide(9, { ours: () => timeToPlan(10 * STATES), beside: () => timeToPlan(STATES) });
  return [
    {
      what: `Planning walks: ${(10 * STATES).toLocaleString('en')} states / ${STATES}`,
      unit: 'ms',
      ...times,
      atMost: 15,
    },
  ];
}
