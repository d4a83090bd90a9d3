import type { ModelOptions, Step } from 'finite-front/testing';
import { type Campaign, neighboursOf } from '../../machines/campaign-data.ts';
import { currentPlace } from '../../machines/context.ts';
import type { GameMachine, GameSnapshot } from '../../machines/game.ts';
import { guardInputsOf } from '../../machines/guard-inputs.ts';
import { freshProgress } from '../../machines/progress.ts';
import { openMap } from '../support/chart.ts';

export type GameStep = Omit<Step<GameMachine>, 'to'>;

export const isPaused = (snapshot: GameSnapshot) => snapshot.matches({ play: { clock: 'paused' } });
export const isOnOwnMap = (snapshot: GameSnapshot) => snapshot.matches({ play: { mode: 'ownMap' } });

const OWN_MAPS = [openMap('survive', 2), openMap('reachExit', 8)];

/** The shipped chart with a campaign, under any event at any time. */
export function modelOptions(campaign: Campaign) {
  return {
    input: { campaign, seed: 1 },
    samples: {
      drive: ({ context }) => [...neighboursOf(campaign, context.place), context.place].map((to) => ({ to })),
      failed: [{ message: 'A fault' }],
      mapOpened: OWN_MAPS.map(({ level }) => ({ level })),
      livesSet: ({ context }) => [{ areEndless: !context.hasEndlessLives }],
      saveOpened: [{ saved: { ...freshProgress(campaign), attempt: 1, won: ['1-1'] } }],
      pickLevel({ context }) {
        const place = currentPlace(context);
        return (place.kind === 'region' ? place.levels : [{ id: '1-1' }]).map(({ id }) => ({ id }));
      },
      scored({ context }) {
        const place = currentPlace(context);
        // In a mini game, this one event stands for all that earn the prize.
        return [{ points: place.kind === 'miniGame' ? place.pointsForPrize : 100 }];
      },
    },
    reduce: ({ context }) => guardInputsOf(context),
    // The game clock stands during a pause.
    allows: ({ from, wait }) => wait === undefined || !isPaused(from),
  } satisfies ModelOptions<GameMachine>;
}
