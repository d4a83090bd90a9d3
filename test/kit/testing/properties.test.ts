import fc from 'fast-check';
import { createModel } from 'finite-front/testing';
import { expect, test } from 'vitest';
import type { AnyStateMachine } from 'xstate';
import { actorDriver, walkAll } from '../../support/actor-driver.ts';
import { EVENTS, machineOf, shapes } from '../../support/random-machines.ts';
import { sweep } from '../../support/sweep.ts';

/** Many regions with delays of their own make too many situations for a quick test. */
function smallModelOf(machine: AnyStateMachine) {
  try {
    return createModel(machine, { limit: 300 });
  } catch (error: any) {
    fc.pre(!error.message.includes('still growing'));
    throw error;
  }
}

const MACHINES = sweep(100, 400);

test('in any machine, coverage counts the transitions whose actions ran, and random play finds no other', async () => {
  let transitionsSeen = 0;

  async function holds(shape: any, events: string[]) {
    let ran = new Set<number>();
    const machine = machineOf(shape, { isRich: true, onTransition: (number) => ran.add(number) });
    const { transitions, refusals } = await walkAll(smallModelOf(machine), machine);
    const walked = ran;

    expect([transitions.covered, refusals.covered]).toEqual([walked.size, refusals.total]);
    transitionsSeen += walked.size;

    ran = new Set();
    const { actor } = actorDriver(machine);
    for (const type of events) actor.send({ type });
    expect([...ran].filter((number) => !walked.has(number))).toEqual([]);
  }

  const events = fc.array(fc.constantFrom(...EVENTS), { minLength: 20, maxLength: 40 });
  await fc.assert(fc.asyncProperty(shapes, events, holds), { seed: 1, numRuns: MACHINES });
  expect(transitionsSeen).toBeGreaterThan(2.5 * MACHINES);
});
