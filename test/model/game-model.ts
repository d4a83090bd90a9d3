import type { ModelOptions, Step } from 'finite-front/testing';
import { type Campaign, neighboursOf } from '../../machines/campaign.ts';
import type { GameMachine, GameSnapshot } from '../../machines/game.ts';
import { guardInputsOf, pointsForPrize } from '../../machines/guard-inputs.ts';
import { freshProgress } from '../../machines/progress.ts';

export type GameStep = Omit<Step<GameMachine>, 'to'>;

export const isPaused = (snapshot: GameSnapshot) => snapshot.matches({ play: { mode: 'paused' } });

const OWN_MAPS = [
  { goal: 'survive', seconds: 2 },
  { goal: 'reachExit', seconds: 8 },
] as const;

/** The shipped chart with a campaign, under any event at any time. */
export function modelOptions(campaign: Campaign) {
  return {
    input: { campaign, seed: 1 },
    samples: {
      drive: ({ context }) => [...neighboursOf(campaign, context.place), context.place].map((to) => ({ to })),
      failed: [{ message: 'A fault' }],
      mapOpened: OWN_MAPS.map((map) => ({ map })),
      livesSet: ({ context }) => [{ areEndless: !context.hasEndlessLives }],
      saveOpened: [{ saved: { ...freshProgress(campaign), attempt: 1, won: ['1-1'] } }],
      starCollected: [{ points: 100 }],
      enemyDestroyed: [{ points: 100 }],
      // This one event stands for all that earn the prize.
      scored: ({ context }) => [{ points: pointsForPrize(context) }],
    },
    reduce: ({ context }) => guardInputsOf(context),
    // The game clock stands during a pause.
    allows: ({ from, wait }) => wait === undefined || !isPaused(from),
  } satisfies ModelOptions<GameMachine>;
}
