import {
  type Campaign,
  findPlace,
  type LevelRules,
  levelsOf,
  type MiniGame,
  type Perk,
  type Place,
  type Region,
  regionsOf,
} from './campaign.ts';
import type { Result } from './medals.ts';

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
  /** The best medal and time for each level, by its id. A game over keeps them. */
  readonly records: Readonly<Record<string, Result>>;
  /** The stars found in this attempt, and how the latest win went. */
  readonly starsInLevel: number;
  readonly result: Result | undefined;
  readonly miniGamePoints: number;
  readonly score: number;
  readonly stars: number;
  readonly tanksDestroyed: number;
}

export type OwnMap = Pick<LevelRules, 'goal' | 'seconds'>;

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
    records: {},
    starsInLevel: 0,
    result: undefined,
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

/** The road to a place opens with the win that it waits for. */
export function isUnlocked(progress: Progress, { id, opensAfter }: Place): boolean {
  return opensAfter === undefined || progress.won.includes(opensAfter) || progress.prizes.includes(id);
}

/** A mini game closes once its prize is won. */
export function isOpen(progress: Progress, place: Place): boolean {
  return isUnlocked(progress, place) && !progress.prizes.includes(place.id);
}

export function isCleared(progress: Progress, region: Region): boolean {
  return region.levels.every(({ id }) => progress.won.includes(id));
}

export function perksOf({ campaign, prizes }: GameContext): Perk[] {
  return campaign.places.flatMap((place) =>
    place.kind === 'miniGame' && prizes.includes(place.id) ? place.prize : [],
  );
}

export function fullLives(context: GameContext): number {
  return STARTING_LIVES + perksOf(context).filter((perk) => perk === 'life').length;
}

/** A game over costs the score, and the wins in the region where it came, unless that is cleared. */
export function regrouped(context: GameContext): Partial<Progress> {
  const lost = regionsOf(context.campaign)
    .filter((region) => region.id === context.place && !isCleared(context, region))
    .flatMap(({ levels }) => levels.map(({ id }) => id));
  return { lives: fullLives(context), score: 0, won: context.won.filter((id) => !lost.includes(id)) };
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
  if (context.lives === 0) return 'defeat';
  return levelsLeft(context).length === 0 ? 'victory' : 'withdrawal';
}
