import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createActor, createMachine } from 'xstate';
import { exitedStates } from '../../../src/kit/chart/exited-states.ts';

const EVENTS = ['x', 'y'];

const { node: shape } = fc.letrec<{ node: any }>((tie) => ({
  node: fc.record({
    isParallel: fc.boolean(),
    history: fc.constantFrom(undefined, 'shallow', 'deep'),
    historyTarget: fc.constantFrom(undefined, 'by id', 'by key'),
    edges: fc.array(fc.record({ event: fc.constantFrom(...EVENTS), to: fc.nat(), reenter: fc.boolean() }), {
      maxLength: 2,
    }),
    children: fc.oneof({ maxDepth: 3 }, fc.constant([]), {
      weight: 3,
      arbitrary: fc.array(tie('node'), { minLength: 2, maxLength: 3, depthIdentifier: 'never' }),
    }),
  }),
}));

/** A machine of that shape, whose every state logs its own exit. */
function build(root: any, exits: string[]) {
  const targets: string[] = [];
  const wirings: (() => void)[] = [];

  function configOf({ isParallel, history, historyTarget, edges, children }: any, id: string) {
    const config: any = { id, on: {}, states: {} };
    if (id !== 'root') {
      config.exit = () => exits.push(id);
      targets.push(`#${id}`);
    }
    for (const [index, child] of children.entries()) config.states[`s${index}`] = configOf(child, `${id}-${index}`);

    if (children.length > 0) Object.assign(config, isParallel ? { type: 'parallel' } : { initial: 's0' });
    if (children.length > 0 && history && id !== 'root') {
      const target = historyTarget && (historyTarget === 'by id' ? `#${id}-1` : 's1');
      config.states.last = { id: `${id}-last`, type: 'history', history, target };
      targets.push(`#${id}-last`);
    }

    wirings.push(() => {
      for (const { event, to, reenter } of edges) config.on[event] = { target: targets[to % targets.length], reenter };
    });
    return config;
  }

  const config = configOf(root, 'root');
  for (const wire of wirings) wire();
  return createMachine(config);
}

test('in any machine, the states said to be exited are those whose exit actions XState runs', () => {
  let exitsSeen = 0;

  fc.assert(
    fc.property(shape, fc.array(fc.constantFrom(...EVENTS), { minLength: 8 }), (root, events) => {
      const exits: string[] = [];
      const actor = createActor(build(root, exits)).start();
      const selected: any[] = [];
      actor.system.inspect((event) => event.type === '@xstate.microstep' && selected.push(...event._transitions));

      for (const type of events) {
        const before = actor.getSnapshot();
        actor.send({ type });
        exitsSeen += exits.length;
        const said = exitedStates(before, selected.splice(0)).map(({ id }) => id);
        expect(said.sort()).toEqual(exits.splice(0).sort());
      }
    }),
    { seed: 1, numRuns: 1500 },
  );
  expect(exitsSeen).toBeGreaterThan(5000);
});
