import { createActor, createMachine } from 'xstate';

const probe = createMachine({
  initial: 'a',
  states: { a: { on: { go: 'b.last' } }, b: { type: 'parallel', states: { last: { type: 'history' }, one: {} } } },
});
const actor = createActor(probe).start();
actor.send({ type: 'go' });

/**
 * The default target for the history of a parallel state. XState 5.20 goes nowhere without one, and can be left in
 * no state at all, so there it is the first region.
 */
export function parallelHistoryTarget(firstRegion: string) {
  return actor.getSnapshot().matches('b') ? undefined : firstRegion;
}
