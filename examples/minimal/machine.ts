import { assign, setup } from 'xstate';

export const machine = setup({
  // XState reads these types from the casts; the values are never used.
  types: { context: {} as { pops: number }, events: {} as { type: 'start' } | { type: 'pop' } },
  guards: { isLastBalloon: ({ context }) => context.pops === 4 },
  actions: { countPop: assign({ pops: ({ context }) => context.pops + 1 }), forgetPops: assign({ pops: 0 }) },
}).createMachine({
  context: { pops: 0 },
  initial: 'title',
  states: {
    title: { on: { start: { target: 'play', actions: 'forgetPops' } } },
    play: {
      after: { 5000: 'result' },
      on: { pop: [{ guard: 'isLastBalloon', target: 'result', actions: 'countPop' }, { actions: 'countPop' }] },
    },
    result: { after: { 2000: 'title' } },
  },
});
