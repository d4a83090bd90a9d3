import type { ModelOptions, Step } from 'finite-front/testing';
import { type Campaign, neighboursOf, secretIn } from '../../machines/campaign-data.ts';
import { currentPlace } from '../../machines/context.ts';
import type { GameMachine, GameSnapshot } from '../../machines/game.ts';
import { guardInputsOf } from '../../machines/guard-inputs.ts';
import { freshProgress } from '../../machines/progress.ts';
import { isPerson, peopleIn } from '../../machines/seats.ts';
import { openMap } from '../support/chart.ts';

export type GameStep = Omit<Step<GameMachine>, 'to'>;

/** Or is held by the viewer. */
export const isPaused = (snapshot: GameSnapshot) =>
  snapshot.matches('play') && !snapshot.matches({ play: { clock: 'running' } });
export const isOnOwnMap = (snapshot: GameSnapshot) => snapshot.matches({ play: { mode: 'ownMap' } });
export const isInTest = (snapshot: GameSnapshot) => snapshot.matches({ play: { mode: 'test' } });

export const isOnOwnLayout = (snapshot: GameSnapshot) => isOnOwnMap(snapshot) || isInTest(snapshot);

export const isInSecret = (snapshot: GameSnapshot) => snapshot.matches({ play: { mode: 'secret' } });
export const takesSecretExit = ({ event }: GameStep) => event.type === 'won' && event.tookSecretExit === true;

export const isInVersus = (snapshot: GameSnapshot) => snapshot.matches({ play: { mode: 'versus' } });

/** Seats fill in this order, and then with bots, and the last is the one that changes or leaves. */
const DEVICES = ['keys', 'pad1'] as const;
const OF_SEATS = 'openJoin join addBot changeSeat leave switchFriendlyFire startCoop startVersus unplugged'.split(' ');
const OF_MENUS = 'back confirm openControls pause resume restart leaveToMap'.split(' ');

function isFresh({ context }: GameSnapshot) {
  const { won, prizes, lives, place, campaign, hasEndlessLives } = context;
  return won.length + prizes.length === 0 && lives === 3 && place === campaign.start && !hasEndlessLives;
}

/** The Workshop neither reads nor changes the progress, so it is opened only in a fresh game. */
export function keepsWorkshopAtTheStart({ from, event }: GameStep) {
  return isFresh(from) || !['openWorkshop', 'edit'].includes(event.type) || isInTest(from) || from.matches('workshop');
}

/** Seats multiply the situations, so they are taken only in a fresh game, and then lead no further than its first level. */
export function keepsSeatsAtTheStart({ from, event, wait }: GameStep) {
  if (from.context.seats.length === 0) return isFresh(from) || event.type !== 'openJoin';
  if (OF_SEATS.includes(event.type) || OF_MENUS.includes(event.type)) return true;
  return isInVersus(from) && (wait !== undefined || ['won', 'died'].includes(event.type));
}

function lastSeat({ context }: GameSnapshot) {
  return [{ seat: context.seats.at(-1)?.id ?? 0 }];
}

/** The exit is to the left. A star lies below. To the right, a sentry sees a tank that drives up to it. */
export const OWN_LAYOUT = 'E.P.... ##*###. ######s';

const OWN_MAPS = [openMap('survive', 2), openMap('reachExit', 8)];
/** One draft, before and after its goal is changed. */
const DRAFTS = [openMap('reachExit', 8), openMap('survive', 8)];

/** The shipped chart with a campaign, under any event at any time. */
export function modelOptions(campaign: Campaign) {
  return {
    input: { campaign, seed: 1 },
    samples: {
      drive: ({ context }) => [...neighboursOf(campaign, context.place), context.place].map((to) => ({ to })),
      failed: [{ message: 'A fault' }],
      join({ context: { seats } }) {
        const device = DEVICES[Math.min(peopleIn(seats).length, 1)]!;
        return seats.every(isPerson) || peopleIn(seats).length > 1 ? [{ device }] : [];
      },
      won: ({ context }) => [
        { seconds: 10, by: 0 },
        ...(secretIn(campaign, context.pickedLevel ?? '') ? [{ seconds: 5, by: 0, tookSecretExit: true }] : []),
      ],
      addBot: [{ device: 'keys' }],
      startVersus: [{ device: 'keys' }],
      unplugged: [{ device: 'pad1' }],
      changeSeat: lastSeat,
      leave: (snapshot) => (snapshot.matches('play') ? [{ seat: 1 }] : lastSeat(snapshot)),
      mapOpened: OWN_MAPS.map(({ level }) => ({ level })),
      test: DRAFTS.map(({ level }) => ({ level })),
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
