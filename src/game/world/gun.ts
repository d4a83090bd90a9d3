import type { Flight } from './flight.ts';
import { type Gun, TANK_KINDS } from './tank-kinds.ts';
import { blocksShells, type Grid, isLineClear } from './terrain.ts';
import { perTick, ticks } from './time.ts';
import { add, scale, turnToward, unit, type Vector } from './vector.ts';
import type { Happening, Orders, Tank, World } from './world.ts';

/** In tiles from the tank's centre. */
export const MUZZLE_REACH = 0.6;
/** A press this long before the gun is ready still fires it. */
const TRIGGER_MEMORY_SECONDS = 0.15;

/** A shell as it leaves a gun. With the muzzle in a wall, it starts from the tank itself. */
export function launch(grid: Grid, from: Vector, direction: Vector, gun: Gun): Flight {
  const muzzle = add(from, direction, MUZZLE_REACH);
  const isClear = isLineClear(from, muzzle, (point) => blocksShells(grid, point));

  return { at: isClear ? muzzle : from, velocity: scale(direction, perTick(gun.shellSpeed)), hasBounced: false };
}

export function shellsLeft(world: World, tank: Tank): number {
  const inFlight = world.shells.filter((shell) => shell.ownerId === tank.id).length;
  return (TANK_KINDS[tank.kind].gun?.shellsInFlight ?? 0) - inFlight;
}

export function isLoaded(world: World, tank: Tank): boolean {
  return world.tick >= tank.reloadedAt && shellsLeft(world, tank) > 0;
}

/** Turns the turret, and fires once it points where it was told to. */
export function workGun(world: World, tank: Tank, orders: Orders): Happening[] {
  const { gun } = TANK_KINDS[tank.kind];
  if (!gun) return [];

  const wanted = unit(orders.aim);
  tank.turret = turnToward(tank.turret, wanted, perTick(gun.turretTurn));
  if (orders.fire) tank.triggerUntil = world.tick + ticks(TRIGGER_MEMORY_SECONDS);

  const isOnTarget = tank.turret === wanted || (wanted.x === 0 && wanted.y === 0);
  if (world.tick > tank.triggerUntil || !isOnTarget || !isLoaded(world, tank)) return [];

  const flight = launch(world.grid, tank.at, tank.turret, gun);
  world.shells.push({ ...flight, id: world.nextId++, was: flight.at, ownerId: tank.id, firedAt: world.tick });
  tank.reloadedAt = world.tick + ticks(gun.reloadSeconds);
  tank.triggerUntil = -1;

  return [{ type: 'fired', at: flight.at, direction: tank.turret, tankId: tank.id }];
}
