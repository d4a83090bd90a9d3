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
import { bestOf, type Result } from './medals.ts';

const STARTING_LIVES = 3;

/** The progress that outlasts the page. */
export interface SavedProgress {
  /** The id of the place where the player stands, or is driving to. */
  readonly place: string;
  /** Counts every start of a level or a mini game, so that each gets a world of its own. */
  readonly attempt: number;
  readonly lives: number;
  /** The ids of the levels won so far. */
  readonly won: readonly string[];
  /** The ids of the mini games whose prize has been won. */
  readonly prizes: readonly string[];
  /** The best medal and time for each level, by its id. A game over keeps them. */
  readonly records: Readonly<Record<string, Result>>;
  readonly score: number;
  readonly stars: number;
  readonly tanksDestroyed: number;
}

/** Everything that a new game resets. */
export interface Progress extends SavedProgress {
  /** The id of the place that the latest drive began at. */
  readonly cameFrom: string;
  /** The position of the current level in its region, from 0. */
  readonly levelIndex: number;
  /** The stars found in this attempt, and how the latest win went. */
  readonly starsInLevel: number;
  readonly result: Result | undefined;
  readonly miniGamePoints: number;
}

export type OwnMap = Pick<LevelRules, 'goal' | 'seconds'>;

export interface GameInput {
  readonly campaign: Campaign;
  readonly seed: number;
  readonly saved?: SavedProgress;
  readonly hasEndlessLives?: boolean;
}

export interface GameContext extends Required<Omit<GameInput, 'saved'>>, Progress {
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

/** Takes up saved progress, which may name a place that this campaign lacks or has not opened. */
export function resumed(campaign: Campaign, saved: SavedProgress | undefined): Progress {
  const progress = { ...freshProgress(campaign), ...saved };
  const canStand = campaign.places.some((place) => place.id === progress.place && isUnlocked(progress, place));
  const place = canStand ? progress.place : campaign.start;
  return { ...progress, place, cameFrom: place, lives: Math.min(progress.lives, fullLives({ ...progress, campaign })) };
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

export function perksOf({ campaign, prizes }: Pick<GameContext, 'campaign' | 'prizes'>): Perk[] {
  return campaign.places.flatMap((place) =>
    place.kind === 'miniGame' && prizes.includes(place.id) ? place.prize : [],
  );
}

export function fullLives(context: Pick<GameContext, 'campaign' | 'prizes'>): number {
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

/** The wins and records, with the current level's latest result among them. */
export function withWin(context: GameContext): Pick<Progress, 'won' | 'records'> {
  const { won, records, result } = context;
  const { id } = currentLevel(context);
  return {
    won: [...new Set([...won, id])],
    records: result ? { ...records, [id]: bestOf(result, records[id]) } : records,
  };
}

/** Such as `3 of 20`. A save may hold wins of levels that this campaign lacks, which are not counted. */
export function tallyOfWins(context: GameContext, separator = ' of '): string {
  const all = levelsOf(context.campaign).length;
  return `${all - levelsLeft(context).length}${separator}${all}`;
}

export function levelsLeft(context: GameContext): LevelRules[] {
  return levelsOf(context.campaign).filter((level) => !context.won.includes(level.id));
}

export function isUnderWay(context: GameContext): boolean {
  const { attempt, place, campaign, won, prizes, records } = context;
  return place !== campaign.start || attempt + won.length + prizes.length + Object.keys(records).length > 0;
}

export type Ending = 'victory' | 'defeat' | 'withdrawal';

export function endingOf(context: GameContext): Ending {
  if (context.lives === 0) return 'defeat';
  return levelsLeft(context).length === 0 ? 'victory' : 'withdrawal';
}
