import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createActor } from 'xstate';
import { exitedStates } from '../../../src/kit/chart/exited-states.ts';
import { configurationOf } from '../../../src/kit/chart/xstate-internals.ts';
import { EVENTS, machineOf, shapes } from '../../support/random-machines.ts';

test('in any machine, the states said to be exited are those whose exit actions XState runs', () => {
  let exitsSeen = 0;

  fc.assert(
    fc.property(shapes, fc.array(fc.constantFrom(...EVENTS), { minLength: 8 }), (root, events) => {
      const exits: string[] = [];
      const actor = createActor(machineOf(root, { onExit: (id) => exits.push(id) })).start();
      const selected: any[] = [];
      actor.system.inspect((event) => event.type === '@xstate.microstep' && selected.push(...event._transitions));

      for (const type of events) {
        const before = actor.getSnapshot();
        actor.send({ type });
        exitsSeen += exits.length;
        const said = exitedStates(configurationOf(before), selected.splice(0)).map(({ id }) => id);
        expect(said.sort()).toEqual(exits.splice(0).sort());
      }
    }),
    { seed: 1, numRuns: 1500 },
  );
  expect(exitsSeen).toBeGreaterThan(5000);
});
