import type { SceneRun } from 'finite-front/director';
import { assign, setup } from 'xstate';
import { LEVELS } from './levels.ts';

export type Event = { type: 'start' | 'help' | 'back' | 'pause' | 'quit' | 'coin' | 'hurt' | 'flag' };

/** `banked` is what the player had as the level began, and goes back to on losing a life. */
const NEW_GAME = { level: 0, lives: 3, coins: 0, banked: 0 };

/** The same help screen, wherever there is a menu. Back leads to the menu that it was opened from. */
const menuWithHelp = {
  initial: 'menu',
  states: { menu: { on: { help: 'help' } }, help: { on: { back: 'menu' } } },
} as const;

export const machine = setup({
  // XState reads these types from the casts; the values are never used.
  types: { context: {} as typeof NEW_GAME, events: {} as Event },
  guards: {
    hasLivesLeft: ({ context }) => context.lives > 1,
    hasLevelsLeft: ({ context }) => context.level < LEVELS.length - 1,
  },
  actions: {
    newGame: assign(NEW_GAME),
    countCoin: assign({ coins: ({ context }) => context.coins + 1 }),
    loseLife: assign(({ context }) => ({ lives: context.lives - 1, coins: context.banked })),
    nextLevel: assign(({ context }) => ({ level: context.level + 1, banked: context.coins })),
  },
}).createMachine({
  context: NEW_GAME,
  initial: 'title',
  states: {
    title: { ...menuWithHelp, id: 'title', on: { start: { target: 'play', actions: 'newGame' } } },
    play: {
      initial: 'running',
      states: {
        running: {
          on: {
            pause: 'paused',
            coin: { actions: 'countCoin' },
            hurt: [
              { guard: 'hasLivesLeft', actions: 'loseLife' },
              { target: '#result', actions: 'loseLife' },
            ],
            flag: [{ guard: 'hasLevelsLeft', actions: 'nextLevel' }, { target: '#result' }],
          },
        },
        paused: { ...menuWithHelp, on: { back: 'running', quit: '#title' } },
      },
    },
    result: { id: 'result', on: { start: { target: 'play', actions: 'newGame' }, quit: 'title' } },
  },
});

export type Run<TData = unknown> = SceneRun<typeof machine, TData>;
