import { breakCrates, hit } from '../damage.ts';
import { drive } from '../drive.ts';
import { areFoes } from '../sides.ts';
import { isBoss, TANK_KINDS, TANK_RADIUS } from '../tank-kinds.ts';
import { terrainAt, tileIndex } from '../terrain.ts';
import { perTick, ticks } from '../time.ts';
import { add, directionTo, distance, dot, length, scale, unit, type Vector } from '../vector.ts';
import type { Orders, Player, World, WorldEvent } from '../world.ts';
import { freezeAround } from './frost.ts';
import { drivingGridOf } from './hover.ts';
import { enemiesWithin, withstands } from './quarry.ts';

const DASH_TICKS = 12;
const RECHARGE_TICKS = { dash: ticks(3), pulse: ticks(2.5) };
const SAFE_AFTER_DASH = ticks(0.2);
const SAFE_AFTER_RAM = ticks(0.6);
/** In tiles from the hull, which is more than a chaser's lunge covers in a tick. */
const RAM_REACH = 0.35;
/** The cosine of the angle from the way that it drives to the edge of the ram. */
const RAM_EDGE = 0.3;

export function canDash({ abilities, tick }: World, { rig }: Player): boolean {
  return abilities.dashLength > 0 && tick >= rig.dashedAt + RECHARGE_TICKS.dash;
}

export function canPulse({ abilities, tick }: World, { rig }: Player): boolean {
  return abilities.pulseReach > 0 && tick >= rig.pulsedAt + RECHARGE_TICKS.pulse;
}

function dash({ tick }: World, player: Player, move: Vector): WorldEvent {
  Object.assign(player.rig, {
    dashedAt: tick,
    dashTicks: DASH_TICKS,
    dashWay: length(move) > 0 ? unit(move) : player.hull,
  });
  player.safeUntil = Math.max(player.safeUntil, tick + SAFE_AFTER_DASH);
  return { type: 'dashed', at: player.at };
}

function pulse(world: World, { id, at, rig }: Player): WorldEvent[] {
  const { pulseReach, doesPulseFreeze } = world.abilities;
  const wiped = world.shells.filter(
    (shell) => areFoes(world, shell.ownerId, id) && distance(shell.at, at) < pulseReach,
  );
  world.shells = world.shells.filter((shell) => !wiped.includes(shell));
  rig.pulsedAt = world.tick;
  return [
    { type: 'pulsed', at, radius: pulseReach },
    ...wiped.map((shell): WorldEvent => ({ type: 'shellSpent', at: shell.at })),
    ...(doesPulseFreeze ? freezeAround(world, at, pulseReach) : []),
  ];
}

/** What the mine button does, besides laying a mine. */
export function pressMineButton(world: World, player: Player, { move }: Orders): WorldEvent[] {
  return [
    ...(canPulse(world, player) ? pulse(world, player) : []),
    ...(canDash(world, player) ? [dash(world, player, move)] : []),
  ];
}

/** One tick of a dash, in place of driving. It ends at the usual speed, even on ice. */
export function stepDash(world: World, player: Player): void {
  const { rig } = player;
  const [usual, speed] = [perTick(TANK_KINDS.player.speed), world.abilities.dashLength / DASH_TICKS];
  player.velocity = scale(rig.dashWay, speed);
  drive(drivingGridOf(world), player, rig.dashWay, speed / usual);
  player.safeUntil = Math.max(player.safeUntil, world.tick + SAFE_AFTER_DASH);
  rig.dashTicks -= 1;
  if (rig.dashTicks === 0) player.velocity = scale(player.velocity, usual / speed);
}

/** Smashes what lies just ahead of a tank that is driving. */
export function ram(world: World, player: Player, move: Vector): WorldEvent[] {
  const { abilities, grid } = world;
  const { id, at, rig } = player;
  const isDashing = rig.dashTicks > 0;
  const way = isDashing ? rig.dashWay : unit(move);
  if (!abilities.hasRam || length(way) === 0) return [];

  const harm = enemiesWithin(world, at, TANK_RADIUS + RAM_REACH)
    .filter((enemy) => dot(way, directionTo(at, enemy.at)) > RAM_EDGE && !withstands(enemy, at))
    .filter(({ kind }) => !isBoss(kind) || (isDashing && abilities.doesDashHarmBosses))
    .flatMap((enemy) => hit(world, enemy, { ownerId: id, force: 2 }));
  // Or what comes out of a splitter would make ramming one certain death.
  if (harm.length > 0) player.safeUntil = Math.max(player.safeUntil, world.tick + SAFE_AFTER_RAM);

  const ahead = add(at, way, TANK_RADIUS + RAM_REACH);
  return [
    ...(harm.length > 0 ? [{ type: 'crashed', at: ahead } as const, ...harm] : []),
    ...(terrainAt(grid, ahead) === 'crate' ? breakCrates(world, [tileIndex(grid, ahead)], id) : []),
  ];
}

/** By the tank's own driving, so a conveyor grows none. */
export function growShield({ abilities }: World, player: Player): WorldEvent[] {
  if (abilities.shieldDistance === 0 || player.hasShield) return [];
  player.rig.driven += length(player.velocity);
  if (player.rig.driven < abilities.shieldDistance) return [];

  player.rig.driven = 0;
  player.hasShield = true;
  return [{ type: 'shieldGrown', at: player.at }];
}
