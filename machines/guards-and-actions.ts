import { assertEvent, assign, not, or, setup, stateIn } from 'xstate';
import { type GameContext, type GameInput, initialContext } from './context.ts';
import type { GameEvent } from './events.ts';
import { fullLives, isUnderWay } from './progress.ts';

/** What a part of the chart adds to `base`. Delays are in milliseconds of game time. */
export interface Implementations {
  readonly guards?: Record<string, (args: { context: GameContext; event: GameEvent }) => boolean>;
  readonly actions?: object;
  readonly delays?: Record<string, number | ((args: { context: GameContext }) => number)>;
}

/** The types, guards and actions of the screen graph. Each part of the chart extends them with its own. */
export const base = setup({
  // XState reads these types from the casts; the values are never used.
  types: {
    context: {} as GameContext,
    events: {} as GameEvent,
    input: {} as GameInput,
    tags: {} as 'playing' | 'finished' | 'lost' | 'remixable',
  },

  guards: {
    isUnderWay: ({ context }) => isUnderWay(context),
    hasLivesLeft: ({ context }) => context.lives > 0,
    cameFromMap: ({ context }) => context.isBackToMap,
    isPaused: stateIn('#paused'),
    /** Or else `back` is meant for what lies over the battle. */
    clockRuns: stateIn('#running'),
    hasLoaded: not(or([stateIn('#loading'), stateIn('#error')])),
  },

  actions: {
    eraseProgress: assign(({ context }) => initialContext(context)),
    loadSave: assign(({ context, event }) => {
      assertEvent(event, 'saveOpened');
      return initialContext({ ...context, saved: event.saved });
    }),
    /** A game over costs the score, and nothing else. */
    recoverFromGameOver: assign(({ context }) => (context.lives > 0 ? {} : { lives: fullLives(context), score: 0 })),
    setLives: assign(({ event }) => {
      assertEvent(event, 'livesSet');
      return { hasEndlessLives: event.areEndless };
    }),
    noteMap: assign({ isBackToMap: true }),
    forgetMap: assign({ isBackToMap: false }),
    noteFault: assign(({ event }) => {
      assertEvent(event, 'failed');
      return { fault: event.message };
    }),
  },
});
