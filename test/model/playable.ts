import { createModel } from 'finite-front/testing';
import { regionsOf, secretsOf } from '../../machines/campaign-data.ts';
import { currentIsland, currentLevel, currentPlace, currentRegion } from '../../machines/context.ts';
import { gameMachine } from '../../machines/game.ts';
import { hasPointsForPrize } from '../../machines/modes/mini-game.ts';
import { isUnderWay, levelsReached } from '../../machines/progress.ts';
import { areShared, isPerson, unpluggedIn } from '../../machines/seats.ts';
import { CAMPAIGN } from '../../src/game/levels/campaign.ts';
import { readAddress } from '../../src/page/address.ts';
import { canCauseOnExpedition, isOfExpedition, RUNS_OF_ANOTHER_TAB } from './expedition.ts';
import {
  type GameStep,
  isFresh,
  isInSecret,
  isInVersus,
  isOnOwnLayout,
  isPaused,
  keepsExpeditionApart,
  keepsSeatsAtTheStart,
  keepsWorkshopAtTheStart,
  modelOptions,
  takesSecretExit,
} from './game-model.ts';
import { canCauseInWorkshop } from './workshop.ts';

/** Here the chasers soon catch a tank that stands still, and the bot goes for stars and enemies. */
const BUSY_LEVEL = '1-1';
/** Here nothing reaches a tank that stays at the start. */
const QUIET_LEVEL = '1-3';
/** The bot wins these: the end of a region, and of the first island. */
const LAST_LEVELS = [0, -1].map((index) => regionsOf(CAMPAIGN.islands[0]!).at(index)!.levels.at(-1)!.id);
/** Its exit is in the quiet level. */
const SECRET = secretsOf(CAMPAIGN)[0]!;

/** Addresses that save a walk from playing its way there. */
const PLAYTESTS = [
  ...[QUIET_LEVEL, ...LAST_LEVELS].map((id) => `level=${id}`),
  'screen=end',
  `screen=map&level=${SECRET.level.id}`,
];

/** Whether the page offers a step, given who has joined. */
function canCauseWithSeats({ from, event, wait }: GameStep) {
  const { seats, battle } = from.context;
  const isWaiting = unpluggedIn(seats).length > 0;

  if (isInVersus(from) && (wait !== undefined || event.type === 'won' || event.type === 'died'))
    // A bot would not wait its turn, and nor does sudden death.
    return !isPaused(from) && seats.every(isPerson) && !(from.hasTag('playing') && battle!.isOutOfTime);
  if (event.type === 'changeSeat') return from.can(event as never) && (areShared(seats) || !isPerson(seats.at(-1)!));
  if (event.type === 'restart' && areShared(seats)) return !isWaiting && (isPaused(from) || !from.hasTag('playing'));
  if (event.type === 'openJoin' && isInVersus(from)) return from.matches({ play: { clock: { paused: 'menu' } } });
  return !(isWaiting && ['openSettings', 'back', 'pause', 'resume'].includes(event.type) && from.matches('play'));
}

const IN_A_PUZZLE = 'won died scored pause resume restart leaveToMap'.split(' ');

/** A secret or a crossing would begin every path anew, so a walk stays among the states that they add. */
function addsOnlyNewStates({ from, event, wait }: GameStep) {
  const { place, secrets } = from.context;
  if (isInSecret(from)) return wait !== undefined || IN_A_PUZZLE.includes(event.type);
  if (from.matches('crossing') || place === SECRET.id) return wait !== undefined || event.type === 'confirm';
  if (secrets.length > 0) return wait !== undefined;
  return currentIsland(from.context) === CAMPAIGN.islands[0];
}

