import type { BattleSetup, Perk } from '../../../machines/battle.ts';
import {
  type Grid,
  isMiniGame,
  type Level,
  type Pickup,
  type PickupKind,
  type Spawn,
} from '../../../machines/level.ts';
import { firstState } from './enemies/brain.ts';
import { TANK_KINDS, type TankKind } from './tank-kinds.ts';
import { ticks } from './time.ts';
import { directionTo, type Vector, ZERO } from './vector.ts';

/** Enemies wait this long at the start, and nothing can destroy the player, so that they can read the level. */
export const OPENING_TICKS = ticks(2);

export const PLAYER_ID = 0;
/** The owner of a mine that the map put there. */
export const NOBODY = -1;

/** What the player, human or not, asks of their tank for one tick. */
export interface Orders {
  /** No longer than 1, which is full speed. */
  readonly move: Vector;
  /** Where the turret should point. With none, it stays. */
  readonly aim: Vector;
  readonly fire: boolean;
  readonly layMine: boolean;
}

export const NO_ORDERS: Orders = { move: ZERO, aim: ZERO, fire: false, layMine: false };

export interface Moving {
  readonly id: number;
  at: Vector;
  /** Where it was a tick ago, for drawing between ticks. */
  was: Vector;
}

export interface Tank extends Moving {
  readonly kind: TankKind;
  /** In tiles a tick. */
  velocity: Vector;
  hull: Vector;
  turret: Vector;
  health: number;
  /** Nothing harms it before this tick. */
  safeUntil: number;
  firedAt: number;
  /** Whether a wall stopped its last move. */
  hasBumped: boolean;
}

export interface Player extends Tank {
  readonly kind: 'player';
  /** Until this tick, the gun fires as soon as it can. */
  triggerUntil: number;
  isTriggerDown: boolean;
  hasShield: boolean;
  rapidUntil: number;
  spreadUntil: number;
}

export interface Enemy extends Tank {
  readonly kind: Spawn['kind'];
  readonly spawn: Spawn;
  /** The tick from which it acts. Until then it is harmless. */
  readonly wakesAt: number;
  /** The state of its brain, and the ticks that it has spent there. */
  state: string;
  ticksInState: number;
  /** Which way it circles or glides. */
  side: 1 | -1;
  /** The point that it is roaming to. */
  goal?: Vector;
  /** The way that it patrols. */
  course: Vector;
  /** The direction of the bank shot that it has planned. */
  shot?: Vector;
}

export interface Shell extends Moving {
  readonly ownerId: number;
  readonly firedAt: number;
  /** In tiles a tick. */
  velocity: Vector;
  canBounce: boolean;
}

export interface Mine {
  readonly at: Vector;
  readonly ownerId: number;
  readonly laidAt: number;
  /** A mine that was laid blows up by itself in the end. One that is set off blows up soon. */
  blowsAt?: number;
}

/** A mortar's shot, which flies over everything. */
export interface Bomb {
  readonly from: Vector;
  readonly at: Vector;
  readonly ownerId: number;
  readonly firedAt: number;
  readonly landsAt: number;
}

export interface Reinforcement {
  readonly spawn: Spawn;
  arrivesAt: number;
  /** A level can be cleared while one that replaces a destroyed enemy is still to come. */
  readonly isReplacement: boolean;
}

/** Plain data: it can be copied, compared and sent as JSON. */
export interface World {
  readonly level: Level;
  readonly perks: readonly Perk[];
  /** Replaced, never changed, when a crate breaks. */
  grid: Grid;
  /** Stays here, as a wreck, when the world is lost. */
  readonly player: Player;
  /** Where the enemy believes the player to be. */
  lastSeen: Vector;
  enemies: Enemy[];
  shells: Shell[];
  mines: Mine[];
  bombs: Bomb[];
  pickups: Pickup[];
  reinforcements: Reinforcement[];
  outcome: 'undecided' | 'won' | 'lost';
  tick: number;
  /** Before these ticks, the enemies stand still, or everything does. */
  frozenUntil: number;
  stillUntil: number;
  nextId: number;
  seed: number;
}

