import type { SnapshotFrom } from 'xstate';
import { levelSequence } from './level-sequence.ts';
import { miniGame } from './mini-game.ts';
import { ownMap } from './own-map.ts';
import { resumed } from './progress.ts';
import { settings } from './settings.ts';
import { vocabulary } from './vocabulary.ts';

/** The screen graph: the whole flow of the game. */
export const gameMachine = vocabulary.createMachine({
  id: 'game',
  context: ({ input: { campaign, seed, saved, hasEndlessLives = false } }) => ({
    campaign,
    seed,
    hasEndlessLives,
    ...resumed(campaign, saved),
    fault: '',
    isOutOfTime: false,
    ownMap: undefined,
    tries: 0,
  }),
  initial: 'loading',

  on: {
    failed: { target: '.error', actions: 'noteFault' },
    mapOpened: { guard: 'hasLoaded', target: '#ownMap', actions: 'keepOwnMap' },
    livesSet: { actions: 'setLives' },
  },

  states: {
    loading: {
      id: 'loading',
      on: { loaded: 'title' },
    },

    title: {
      id: 'title',
      // Every way on from a game over comes through here.
      entry: 'regroupIfSpent',
      initial: 'menu',
      on: { saveOpened: { actions: ['takeUpSave', 'regroupIfSpent'] } },
      states: {
        menu: {
          on: {
            confirm: '#map',
            newGame: { guard: 'isUnderWay', target: 'asking' },
            openSettings: 'settings',
          },
        },
        asking: {
          on: { back: 'menu', erase: { target: '#map', actions: 'resetProgress' } },
        },
        settings,
      },
    },

    map: {
      id: 'map',
      initial: 'standing',
      on: { back: 'title' },
      states: {
        standing: {
          on: {
            drive: { guard: 'roadIsOpen', target: 'driving', actions: 'setOff' },
            confirm: [
              { guard: 'standsOnOpenRegion', target: '#level' },
              { guard: 'standsOnOpenMiniGame', target: '#miniGame' },
              { guard: 'standsOnExit', target: '#end' },
            ],
          },
        },
        driving: {
          after: { drive: 'standing' },
        },
      },
    },

    // Pause runs beside the stage, not in place of it, so the stage's delays keep their time.
    play: {
      type: 'parallel',
      states: {
        stage: {
          initial: 'level',
          states: { level: levelSequence, miniGame, ownMap },
        },
        mode: {
          initial: 'running',
          states: {
            running: { id: 'running', on: { pause: 'paused' } },
            paused: {
              id: 'paused',
              initial: 'menu',
              states: {
                menu: { on: { resume: '#running', openSettings: 'settings' } },
                settings,
              },
            },
          },
        },
      },
    },

    gameOver: {
      id: 'gameOver',
      on: {
        confirm: 'title',
        giveUp: 'end',
      },
    },

    end: {
      id: 'end',
      on: {
        confirm: 'title',
        back: { guard: 'hasLivesLeft', target: 'map' },
      },
    },

    error: {
      id: 'error',
      on: {
        confirm: 'loading',
        // The error screen itself has failed, and starts again. It keeps the first fault, which is the cause.
        failed: { target: 'error', reenter: true },
      },
    },
  },
});

export type GameMachine = typeof gameMachine;
export type GameSnapshot = SnapshotFrom<GameMachine>;
