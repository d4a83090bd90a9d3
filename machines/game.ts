import type { SnapshotFrom } from 'xstate';
import { attemptImplementations } from './attempt.ts';
import { initialContext } from './context.ts';
import { base } from './guards-and-actions.ts';
import { join, joinImplementations } from './join.ts';
import { mapImplementations } from './map.ts';
import { campaign, campaignImplementations } from './modes/campaign.ts';
import { expedition, expeditionImplementations, leg } from './modes/expedition.ts';
import { miniGame, miniGameImplementations } from './modes/mini-game.ts';
import { ownMap, ownMapImplementations } from './modes/own-map.ts';
import { secret, secretImplementations } from './modes/secret.ts';
import { test } from './modes/test.ts';
import { versus, versusImplementations } from './modes/versus.ts';
import { settings } from './settings.ts';
import { workshop } from './workshop.ts';

const whole = base
  .extend(mapImplementations)
  .extend(joinImplementations)
  .extend(attemptImplementations)
  .extend(campaignImplementations)
  .extend(miniGameImplementations)
  .extend(secretImplementations)
  .extend(ownMapImplementations)
  .extend(expeditionImplementations)
  .extend(versusImplementations);

/** The screen graph: the whole flow of the game. */
export const gameMachine = whole.createMachine({
  id: 'game',
  context: ({ input }) => initialContext(input),
  initial: 'loading',

  on: {
    failed: { target: '.error', actions: 'noteFault' },
    mapOpened: { guard: 'hasLoaded', target: '#ownMap' },
    replayOpened: { guard: 'hasLoaded', target: '#replay' },
    runOpened: { guard: 'hasLoaded', target: '#expedition', actions: 'noteInvitation' },
    runLoaded: { actions: 'loadRun' },
    livesSet: { actions: 'setLives' },
    unplugged: { guard: 'isInUse', actions: 'noteUnplugged' },
    join: { guard: 'canReseat', actions: 'reseatPerson' },
  },

  states: {
    loading: {
      id: 'loading',
      on: { loaded: 'title' },
    },

    title: {
      id: 'title',
      description: 'The first menu.',
      entry: 'recoverFromGameOver',
      initial: 'menu',
      on: { saveOpened: { actions: ['loadSave', 'recoverFromGameOver'] } },
      states: {
        menu: {
          on: {
            confirm: '#map',
            newGame: { guard: 'isUnderWay', target: 'asking' },
            openExpedition: '#expedition',
            openJoin: '#join',
            openWorkshop: '#workshop',
            openSettings: 'settings',
          },
        },
        asking: {
          on: { back: 'menu', erase: { target: '#map', actions: 'eraseProgress' } },
        },
        settings,
      },
    },

    join,
    expedition,
    workshop,

    map: {
      id: 'map',
      description: 'Drive round the island, and pick a level.',
      entry: 'clearPick',
      initial: 'standing',
      on: {
        back: 'title',
        openJoin: { target: 'join', actions: 'noteMap' },
        watch: { target: 'replay', actions: 'noteMap' },
        replayOpened: { target: 'replay', actions: 'noteMap' },
      },
      states: {
        standing: {
          on: {
            drive: { guard: 'roadIsOpen', target: 'driving', actions: ['setOff', 'clearPick'] },
            pickLevel: { guard: 'levelIsReached', actions: 'pickLevel' },
            confirm: [
              { guard: 'standsOnRegion', target: '#campaign' },
              { guard: 'standsOnMiniGame', target: '#miniGame' },
              { guard: 'standsOnSecret', target: '#secret' },
              { guard: 'standsOnExit', target: '#end' },
            ],
            sail: { guard: 'standsOnFerry', target: '#crossing' },
          },
        },
        driving: {
          after: { drive: 'standing' },
        },
        revealing: {
          description: 'The road to a secret opens.',
          after: { reveal: 'standing' },
        },
      },
    },

    crossing: {
      id: 'crossing',
      description: 'The ferry sails to the other island.',
      entry: 'crossOver',
      after: { crossing: 'map' },
      on: { confirm: 'map' },
    },

    // Pause runs beside the mode, not in place of it, so that the mode's delays keep their time.
    play: {
      type: 'parallel',
      exit: 'forgetBattle',
      states: {
        mode: {
          initial: 'campaign',
          on: { leave: { guard: 'isUnplugged', actions: 'emptySeat' } },
          states: { campaign, miniGame, secret, ownMap, test, leg, versus },
        },
        clock: {
          initial: 'running',
          on: { replayOpened: '.paused.watching' },
          states: {
            running: {
              id: 'running',
              on: { pause: 'paused', watch: 'watching' },
              always: { guard: 'waitsForPlayer', target: 'paused' },
            },
            watching: { on: { back: 'running' } },
            paused: {
              id: 'paused',
              initial: 'menu',
              states: {
                menu: {
                  on: {
                    resume: { guard: 'hasEveryPlayer', target: '#running' },
                    openSettings: 'settings',
                    watch: 'watching',
                  },
                },
                watching: { on: { back: 'menu' } },
                settings,
              },
            },
          },
        },
      },
    },

    gameOver: {
      id: 'gameOver',
      description: 'The last life is lost.',
      on: {
        restart: { target: '#campaign', actions: 'recoverFromGameOver' },
        watch: 'replay',
        giveUp: 'end',
        leaveToTitle: 'title',
      },
    },

    replay: {
      id: 'replay',
      description: 'Watch a recorded battle.',
      exit: 'forgetMap',
      on: {
        replayOpened: { guard: 'cameFromMap', target: 'replay', reenter: true, actions: 'noteMap' },
        back: [
          { guard: 'cameFromMap', target: 'map' },
          { guard: 'hasLivesLeft', target: 'title' },
          { target: 'gameOver' },
        ],
      },
    },

    end: {
      id: 'end',
      description: 'Victory, or the score so far.',
      on: {
        confirm: 'title',
        back: { guard: 'hasLivesLeft', target: 'map' },
        sail: { guard: 'ferryCrosses', target: 'crossing' },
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
