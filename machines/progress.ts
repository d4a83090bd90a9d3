import {
  type Campaign,
  findPlace,
  type LevelRules,
  levelsOf,
  type MiniGame,
  type Place,
  type Region,
} from './campaign.ts';

const STARTING_LIVES = 3;

/** Everything that a new game resets. */
export interface Progress {
  /** The id of the place where the player stands, or is driving to. */
  readonly place: string;
  /** The id of the place that the latest drive began at. */
  readonly cameFrom: string;
  /** The position of the current level in its region, from 0. */
  readonly levelIndex: number;
  /** Counts every start of a level or a mini game, so that each gets a world of its own. */
  readonly attempt: number;
  readonly lives: number;
  /** The ids of the levels won so far. */
  readonly won: readonly string[];
  /** The ids of the mini games whose prize has been won. */
  readonly prizes: readonly string[];
  readonly miniGamePoints: number;
  readonly score: number;
  readonly stars: number;
  readonly tanksDestroyed: number;
}

export type OwnMap = Omit<LevelRules, 'id'>;

export interface GameInput {
  readonly campaign: Campaign;
  readonly seed: number;
}

export interface GameContext extends GameInput, Progress {
  /** What the error screen says. */
  readonly fault: string;
  /** While a lost try is mourned, whether it was the countdown that ended it. */
  readonly isOutOfTime: boolean;
  /** The map that the player brought, while it is played. */
  readonly ownMap: OwnMap | undefined;
  /** Counts its starts, apart from the campaign's attempts. */
  readonly tries: number;
}

export function freshProgress(campaign: Campaign): Progress {
  return {
    place: campaign.start,
    cameFrom: campaign.start,
    levelIndex: 0,
    attempt: 0,
    lives: STARTING_LIVES,
    won: [],
    prizes: [],
    miniGamePoints: 0,
    score: 0,
    stars: 0,
    tanksDestroyed: 0,
  };
}

export function currentPlace(context: GameContext): Place {
  return findPlace(context.campaign, context.place);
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

export function currentLevel(context: GameContext): LevelRules {
  const level = currentRegion(context).levels[context.levelIndex];
  if (!level) throw new Error(`"${context.place}" has no level number ${context.levelIndex + 1}.`);
  return level;
}

/** A place opens with the win that it waits for. A mini game closes once its prize is won. */
export function isOpen(progress: Progress, place: Place): boolean {
  if (progress.prizes.includes(place.id)) return false;
  return place.opensAfter === undefined || progress.won.includes(place.opensAfter);
}

/** A region goes on from its first level not yet won. A cleared one is replayed from the start. */
export function levelToResume(progress: Progress, region: Region): number {
  const firstNotWon = region.levels.findIndex((level) => !progress.won.includes(level.id));
  return Math.max(firstNotWon, 0);
}

export function levelsLeft(context: GameContext): LevelRules[] {
  return levelsOf(context.campaign).filter((level) => !context.won.includes(level.id));
}

export function isUnderWay(context: GameContext): boolean {
  return context.attempt > 0 || context.place !== context.campaign.start;
}

export type Ending = 'victory' | 'defeat' | 'withdrawal';

export function endingOf(context: GameContext): Ending {
  if (levelsLeft(context).length === 0) return 'victory';
  return context.lives === 0 ? 'defeat' : 'withdrawal';
}
