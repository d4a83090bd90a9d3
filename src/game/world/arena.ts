import type { EnemyKind } from './tank-kinds.ts';
import type { Grid } from './terrain.ts';
import type { Vector } from './vector.ts';

/** Where everything stands when a level or a mini game begins. */
export interface Layout extends Grid {
  readonly start: Vector;
  readonly enemies: readonly { readonly kind: EnemyKind; readonly at: Vector }[];
  readonly stars: readonly Vector[];
  readonly exit?: Vector;
}

/** All that a world is made from, besides its seed. */
export interface Arena {
  readonly layout: Layout;
  /** The world reports a win for the two goals that it can see. The others end by the chart's timer. */
  readonly goal: 'destroyAll' | 'reachExit' | 'survive' | 'practise';
  /** A destroyed enemy of these kinds is back at its post after so many seconds. */
  readonly returnSeconds?: Readonly<Partial<Record<EnemyKind, number>>>;
}
