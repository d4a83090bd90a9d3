import { vocabulary } from './vocabulary.ts';

/** Plays a map that the player brought, as often as they like. It changes nothing of the campaign. */
export const ownMap = vocabulary.createStateConfig({
  id: 'ownMap',
  exit: 'forgetOwnMap',
  initial: 'trying',
  on: {
    leave: { guard: 'isPaused', target: '#title' },
  },
  states: {
    trying: {
      entry: 'countTry',
      after: {
        countdown: [{ guard: 'goalIsToSurvive', target: 'beaten' }, { target: 'missed' }],
      },
      on: { won: 'beaten', died: 'missed' },
    },

    missed: {
      entry: 'noteHowItWasLost',
      exit: 'forgetHowItWasLost',
      after: { mourning: 'trying' },
    },

    beaten: {
      on: { confirm: 'trying', back: '#title' },
    },
  },
});
