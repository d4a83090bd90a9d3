import type { Perk } from './battle.ts';
import { type Campaign, levelsOf, miniGamesOf, type Place, placesOf, type Region } from './campaign-data.ts';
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
  /** Those of co-op. The others are of one player alone. */
  readonly coop: Bests;
  /** Since the last game over. */
  readonly score: number;
  readonly bestScore: number;
  readonly stars: number;
  readonly tanksDestroyed: number;
}

type InCampaign = Progress & { readonly campaign: Campaign };

export function freshProgress(campaign: Campaign): Progress {
  return {
    place: campaign.start,
    attempt: 0,
    lives: STARTING_LIVES,
    won: [],
    prizes: [],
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
  const { place, attempt, lives, won, prizes, coop, score, bestScore, stars, tanksDestroyed } = context;
  return { place, attempt, lives, won, prizes, ...bestsOf(context), coop, score, bestScore, stars, tanksDestroyed };
}

/** Saved progress may name a place that this campaign lacks or has not opened. */
export function fittedTo(campaign: Campaign, saved: Progress): Progress {
  const canStand = placesOf(campaign).some((place) => place.id === saved.place && isOpen(saved, place));
  const lives = Math.min(saved.lives, fullLives({ ...saved, campaign }));
  return { ...saved, place: canStand ? saved.place : campaign.start, lives };
}

/** The road to a place opens with the win that it waits for. */
export function isOpen({ won, prizes }: Pick<Progress, 'won' | 'prizes'>, { id, opensAfter }: Place): boolean {
  return opensAfter === undefined || won.includes(opensAfter) || prizes.includes(id);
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

export function levelsLeft({ campaign, won }: InCampaign): LevelSummary[] {
  return levelsOf(campaign).filter(({ id }) => !won.includes(id));
}

/** Such as `3 of 20`. A save may hold wins of levels that this campaign lacks, which are not counted. */
export function tallyOfWins(progress: InCampaign, separator = ' of '): string {
  const all = levelsOf(progress.campaign).length;
  return `${all - levelsLeft(progress).length}${separator}${all}`;
}

export function isUnderWay(
  progress: Pick<InCampaign, 'attempt' | 'place' | 'campaign' | 'won' | 'prizes' | 'records'>,
): boolean {
  const { attempt, place, campaign, won, prizes, records } = progress;
  return place !== campaign.start || attempt + won.length + prizes.length + Object.keys(records).length > 0;
}

export type Ending = 'victory' | 'defeat' | 'withdrawal';

export function endingOf(progress: InCampaign): Ending {
  if (progress.lives === 0) return 'defeat';
  return levelsLeft(progress).length === 0 ? 'victory' : 'withdrawal';
}
