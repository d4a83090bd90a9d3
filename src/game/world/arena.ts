import type { EnemyKind } from './tank-kinds.ts';
import type { Grid } from './terrain.ts';
import type { Vector } from './vector.ts';

export type PickupKind = 'star';

export interface Pickup {
  readonly kind: PickupKind;
  readonly at: Vector;
}

interface Post {
  readonly kind: EnemyKind;
  readonly at: Vector;
  /** If it is destroyed, another takes its place after so long. */
  readonly returnSeconds?: number;
}

/** Where everything stands when a level or a mini game begins. */
export interface Layout extends Grid {
  readonly start: Vector;
  readonly enemies: readonly Post[];
  readonly pickups: readonly Pickup[];
  readonly exits: readonly Vector[];
}

/** All that a world is made from, besides its seed. */
export interface Arena {
  readonly layout: Layout;
  /** The world reports a win for the two goals that it can see. The others end by the chart's timer. */
  readonly goal: 'destroyAll' | 'reachExit' | 'survive' | 'practise';
}
