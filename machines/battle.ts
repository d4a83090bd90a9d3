import type { UpgradeId } from './expedition/upgrades.ts';
import type { Level, LevelSummary } from './level.ts';

/** Spreads the battles of one game far apart, so that no two games share a world. */
const SEED_STRIDE = 7919;

/** What a mini game gives for the rest of the campaign: one more life, a shield in every level, or more speed. */
export const PERKS = ['life', 'shield', 'engine'] as const;
export type Perk = (typeof PERKS)[number];

/** What is played. With the players' orders, tick by tick, it gives all that happens. */
export interface BattleSetup<TLevel = Level> {
  readonly level: TLevel;
  /** The id of each player's tank, from 0 to 3, which gives it its colour and mark. They take the starts in this order. */
  readonly players: readonly number[];
  /** Whether players on one side can destroy each other. */
  readonly hasFriendlyFire: boolean;
  readonly perks: readonly Perk[];
  /** Only on an expedition. Every player's tank has them all. */
  readonly upgrades?: readonly UpgradeId[];
  /** Only on an expedition: how much tougher enemies are, and how much faster their shells. */
  readonly veterancy?: number;
  readonly seed: number;
}

/** The rest of a setup, for one player with no prizes. */
export const SOLO = { players: [0], hasFriendlyFire: false, perks: [] } as const;

/** What the chart knows of the battle on screen. Positions belong to the world. */
export interface Battle {
  readonly setup: BattleSetup<Level | LevelSummary>;
  /** Scored in this battle. They count for nothing else until its mode says so. */
  readonly points: number;
  readonly stars: number;
  readonly tanks: number;
  /** Once it is won, the time that it took. */
  readonly seconds: number;
  /** Whether the countdown ran out before it was won. */
  readonly isOutOfTime: boolean;
  /** Whether it was won by the level's secret exit, and not by its goal. */
  readonly tookSecretExit: boolean;
  /** Once its mode has recorded it, how it compares with those before. */
  readonly isFirstWin: boolean;
  readonly isNewBest: boolean;
  readonly isNewSecret: boolean;
}

export function newBattle(setup: Battle['setup']): Battle {
  return {
    setup,
    points: 0,
    stars: 0,
    tanks: 0,
    seconds: 0,
    isOutOfTime: false,
    tookSecretExit: false,
    isFirstWin: false,
    isNewBest: false,
    isNewSecret: false,
  };
}

/** The seed of a game's first, second or later battle. */
export function battleSeed(gameSeed: number, number: number): number {
  return gameSeed + number * SEED_STRIDE;
}