export type WorldEvent =
  | { type: 'fired'; at: Vector; direction: Vector; tankId: number }
  | { type: 'blast'; at: Vector; radius: number }
  | { type: 'collected'; at: Vector; kind: PickupKind; points: number }
  /** An enemy that the player did not destroy earns no points. */
  | { type: 'enemyDestroyed'; at: Vector; kind: TankKind; points: number; byBankShot: boolean }
  /** An enemy's brain has had an event, and left one state for another. */
  | {
      type: 'brainChanged';
      at: Vector;
      tankId: number;
      kind: Enemy['kind'];
      eventType: string;
      from: string;
      to: string;
    }
  | { type: PlainEvent; at: Vector };

type PlainEvent =
  | 'bounced'
  | 'shellSpent'
  | 'deflected'
  | 'gunEmpty'
  | 'crateBroken'
  | 'mineLaid'
  | 'mineTripped'
  | 'lobbed'
  | 'crashed'
  | 'enemyArrived'
  | 'bossHit'
  | 'shieldBroken'
  | 'died'
  | 'won';

function createTank(id: number, kind: TankKind, at: Vector, facing: Vector): Omit<Tank, 'kind'> {
  const toward = directionTo(at, facing);
  const hull =
    Math.abs(toward.y) > Math.abs(toward.x) ? { x: 0, y: Math.sign(toward.y) } : { x: toward.x < 0 ? -1 : 1, y: 0 };
  const { health } = TANK_KINDS[kind];
  return {
    id,
    at,
    was: at,
    velocity: ZERO,
    hull,
    turret: hull,
    health,
    safeUntil: 0,
    firedAt: -OPENING_TICKS,
    hasBumped: false,
  };
}

export function createEnemy(world: World, spawn: Spawn, wakesAt: number): Enemy {
  const { kind, at } = spawn;
  const tank = createTank(world.nextId++, kind, at, world.player.at);
  const side = tank.id % 2 === 0 ? 1 : -1;
  return { ...tank, kind, spawn, wakesAt, state: firstState(kind), ticksInState: 0, side, course: tank.hull };
}

export function createWorld({ level, perks, seed }: BattleSetup): World {
  const { width, height, tiles, start, enemies, pickups, mines } = level.layout;

  const world: World = {
    level,
    perks,
    grid: { width, height, tiles },
    player: {
      ...createTank(PLAYER_ID, 'player', start, { x: width / 2, y: height / 2 }),
      kind: 'player',
      triggerUntil: -1,
      isTriggerDown: false,
      hasShield: !isMiniGame(level) && perks.includes('shield'),
      rapidUntil: 0,
      spreadUntil: 0,
    },
    lastSeen: start,
    enemies: [],
    shells: [],
    mines: mines.map((at) => ({ at, ownerId: NOBODY, laidAt: -OPENING_TICKS })),
    bombs: [],
    pickups: [...pickups],
    reinforcements: enemies.flatMap((spawn) =>
      spawn.arriveSeconds ? { spawn, arrivesAt: ticks(spawn.arriveSeconds), isReplacement: false } : [],
    ),
    outcome: 'undecided',
    tick: 0,
    frozenUntil: 0,
    stillUntil: 0,
    nextId: PLAYER_ID + 1,
    seed,
  };

  const wakesAt = isMiniGame(level) ? 0 : OPENING_TICKS;
  world.enemies = enemies.flatMap((spawn) => (spawn.arriveSeconds ? [] : createEnemy(world, spawn, wakesAt)));
  return world;
}

export function livingTanks(world: World): (Player | Enemy)[] {
  return world.outcome === 'lost' ? world.enemies : [world.player, ...world.enemies];
}
