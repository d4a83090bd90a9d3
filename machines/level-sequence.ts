import { vocabulary } from './vocabulary.ts';

/** Plays a region's levels in order, one at a time. */
export const levelSequence = vocabulary.createStateConfig({
  id: 'level',
  entry: 'resumeRegion',
  initial: 'PLAYING',
  states: {
    PLAYING: {
      entry: 'countAttempt',
      after: {
        countdown: [{ guard: 'goalIsToSurvive', target: 'FINISHED' }, { target: 'LOST' }],
      },
      on: {
        won: 'FINISHED',
        died: 'LOST',
        starCollected: { actions: 'scoreStar' },
        enemyDestroyed: { actions: 'scoreEnemy' },
        // Only here: leaving from FINISHED or LOST would skip a victory or a game over.
        leave: { guard: 'isPaused', target: '#map' },
      },
    },

    FINISHED: {
      entry: 'scoreWin',
      // Recorded on the way out, so that the guards below can tell a first win from a replay.
      exit: 'recordWin',
      after: {
        celebration: [
          { guard: 'regionHasNextLevel', target: 'PLAYING', actions: 'goToNextLevel' },
          { guard: 'completesCampaign', target: '#end', actions: 'refit' },
          { target: '#map', actions: 'refit' },
        ],
      },
    },

    LOST: {
      entry: ['loseLife', 'noteHowItWasLost'],
      exit: 'forgetHowItWasLost',
      after: {
        mourning: [{ guard: 'hasLivesLeft', target: 'PLAYING' }, { target: '#gameOver' }],
      },
    },
  },
});
