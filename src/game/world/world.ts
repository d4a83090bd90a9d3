import type { Perk } from '../../../machines/battle.ts';
import type { OwnBrain } from '../../../machines/brains/own-brain.ts';
import type { DeviceKind } from '../../../machines/devices.ts';
import type { Abilities } from '../../../machines/expedition/abilities.ts';
import type { AllyKind, DevicePart, Grid, Level, Pickup, PickupKind, Spawn } from '../../../machines/level.ts';
import type { TankKind } from './tank-kinds.ts';
import { ticks } from './time.ts';
import { type Vector, ZERO } from './vector.ts';

/** Enemies wait this long at the start, and nothing can destroy a player, so that they can read the level. */
export const OPENING_TICKS = ticks(2);

/** The owner of a mine that the map put there, and of the fire of sudden death. */
export const NOBODY = -1;

/** A tick before any wait that a battle could begin with. */
export const LONG_AGO = -ticks(60);

/** What a player, human or not, asks of their tank for one tick. */
export interface Orders {
  /** No longer than 1, which is full speed. */
  readonly move: Vector;
  /** Where the turret should point. With none, it stays. */
  readonly aim: Vector;
  readonly fire: boolean;
  readonly layMine: boolean;
  /** Takes the tank out of the battle for good. */
  readonly leaves?: boolean;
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

/** What one player has done in a battle. */
export interface Tally {
  points: number;
  /** Tanks destroyed, and hits on a boss. */
  hits: number;
  stars: number;
  rescues: number;
}

/** The state of one player's upgrades. */
interface Rig {
  /** The last ticks on which it was given any order, dashed, sent a pulse, and was saved by a drone. */
  activeAt: number;
  dashedAt: number;
  pulsedAt: number;
  guardedAt: number;
  /** Those left of its dash. */
  dashTicks: number;
  dashWay: Vector;
  /** The direction of its first drone. */
  orbit: Vector;
  /** In tiles, toward its next shield. */
  driven: number;
  /** The enemies that it has destroyed. */
  wrecks: number;
}

/** With no health it is a wreck, unless it has left. */
export interface Player extends Tank {
  readonly kind: 'player';
  readonly tally: Tally;
  readonly rig: Rig;
  /** Where the enemy believes it to be. */
  lastSeen: Vector;
  wreckedAt: number;
  hasLeft: boolean;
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
  /** One that the level's maker wrote, in place of its kind's. */
  readonly brain?: OwnBrain;
  /** The tick from which it acts. Until then it is harmless. */
  readonly wakesAt: number;
  /** The id of the player that it is after. */
  targetId: number;
  /** The id of the player that last hit it. */
  hitBy?: number;
  /** The state of its brain, and the ticks that it has spent there. */
  state: string;
  ticksInState: number;
  /** Only a veteran: the hits from players that it can still shrug off. */
  stripes?: number;
  /** Which way it circles or glides. */
  side: 1 | -1;
  /** The point that it is roaming to. */
  goal?: Vector;
  /** The way that it patrols. */
  course: Vector;
  /** The direction of the bank shot that it has planned. */
  shot?: Vector;
  /** Set by a barrel's blast, until its brain has had the chance to notice. */
  isStaggered?: boolean;
  /** By an upgrade, which freezes one enemy and not all. */
  frozenUntil?: number;
}

/** A base or a truck, which the players must keep whole. */
export interface Ally extends Tank {
  readonly kind: AllyKind;
  lastSeen: Vector;
}

export type AnyTank = Player | Enemy | Ally;

/** Parts of a gate, a bridge or a conveyor that touch are one device, and so are a portal's two ends. */
export interface Device {
  readonly id: number;
  readonly kind: DeviceKind;
  readonly parts: readonly [DevicePart, ...DevicePart[]];
  /** The ids of the plates and switches that are wired to it. */
  readonly sources: readonly number[];
  /** The state of its chart, and the ticks that it has spent there. */
  state: string;
  ticksInState: number;
  /** Until its chart has had the chance to notice. */
  isStruck: boolean;
}

export interface Shell extends Moving {
  readonly ownerId: number;
  readonly firedAt: number;
  /** In tiles a tick. */
  velocity: Vector;
  canBounce: boolean;
  /** How many mirrors and portals have sent it on. */
  detours?: number;
  /** Only a rocket: the id of the tank that it follows. */
  readonly follows?: number;

