import type { LevelRules, Perk } from '../../../machines/campaign.ts';
import type { EnemyKind } from './tank-kinds.ts';
import type { Grid } from './terrain.ts';
import type { Vector } from './vector.ts';

export type PowerUp = 'shield' | 'rapid' | 'spread' | 'freeze';
export type PickupKind = 'star' | PowerUp;

export interface Pickup {
  readonly kind: PickupKind;
  readonly at: Vector;
}

export interface Spawn {
  readonly kind: EnemyKind;
  readonly at: Vector;
  /** It is not there from the start, but comes after so long. */
  readonly arriveSeconds?: number;
  /** If it is destroyed, another takes its place after so long. */
  readonly returnSeconds?: number;
}

/** Where everything stands when a level or a mini game begins. */
export interface Layout extends Grid {
  readonly start: Vector;
  readonly enemies: readonly Spawn[];
  readonly pickups: readonly Pickup[];
  readonly mines: readonly Vector[];
  readonly exits: readonly Vector[];
}

/** What scores in a mini game. Nothing can destroy the player in one. */
export type MiniGameGoal = 'shootTargets' | 'blastCrates' | 'gatherStars';

/** All that a world is made from, besides its seed. */
export interface Arena {
  readonly layout: Layout;
  /** The world reports a win for the goals that it can see. The others end by the chart's timer. */
  readonly goal: LevelRules['goal'] | MiniGameGoal;
  /** What the player has won in mini games. */
  readonly perks?: readonly Perk[];
}

export function isMiniGame({ goal }: Arena): boolean {
  return goal === 'shootTargets' || goal === 'blastCrates' || goal === 'gatherStars';
}
