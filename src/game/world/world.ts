import type { Arena, Pickup } from './arena.ts';
import type { EnemyKind, TankKind } from './tank-kinds.ts';
import type { Terrain } from './terrain.ts';
import { ticks } from './time.ts';
import { directionTo, type Vector, ZERO } from './vector.ts';

/** Enemies wait this long at the start, so that the player can read the level. */
const OPENING_SECONDS = 2;

export const PLAYER_ID = 0;

/** What a driver, human or not, asks of a tank for one tick. */
export interface Orders {
  /** No longer than 1, which is full speed. */
  readonly move: Vector;
  /** Where the turret should point. With none, it stays. */
  readonly aim: Vector;
  readonly fire: boolean;
}

export const NO_ORDERS: Orders = { move: ZERO, aim: ZERO, fire: false };

export interface Moving {
  readonly id: number;
  at: Vector;
  /** Where it was a tick ago, for drawing between ticks. */
  was: Vector;
}

export interface Tank extends Moving {
  readonly post: Vector;
  readonly kind: TankKind;
  readonly returnSeconds?: number;
  hull: Vector;
  turret: Vector;
  /** The tick from which it acts. Until then it is harmless. */
  wakesAt: number;
  reloadedAt: number;
  /** Until this tick, the gun fires as soon as it can. */
  triggerUntil: number;
  /** The tick on which an enemy that has signalled a shot will fire it. */
  firesAt: number | undefined;
  /** Which way it strafes or glides. */
  side: 1 | -1;
}

export interface Shell extends Moving {
  readonly ownerId: number;
  readonly firedAt: number;
  /** In tiles a tick. */
  velocity: Vector;
  hasBounced: boolean;
}

export interface Reinforcement {
  readonly kind: EnemyKind;
  readonly post: Vector;
  readonly returnSeconds: number;
  readonly arrivesAt: number;
}

/** Plain data: it can be copied, compared and sent as JSON. */
export interface World {
  readonly arena: Arena;
  readonly grid: { readonly width: number; readonly height: number; readonly tiles: Terrain[] };
  /** Stays here, as a wreck, when the world is lost. */
  readonly player: Tank;
  enemies: Tank[];
  shells: Shell[];
  pickups: Pickup[];
  reinforcements: Reinforcement[];
  outcome: 'undecided' | 'won' | 'lost';
  tick: number;
  nextId: number;
  seed: number;
}

export type Happening =
  | { type: 'fired'; at: Vector; direction: Vector; tankId: number }
  | { type: 'bounced'; at: Vector }
  | { type: 'shellSpent'; at: Vector }
  | { type: 'crateBroken'; at: Vector }
  | { type: 'starCollected'; at: Vector; points: number }
  | { type: 'enemyArrived'; at: Vector }
  /** An enemy that the player did not shoot earns no points. */
  | { type: 'enemyDestroyed'; at: Vector; kind: TankKind; points: number; byBankShot: boolean }
  | { type: 'died'; at: Vector }
  | { type: 'won' };

export function createTank(
  options: Pick<Tank, 'id' | 'kind' | 'post' | 'wakesAt' | 'returnSeconds'>,
  facing: Vector,
): Tank {
  const toward = directionTo(options.post, facing);
  const side = toward.x < 0 ? -1 : 1;
  const hull = Math.abs(toward.y) > Math.abs(toward.x) ? { x: 0, y: Math.sign(toward.y) } : { x: side, y: 0 };

  return {
    ...options,
    at: options.post,
    was: options.post,
    hull,
    turret: hull,
    reloadedAt: 0,
    triggerUntil: -1,
    firesAt: undefined,
    side,
  };
}

export function createWorld(arena: Arena, seed: number): World {
  const { width, height, tiles, start, enemies, pickups } = arena.layout;
  const middle = { x: width / 2, y: height / 2 };
  const wakesAt = arena.goal === 'practise' ? 0 : ticks(OPENING_SECONDS);

  return {
    arena,
    grid: { width, height, tiles: [...tiles] },
    player: createTank({ id: PLAYER_ID, kind: 'player', post: start, wakesAt: 0 }, middle),
    enemies: enemies.map(({ at, ...enemy }, index) =>
      createTank({ ...enemy, id: index + 1, post: at, wakesAt }, start),
    ),
    shells: [],
    pickups: [...pickups],
    reinforcements: [],
    outcome: 'undecided',
    tick: 0,
    nextId: enemies.length + 1,
    seed,
  };
}

export function livingTanks(world: World): Tank[] {
  return world.outcome === 'lost' ? world.enemies : [world.player, ...world.enemies];
}
