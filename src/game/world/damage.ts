import type { Choice } from '../../../machines/brains/percepts-and-stances.ts';
import { isMiniGame } from '../../../machines/level.ts';
import { createEnemy } from './create-world.ts';
import { stanceOf } from './enemies/brain.ts';
import { forgetPlaces } from './nearby.ts';
import { isPlayer, spares } from './sides.ts';
import { isBoss, TANK_KINDS } from './tank-kinds.ts';
import { blocksTanks, tileCentre, withTerrain } from './terrain.ts';
import { ticks } from './time.ts';
import { across, directionTo, dot, nearestTo, scale, type Vector, ZERO } from './vector.ts';
import {
  type Ally,
  type AnyTank,
  type Enemy,
  livingPlayers,
  NOBODY,
  OPENING_TICKS,
  type Player,
  type World,
  type WorldEvent,
} from './world.ts';

/** Everything stands still for a moment when a hit lands, which gives it weight. */
const HIT_STOP_TICKS = 3;
const SAFE_AFTER_SHIELD = ticks(1.2);
const SAFE_AFTER_BOSS_HIT = ticks(0.5);
const SAFE_AFTER_ALLY_HIT = ticks(0.6);
const SAFE_AFTER_STRIPE = ticks(0.15);
const SAFE_AFTER_SPLIT = ticks(0.2);

/** The cosine of the angle from the tank's front to the edge of its armour. No angle has one above 2, and every angle one above -2. */
const ARMOUR_EDGES: Readonly<Record<Choice<'armour'>, number>> = {
  none: 2,
  front: 0.34,
  allButRear: -0.5,
  straight: -2,
  all: -2,
};

export interface Blow {
  readonly ownerId: number;
  readonly isBankShot?: boolean;
  /** The health that it takes from an enemy, if more than 1. */
  readonly force?: number;
}

/** Whether a tank's armour faces a point, from which a shell comes straight, or else by a mirror or a portal. */
export function isArmouredToward(tank: AnyTank, point: Vector, isByDetour = false): boolean {
  const { armour = 'none' } = stanceOf(tank);
  return !(isByDetour && armour === 'straight') && dot(tank.hull, directionTo(tank.at, point)) > ARMOUR_EDGES[armour];
}

/** What the map's own mines destroy counts for the nearest player. */
function creditFor(world: World, ownerId: number, at: Vector): number {
  if (ownerId !== NOBODY) return ownerId;
  return (nearestTo(at, livingPlayers(world)) ?? nearestTo(at, world.players))?.id ?? NOBODY;
}

function hitPlayer(world: World, player: Player, { ownerId }: Blow): WorldEvent[] {
  const { tick } = world;
  if (tick < OPENING_TICKS || isMiniGame(world.level) || spares(world, ownerId, player.id)) return [];

  const blow = { at: player.at, playerId: player.id, by: ownerId };
  world.stillUntil = tick + 2 * HIT_STOP_TICKS;
  if (player.hasShield) {
    Object.assign(player, { hasShield: false, safeUntil: tick + SAFE_AFTER_SHIELD });
    return [{ type: 'shieldBroken', ...blow }];
  }
  Object.assign(player, { health: 0, wreckedAt: tick, velocity: ZERO, rapidUntil: 0, spreadUntil: 0 });
  return [{ type: 'died', ...blow }];
}

function hitAlly(world: World, ally: Ally, { ownerId }: Blow): WorldEvent[] {
  if (spares(world, ownerId, ally.id)) return [];
  Object.assign(ally, { health: ally.health - 1, safeUntil: world.tick + SAFE_AFTER_ALLY_HIT });
  return [{ type: ally.health > 0 ? 'allyHit' : 'allyDestroyed', at: ally.at }];
}

/** They are safe for a moment, or the blast that split their parent would take them too. */
function split(world: World, { kind, at, hull }: Enemy): void {
  const young = TANK_KINDS[kind].splitsInto;
  // One that a gate has crushed, or that has fallen from a bridge, leaves nothing.
  if (!young || blocksTanks(world.grid, at)) return;

  for (const side of [1, -1]) {
    const enemy = createEnemy(world, { kind: young, at }, world.tick);
    world.enemies.push({ ...enemy, hull: scale(across(hull), side), safeUntil: world.tick + SAFE_AFTER_SPLIT });
  }
  forgetPlaces(world);
}

function hitEnemy(world: World, enemy: Enemy, { ownerId, isBankShot = false, force = 1 }: Blow): WorldEvent[] {
  const { kind, at, spawn } = enemy;
  const by = creditFor(world, ownerId, at);
  const byPlayer = isPlayer(world, by);
  if (isBoss(kind) && !byPlayer) return [];
  // A gate, a barrel or its own ramming destroys a veteran at once.
  if (isPlayer(world, ownerId) && force <= (enemy.stripes ?? 0)) {
    Object.assign(enemy, {
      stripes: (enemy.stripes ?? 0) - force,
      safeUntil: world.tick + SAFE_AFTER_STRIPE,
      hitBy: by,
    });
    return [{ type: 'stripeLost', at, by }];
  }
  if (byPlayer) world.stillUntil = world.tick + HIT_STOP_TICKS;

  enemy.health = Math.max(enemy.health - force, 0);
  if (enemy.health > 0) {
    enemy.safeUntil = world.tick + SAFE_AFTER_BOSS_HIT;
    enemy.hitBy = by;
    return [{ type: 'bossHit', at, by }];
  }

  world.enemies = world.enemies.filter((other) => other !== enemy);
  split(world, enemy);
  if (spawn.returnSeconds)
    world.reinforcements.push({ spawn, arrivesAt: world.tick + ticks(spawn.returnSeconds), isReplacement: true });

  const byBankShot = byPlayer && isBankShot;
  return [
    {
      type: 'enemyDestroyed',
      at,
      kind,
      points: byPlayer ? TANK_KINDS[kind].points * (byBankShot ? 2 : 1) : 0,
      byBankShot,
      by,
    },
  ];
}

/** A blow that has got past any armour. */
export function hit(world: World, tank: AnyTank, blow: Blow): WorldEvent[] {
  if (world.tick < tank.safeUntil || tank.health <= 0) return [];
  if (tank.kind === 'player') return hitPlayer(world, tank, blow);
  return 'spawn' in tank ? hitEnemy(world, tank, blow) : hitAlly(world, tank, blow);
}

export function breakCrates(world: World, indices: readonly number[], ownerId: number): WorldEvent[] {
  if (indices.length > 0)
    world.grid = withTerrain(world.grid, (tile, index) => (indices.includes(index) ? 'ground' : tile));
  return indices.map((index) => {
    const at = tileCentre(world.grid, index);
    return { type: 'crateBroken', at, by: creditFor(world, ownerId, at) };
  });
}