  /** Only an upgraded tank's shell has this and the rest. An extra is a gun's shell that goes where nobody aimed it. */
  role?: 'aimed' | 'extra' | 'shard';
  readonly isCharged?: boolean;
  /** Whether it has used a spare bounce. */
  hasBounced?: boolean;
  /** What it has left of each. */
  ticksLeft?: number;
  spareBounces?: number;
  splits?: number;
  pierces?: number;
}

export interface Mine {
  at: Vector;
  readonly ownerId: number;
  readonly laidAt: number;
  /** A mine that was laid blows up by itself in the end. One that is set off blows up soon. */
  blowsAt?: number;
  /** Only one with a gun: the way that it last fired. */
  aim?: Vector;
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

/** A pickup that is about to arrive. */
export interface Delivery {
  readonly pickup: Pickup;
  readonly arrivesAt: number;
}

/** Plain data: it can be copied, compared and sent as JSON. */
export interface World {
  readonly level: Level;
  readonly perks: readonly Perk[];
  /** Of every player's tank. */
  readonly abilities: Abilities;
  readonly veterancy: number;
  readonly hasFriendlyFire: boolean;
  /** Replaced, never changed, when a crate breaks or a device changes. */
  grid: Grid;
  /** In the setup's order. One that is wrecked or has left stays in the list. */
  readonly players: readonly Player[];
  enemies: Enemy[];
  readonly ally?: Ally;
  readonly devices: readonly Device[];
  shells: Shell[];
  /** By the players. A spread counts as one. */
  shellsFired: number;
  mines: Mine[];
  bombs: Bomb[];
  pickups: Pickup[];
  reinforcements: Reinforcement[];
  deliveries: Delivery[];
  /** It is lost when no player is left, which in versus is a draw, or with the ally or the last shell. */
  outcome: 'undecided' | 'won' | 'lost';
  tookSecretExit: boolean;
  tick: number;
  /** Before these ticks, the enemies stand still, or everything does. */
  frozenUntil: number;
  stillUntil: number;
  nextId: number;
  seed: number;
}

/** `by` is the id of the tank that did it. */
export type WorldEvent =
  | { type: 'fired'; at: Vector; direction: Vector; kind: TankKind }
  | { type: 'blast' | 'burst' | 'pulsed'; at: Vector; radius: number }
  | { type: 'arced'; at: Vector; to: Vector }
  | { type: 'collected'; at: Vector; kind: PickupKind; points: number; by: number }
  /** An enemy that no player destroyed earns no points. */
  | { type: 'enemyDestroyed'; at: Vector; kind: TankKind; points: number; byBankShot: boolean; by: number }
  | { type: 'bossHit' | 'stripeLost' | 'crateBroken'; at: Vector; by: number }
  | { type: 'shieldBroken' | 'died' | 'rescued'; at: Vector; playerId: number; by: number }
  /** An enemy's brain has had an event, and left one state for another. */
  | {
      type: 'brainChanged';
      at: Vector;
      tankId: number;
      kind: Enemy['kind'];
      brain?: OwnBrain;
      eventType: string;
      from: string;
      to: string;
    }
  | {
      type: 'deviceChanged';
      at: Vector;
      deviceId: number;
      kind: DeviceKind;
      eventType: string;
      from: string;
      to: string;
    }
  /** A shell has been sent on, from where it struck. `tankId` is its owner's. */
  | { type: 'reflected' | 'shellPorted'; at: Vector; to: Vector; tankId: number }
  | { type: 'tankPorted'; at: Vector; to: Vector; tankId: number }
  | { type: PlainEvent; at: Vector };

type PlainEvent =
  | 'bounced'
  | 'shellSpent'
  | 'deflected'
  | 'gunEmpty'
  | 'mineLaid'
  | 'mineTripped'
  | 'lobbed'
  | 'crashed'
  | 'enemyArrived'
  | 'pickupArrived'
  | 'playerLeft'
  | 'suddenDeath'
  | 'rocketFired'
  | 'rocketSpent'
  | 'shielded'
  | 'allyHit'
  | 'allyDestroyed'
  | 'shellSplit'
  | 'frozen'
  | 'charged'
  | 'dashed'
  | 'mineFired'
  | 'shieldGrown'
  | 'won';

export function livingPlayers({ players }: World): Player[] {
  return players.filter(({ health }) => health > 0);
}

/** Those that enemies go for. */
export function livingTargets(world: World): (Player | Ally)[] {
  const { ally } = world;
  return ally && ally.health > 0 ? [...livingPlayers(world), ally] : livingPlayers(world);
}

export function livingTanks(world: World): AnyTank[] {
  return [...livingTargets(world), ...world.enemies];
}
