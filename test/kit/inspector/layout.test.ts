import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createMachine } from 'xstate';
import { diagramOf, statesIn } from '../../../src/kit/inspector/diagram/diagram.ts';
import { expectSound, layoutOf } from '../../support/layouts.ts';
import { machineOf, shapes } from '../../support/random-machines.ts';

test('in any machine, however it is collapsed, nothing overlaps and every arrow joins its states', async () => {
  await fc.assert(
    fc.asyncProperty(shapes, fc.array(fc.nat(), { maxLength: 2 }), async (shape, picks) => {
      const machine = machineOf(shape, { isRich: true });
      const ids = statesIn(diagramOf(machine).root).map(({ id }) => id);
      expectSound(
        await layoutOf(
          machine,
          picks.map((pick) => ids[pick % ids.length]!),
        ),
      );
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('an arrow with two targets reaches both, and a machine with no states still has a box', async () => {
  const region = (name: string) => ({ initial: 'a', states: { a: {}, b: { id: name } } });
  const fork = createMachine({
    initial: 'one',
    states: {
      one: { on: { go: { target: ['#left', '#right'] } } },
      two: { type: 'parallel', states: { left: region('left'), right: region('right') } },
    },
  });

  const layout = await layoutOf(fork);
  expectSound(layout);
  expect(layout.links.map(({ link }) => link.to)).toEqual(['left', 'right']);
  expect((await layoutOf(createMachine({}))).boxes).toHaveLength(1);
});
