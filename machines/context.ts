import { type Battle, battleSeed, newBattle } from './battle.ts';
import { type Campaign, findPlace, type MiniGame, type Place, type Region } from './campaign-data.ts';
import type { LevelSummary } from './level.ts';
import { fittedTo, freshProgress, nextUp, type Progress, perksOf } from './progress.ts';

export interface GameInput {
  readonly campaign: Campaign;
  readonly seed: number;
  readonly saved?: Progress;
  readonly hasEndlessLives?: boolean;
}

export interface GameContext extends Required<Omit<GameInput, 'saved'>>, Progress {
  /** The id of the place that the latest drive began at. */
  readonly cameFrom: string;
  /** The id of the level that the map's card is on, or that is being played. With none, it is the next up. */
  readonly pickedLevel: string | undefined;
  /** Only in `play`. */
  readonly battle: Battle | undefined;
  /** Counts the starts of a map that the player brought, apart from the campaign's attempts. */
  readonly tries: number;
  /** What the error screen says. */
  readonly fault: string;
}

/** The context of a game that goes on from a save, or else begins afresh. */
export function initialContext({ campaign, seed, saved, hasEndlessLives = false }: GameInput): GameContext {
  const progress = saved ? fittedTo(campaign, saved) : freshProgress(campaign);
  return {
    campaign,
    seed,
    hasEndlessLives,
    ...progress,
    cameFrom: progress.place,
    pickedLevel: undefined,
    battle: undefined,
    tries: 0,
    fault: '',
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

export function currentLevel(context: GameContext): LevelSummary {
  const region = currentRegion(context);
  return region.levels.find(({ id }) => id === context.pickedLevel) ?? nextUp(context, region);
}

export function currentBattle({ battle }: GameContext): Battle {
  if (!battle) throw new Error('No battle is being played.');
  return battle;
}

/** Begins a battle on the island, where attempts are counted and prizes apply. */
export function nextAttempt(context: GameContext, level: LevelSummary): Pick<GameContext, 'attempt' | 'battle'> {
  const attempt = context.attempt + 1;
  return { attempt, battle: newBattle({ level, perks: perksOf(context), seed: battleSeed(context.seed, attempt) }) };
}
