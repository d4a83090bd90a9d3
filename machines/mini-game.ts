import { vocabulary } from './vocabulary.ts';

/** Scores points until the timer ends, shows the result, and goes back to the map. */
export const miniGame = vocabulary.createStateConfig({
  id: 'miniGame',
  entry: ['countAttempt', 'clearMiniGamePoints'],
  initial: 'scoring',
  states: {
    scoring: {
      after: {
        miniGameClock: [{ guard: 'earnedPrize', target: 'results', actions: 'awardPrize' }, { target: 'results' }],
      },
      on: {
        scored: { actions: 'addMiniGamePoints' },
        leave: { guard: 'isPaused', target: '#map' },
      },
    },

    results: {
      after: { results: '#map' },
    },
  },
});
