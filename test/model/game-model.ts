import type { ModelOptions, Step } from 'finite-front/testing';
import type { Campaign } from '../../machines/campaign.ts';
import { essenceOf, pointsForPrize } from '../../machines/essence.ts';
import type { GameMachine, GameSnapshot } from '../../machines/game.ts';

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
      drive: campaign.places.map(({ id }) => ({ to: id })),
      failed: [{ message: 'A fault' }],
      mapOpened: OWN_MAPS.map((map) => ({ map })),
      starCollected: [{ points: 100 }],
      // In the mini game, this one event stands for all the hits that earn the prize.
      enemyDestroyed: ({ context }) => [{ points: pointsForPrize(context) }],
    },
    reduce: ({ context }) => essenceOf(context),
    // The game clock stands during a pause.
    allows: ({ from, wait }) => wait === undefined || !isPaused(from),
  } satisfies ModelOptions<GameMachine>;
}