/** Whether the driver can really bring a step about. */
function canCause(step: GameStep) {
  const { from, event, wait } = step;
  const { context } = from;
  const level = from.matches({ play: { mode: { campaign: 'PLAYING' } } }) ? currentLevel(context) : undefined;
  const isRunning = !isPaused(from);
  if (JSON.stringify(from.value).includes('watching')) return event.type === 'back';
  if (context.hasEndlessLives) return event.type === 'livesSet' && from.can({ type: 'openControls' });
  // Nothing new lies further on, and the bot takes real time to get there.
  if (
    level &&
    ![BUSY_LEVEL, QUIET_LEVEL, ...LAST_LEVELS].includes(level.id) &&
    event.type !== 'pause' &&
    event.type !== 'leaveToMap'
  )
    return false;
  if (isInVersus(from) && (wait !== undefined || event.type === 'won' || event.type === 'died')) return true;
  if (isInSecret(from) && ['won', 'died', 'scored'].includes(event.type)) return isRunning;
  if (isOnOwnLayout(from) && isRunning && (wait !== undefined || ['won', 'died', 'scored'].includes(event.type))) {
    return wait !== undefined || context.battle!.setup.level.goal === 'reachExit';
  }
  if (wait !== undefined) return isRunning && (!level || level.goal === 'survive' || level.id === QUIET_LEVEL);

  switch (event.type) {
    case 'won':
      if (takesSecretExit(step)) return isRunning && level?.id === QUIET_LEVEL;
      return isRunning && level !== undefined && LAST_LEVELS.includes(level.id);
    case 'died':
      return isRunning && level?.id === BUSY_LEVEL;
    case 'scored':
      return (
        isRunning &&
        (level ? level.id === BUSY_LEVEL : context.place === 'gunnery-range' && !hasPointsForPrize(context))
      );
    case 'drive':
      return from.can(event as never) && !['rust-dunes', 'glass-peaks'].includes(event.to);
    case 'pickLevel': {
      const reached = currentPlace(context).kind === 'region' ? levelsReached(context, currentRegion(context)) : [];
      return reached.length > 1 && event.id === reached.at(reached.indexOf(currentLevel(context)) - 1)!.id;
    }
    case 'leaveToMap':
    case 'leaveToTitle':
    case 'restart':
      // The settings cover the pause menu, and take none of these.
      return from.can(event as never) && (isRunning || from.can({ type: 'resume' }));
    case 'watch':
      // The map offers it once a battle has been decided, as a lost life shows.
      if (from.matches('map')) return context.lives < 3;
      return (
        from.can(event as never) &&
        !from.hasTag('playing') &&
        !from.matches({ play: { clock: { paused: 'settings' } } })
      );
    case 'replayOpened':
      return (
        from.matches('replay') ||
        from.matches({ title: 'menu' }) ||
        from.matches({ map: 'standing' }) ||
        from.matches({ play: { clock: { paused: 'menu' } } })
      );
    case 'livesSet':
      return from.can({ type: 'openControls' }) && !from.matches('join');
    case 'erase':
      // Or a playtest would pass for a fresh game.
      return context.won.length < 2;
    case 'saveOpened':
      // Only a fresh game is sure not to be a playtest, which imports nothing.
      return from.matches({ title: { settings: 'options' } }) && !isUnderWay(context);
    // The page sends none of these where the chart would refuse them.
    case 'sail':
    case 'openJoin':
    case 'join':
    case 'unplugged':
    case 'leave':
    case 'newGame':
    case 'mapOpened':
    case 'back':
      return from.can(event as never);
    default:
      return true;
  }
}

/** These do the same at every stage, and would multiply the situations that must be searched before a walk can begin. */
const ASIDES = 'failed mapOpened replayOpened openSettings'.split(' ');

function canCauseElsewhere(step: GameStep) {
  if (ASIDES.includes(step.event.type) && !isFresh(step.from)) return false;
  return canCauseInWorkshop(step) && addsOnlyNewStates(step) && canCauseWithSeats(step) && canCause(step);
}

const options = modelOptions(CAMPAIGN);

/** The shipped chart and campaign, under what can really happen in the page. */
export const playable = createModel(gameMachine, {
  ...options,
  samples: { ...options.samples, runLoaded: RUNS_OF_ANOTHER_TAB },
  allows: (step) =>
    keepsSeatsAtTheStart(step) &&
    keepsWorkshopAtTheStart(step) &&
    keepsExpeditionApart(step) &&
    (isOfExpedition(step) ? canCauseOnExpedition(step) : canCauseElsewhere(step)),
  starts: Object.fromEntries(PLAYTESTS.map((query) => [query, readAddress(query).playtest!])),
});
