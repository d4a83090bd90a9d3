import type { Perk } from './battle.ts';
import {
  type Campaign,
  findPlace,
  type Island,
  islandOf,
  type Land,
  levelsOf,
  miniGamesOf,
  type Place,
  placesOf,
  type Region,
  secretIn,
} from './campaign-data.ts';
import type { LevelSummary } from './level.ts';
import type { Result } from './medals.ts';

const STARTING_LIVES = 3;

export interface Bests {
  /** The best medal and time for each level, by its id. */
  readonly records: Readonly<Record<string, Result>>;
  /** The most points scored in each mini game, by its id. */
  readonly miniGameBests: Readonly<Record<string, number>>;
}

export const NO_BESTS: Bests = { records: {}, miniGameBests: {} };

export function bestsOf({ records, miniGameBests }: Bests): Bests {
  return { records, miniGameBests };
}

/** How far the player has come in the campaign. It is what a save holds, and what a new game resets. */
export interface Progress extends Bests {
  /** The id of the place where the player stands, or is driving to. */
  readonly place: string;
  /** Counts every start of a level or a mini game, so that each gets a world of its own. */
  readonly attempt: number;
  readonly lives: number;
  /** The ids of the levels won so far. */
  readonly won: readonly string[];
  /** The ids of the mini games whose prize has been won. */
  readonly prizes: readonly string[];
  /** The ids of the secret places that have been found, from the first to the latest. */
  readonly secrets: readonly string[];
  /** Those of co-op. The others are of one player alone. */
  readonly coop: Bests;
  /** Since the last game over. */
  readonly score: number;
  readonly bestScore: number;
  readonly stars: number;
  readonly tanksDestroyed: number;
}

export type InCampaign = Progress & { readonly campaign: Campaign };

export function freshProgress(campaign: Campaign): Progress {
  return {
    place: campaign.start,
    attempt: 0,
    lives: STARTING_LIVES,
    won: [],
    prizes: [],
    secrets: [],
    ...NO_BESTS,
    coop: NO_BESTS,
    score: 0,
    bestScore: 0,
    stars: 0,
    tanksDestroyed: 0,
  };
}

/** Without the rest of the context. */
export function progressOf(context: Progress): Progress {
  const { place, attempt, lives, won, prizes, secrets, coop, score, bestScore, stars, tanksDestroyed } = context;
  const counts = { score, bestScore, stars, tanksDestroyed };
  return { place, attempt, lives, won, prizes, secrets, ...bestsOf(context), coop, ...counts };
}

/** Saved progress may name a place that this campaign lacks or has not opened. */
export function fittedTo(campaign: Campaign, saved: Progress): Progress {
  const canStand = placesOf(campaign).some((place) => place.id === saved.place && isOpen(saved, place));
  const lives = Math.min(saved.lives, fullLives({ ...saved, campaign }));
  return { ...saved, place: canStand ? saved.place : campaign.start, lives };
}

/** The road to a place opens with the win that it waits for, or for a secret when it is found. */
export function isOpen(
  progress: Pick<Progress, 'won' | 'prizes' | 'secrets'>,
  { id, kind, opensAfter }: Place,
): boolean {
  if (kind === 'secret') return progress.secrets.includes(id);
  return opensAfter === undefined || progress.won.includes(opensAfter) || progress.prizes.includes(id);
}

/** Where the ferry of the player's island would land them, if it crosses yet. */
export function landingOf(progress: InCampaign): Place | undefined {
  const { campaign, place } = progress;
  const id = islandOf(campaign, place).places.find((other) => other.kind === 'exit')?.sailsTo;
  const landing = id === undefined ? undefined : findPlace(campaign, id);
  return landing && isOpen(progress, landing) ? landing : undefined;
}

/** Whether a level has a secret exit that is still to be found. */
export function hidesSecret(progress: InCampaign, levelId: string): boolean {
  const secret = secretIn(progress.campaign, levelId);
  return secret !== undefined && !isOpen(progress, secret);
}

export function isCleared(progress: Progress, region: Region): boolean {
  return region.levels.every(({ id }) => progress.won.includes(id));
}

/** Those that the player may pick: the first, and each that is won or follows one that is. */
export function levelsReached({ won }: Progress, { levels }: Region): LevelSummary[] {
  return levels.filter(({ id }, index) => {
    const before = levels[index - 1];
    return !before || won.includes(before.id) || won.includes(id);
  });
}

/** The first that is not yet won, or the first of a cleared region. */
export function nextUp(progress: Progress, { levels }: Region): LevelSummary {
  return levels.find(({ id }) => !progress.won.includes(id)) ?? levels[0];
}

export function perksOf({ campaign, prizes }: InCampaign): Perk[] {
  return miniGamesOf(campaign).flatMap(({ id, prize }) => (prizes.includes(id) ? prize : []));
}

export function fullLives(progress: InCampaign): number {
  return STARTING_LIVES + perksOf(progress).filter((perk) => perk === 'life').length;
}

/** Whether every level of its regions is won. */
export function isFreed({ won }: Progress, land: Land): boolean {
  return levelsOf(land).every(({ id }) => won.includes(id));
}

/** The island that the ferry crosses to, while it is still to be freed. */
export function islandAhead(progress: InCampaign): Island | undefined {
  const landing = landingOf(progress);
  const island = landing && islandOf(progress.campaign, landing.id);
  return island && !isFreed(progress, island) ? island : undefined;
}

/** Such as `3 of 20`. A save may hold wins of levels that this campaign lacks, which are not counted. */
export function tallyOfWins({ won }: Progress, land: Land, separator = ' of '): string {
  const levels = levelsOf(land);
  return `${levels.filter(({ id }) => won.includes(id)).length}${separator}${levels.length}`;
}

export function isUnderWay(
  progress: Pick<InCampaign, 'attempt' | 'place' | 'campaign' | 'won' | 'prizes' | 'records'>,
): boolean {
  const { attempt, place, campaign, won, prizes, records } = progress;
  return place !== campaign.start || attempt + won.length + prizes.length + Object.keys(records).length > 0;
}

/** A victory frees the island that the player is on, and the final one the last that was left. */
export type Ending = 'finalVictory' | 'victory' | 'defeat' | 'withdrawal';

export function endingOf(progress: InCampaign): Ending {
  if (progress.lives === 0) return 'defeat';
  if (isFreed(progress, progress.campaign)) return 'finalVictory';
  return isFreed(progress, islandOf(progress.campaign, progress.place)) ? 'victory' : 'withdrawal';
}
