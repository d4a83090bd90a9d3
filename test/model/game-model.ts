import type { ModelOptions, Step } from 'finite-front/testing';
import { type Campaign, neighboursOf, secretIn } from '../../machines/campaign-data.ts';
import { currentPlace } from '../../machines/context.ts';
import { EMPTY_LOGBOOK } from '../../machines/expedition/logbook.ts';
import { RUN_LENGTH } from '../../machines/expedition/roads.ts';
import { offersOf } from '../../machines/expedition/run.ts';
import type { GameMachine, GameSnapshot } from '../../machines/game.ts';
import { guardInputsOf } from '../../machines/guard-inputs.ts';
import { freshProgress } from '../../machines/progress.ts';
import { isPerson, peopleIn } from '../../machines/seats.ts';
import { sampleRun } from '../../src/game/expedition/sample-run.ts';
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

export const isInLeg = (snapshot: GameSnapshot) => snapshot.matches({ play: { mode: 'leg' } });
export const isOnExpedition = (snapshot: GameSnapshot) => snapshot.matches('expedition') || isInLeg(snapshot);

/** Seats fill in this order, and then with bots, and the last is the one that changes or leaves. */
const DEVICES = ['keys', 'pad1'] as const;
const OF_SEATS =
  'openJoin join addBot changeSeat leave switchFriendlyFire startCoop startVersus openExpedition unplugged'.split(' ');
const OF_MENUS = 'back confirm openControls pause resume restart leaveToMap'.split(' ');
export const INTO_A_RUN = 'openExpedition runOpened runLoaded'.split(' ');
const OF_A_RUN = 'setOut carryOn pickUpgrade pickRoad won died scored giveUp resume edit back'.split(' ');

export function isFresh({ context }: GameSnapshot) {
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

/** A run has no end, so a model's stops in the first battle past the last boss. */
export function keepsRunFinite({ from, event }: GameStep) {
  return event.type !== 'won' || (from.context.run?.legs.length ?? 0) <= RUN_LENGTH;
}

/** An expedition neither reads nor changes the progress, so it begins only in a fresh game, and the campaign then waits. */
export function keepsExpeditionApart({ from, event, wait }: GameStep) {
  const { run } = from.context;
  if (!run && !isOnExpedition(from)) {
    const isAtTheDoor = from.matches('loading') || from.matches({ title: 'menu' }) || from.matches({ join: 'seats' });
    return !INTO_A_RUN.includes(event.type) || (isFresh(from) && isAtTheDoor);
  }
  if (INTO_A_RUN.includes(event.type) || ['back', 'loaded'].includes(event.type)) return true;
  if (event.type === 'pause') return run?.legs.length === 1;
  return isOnExpedition(from) && (wait !== undefined || OF_A_RUN.includes(event.type));
}

/** A fault, an import or another tab is no way out of anything, and a frozen world reports nothing. */
export function isPlay({ from, event }: GameStep) {
  return (
    !['failed', 'saveOpened', 'replayOpened', 'runOpened', 'runLoaded'].includes(event.type) &&
    (!isPaused(from) ||
      ['resume', 'leaveToMap', 'leaveToTitle', 'giveUp', 'back', 'livesSet', 'join', 'leave'].includes(event.type))
  );
}

function lastSeat({ context }: GameSnapshot) {
  return [{ seat: context.seats.at(-1)?.id ?? 0 }];
}

/** The exit is to the left. A star lies below. To the right, a sentry sees a tank that drives up to it. */
export const OWN_LAYOUT = 'E.P.... ##*###. ######s';

const OWN_MAPS = [openMap('survive', 2), openMap('reachExit', 8)];
/** One draft, before and after its goal is changed. */
const DRAFTS = [openMap('reachExit', 8), openMap('survive', 8)];

const NEAR_THE_END = sampleRun(RUN_LENGTH - 1, 'roads');
export const COURSE = { seed: NEAR_THE_END.seed, rank: NEAR_THE_END.rank };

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
      setOut: [{ course: COURSE }],
      runOpened: [{ course: COURSE }],
      runLoaded: [{ run: NEAR_THE_END, logbook: EMPTY_LOGBOOK }],
      // One that is offered, and one that is not.
      pickUpgrade: ({ context: { run } }) => (run ? [{ id: offersOf(run)[0]! }, { id: 'unknown' as never }] : []),
      pickRoad: [{ road: 0 }, { road: 1 }],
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
