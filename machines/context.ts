import { type Battle, type BattleSetup, battleSeed, newBattle } from './battle.ts';
import {
  type Campaign,
  findPlace,
  type Island,
  islandOf,
  type MiniGame,
  type Place,
  type Region,
} from './campaign-data.ts';
import { EMPTY_LOGBOOK, type Logbook } from './expedition/logbook.ts';
import type { Course, Run } from './expedition/run.ts';
import type { LevelSummary } from './level.ts';
import { type Match, newMatch } from './match.ts';
import { type Bests, bestsOf, fittedTo, freshProgress, nextUp, type Progress, perksOf } from './progress.ts';
import { areShared, type Seat, teamOf } from './seats.ts';

export interface GameInput {
  readonly campaign: Campaign;
  readonly seed: number;
  readonly saved?: Progress;
  readonly hasEndlessLives?: boolean;
  readonly seats?: readonly Seat[];
  readonly hasFriendlyFire?: boolean;
  readonly logbook?: Logbook;
  /** The latest expedition, finished or not. */
  readonly run?: Run;
}

export interface GameContext extends Required<Omit<GameInput, 'saved' | 'run'>>, Progress {
  readonly run: Run | undefined;
  /** Only in the camp: a run that a link has offered. */
  readonly invitation: Course | undefined;
  /** The run that is to begin if the player gives up the one that they have. */
  readonly nextCourse: Course | undefined;
  /** The id of the place that the latest drive or crossing began at. */
  readonly cameFrom: string;
  /** The id of the level that the map's card is on, or that is being played. With none, it is the next up. */
  readonly pickedLevel: string | undefined;
  /** Only in `play`. */
  readonly battle: Battle | undefined;
  /** Counts the battles of an own map or of versus, apart from the campaign's attempts. */
  readonly tries: number;
  readonly match: Match;
  /** Only on the join screen and in a replay: whether it was opened from the map. */
  readonly isBackToMap: boolean;
  /** What the error screen says. */
  readonly fault: string;
}

/** The context of a game that goes on from a save, or else begins afresh. */
export function initialContext(input: GameInput): GameContext {
  const { campaign, seed, saved, hasEndlessLives = false, seats = [], hasFriendlyFire = false } = input;
  const progress = saved ? fittedTo(campaign, saved) : freshProgress(campaign);
  return {
    campaign,
    seed,
    hasEndlessLives,
    seats,
    hasFriendlyFire,
    logbook: input.logbook ?? EMPTY_LOGBOOK,
    run: input.run,
    invitation: undefined,
    nextCourse: undefined,
    ...progress,
    cameFrom: progress.place,
    pickedLevel: undefined,
    battle: undefined,
    tries: 0,
    match: newMatch(0),
    isBackToMap: false,
    fault: '',
  };
}

export function currentPlace(context: GameContext): Place {
  return findPlace(context.campaign, context.place);
}

export function currentIsland(context: GameContext): Island {
  return islandOf(context.campaign, context.place);
}

export function currentRegion(context: GameContext): Region {
  const place = currentPlace(context);
  if (place.kind !== 'region') throw new Error(`"${place.id}" is not a region.`);
  return place;
}

export function currentMiniGame(context: GameContext): MiniGame {
  const place = currentPlace(context);
  if (place.kind !== 'miniGame') throw new Error(`"${place.id}" is not a mini game.`);
  return place;
}

export function currentLevel(context: GameContext): LevelSummary {
  const place = currentPlace(context);
  if (place.kind === 'secret') return place.level;

  const region = currentRegion(context);
  return region.levels.find(({ id }) => id === context.pickedLevel) ?? nextUp(context, region);
}

export function currentBattle({ battle }: GameContext): Battle {
  if (!battle) throw new Error('No battle is being played.');
  return battle;
}

export function currentRun({ run }: GameContext): Run {
  if (!run) throw new Error('No expedition has been begun.');
  return run;
}

/** Who is in a battle that people play on one side. */
export function teamSetupOf({ seats, hasFriendlyFire }: GameContext): Pick<BattleSetup, 'players' | 'hasFriendlyFire'> {
  return { players: teamOf(seats), hasFriendlyFire };
}

/** A battle that began as co-op stays so, whoever drops out of it. */
export function isCoop({ battle, seats }: GameContext): boolean {
  return battle ? battle.setup.players.length > 1 : areShared(seats);
}

/** The records that those who are playing are measured against. */
export function currentBests(context: GameContext): Bests {
  return isCoop(context) ? context.coop : bestsOf(context);
}

export function withBests(context: GameContext, changes: Partial<Bests>): Partial<Progress> {
  return isCoop(context) ? { coop: { ...context.coop, ...changes } } : changes;
}

/** Begins a battle on the island, where attempts are counted and prizes apply. */
export function nextAttempt(context: GameContext, level: LevelSummary): Pick<GameContext, 'attempt' | 'battle'> {
  const attempt = context.attempt + 1;
  return {
    attempt,
    battle: newBattle({
      level,
      ...teamSetupOf(context),
      perks: perksOf(context),
      seed: battleSeed(context.seed, attempt),
    }),
  };
}
