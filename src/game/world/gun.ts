import type { Grid } from '../../../machines/level.ts';
import type { Flight } from './flight.ts';
import { isLineClear } from './ray.ts';
import { TANK_KINDS } from './tank-kinds.ts';
import { perTick } from './time.ts';
import { add, scale, turn, type Vector } from './vector.ts';
import { shellPaceOf } from './veterans.ts';
import type { Shell, Tank, World, WorldEvent } from './world.ts';

/** In tiles, from the edge of the tank. */
const BARREL = 0.22;
/** The tangent of the angle between the shells of a fan. */
const FAN_SPREAD = 0.28;

export function fanOf(direction: Vector): Vector[] {
  return [direction, turn(direction, -FAN_SPREAD), turn(direction, FAN_SPREAD)];
}

/** A shell as it leaves a gun. With the muzzle in a wall, it starts from the tank itself. */
export function launch(grid: Grid, { kind, at }: Pick<Tank, 'kind' | 'at'>, direction: Vector): Flight {
  const { radius, shellSpeed } = TANK_KINDS[kind];
  const muzzle = add(at, direction, radius + BARREL);
  return {
    at: isLineClear(grid, at, muzzle) ? muzzle : at,
    velocity: scale(direction, perTick(shellSpeed)),
    canBounce: true,
  };
}

export function addShell(
  world: World,
  ownerId: number,
  shell: Omit<Shell, 'id' | 'was' | 'ownerId' | 'firedAt'>,
): void {
  // As for an enemy, a spread must not come first.
  const { at, ...rest } = shell;
  world.shells.push({ at, ...rest, id: world.nextId++, was: at, ownerId, firedAt: world.tick });
}

export function shoot(world: World, tank: Tank, direction: Vector, { canBounce } = { canBounce: true }): WorldEvent {
  const flight = launch(world.grid, tank, direction);
  addShell(world, tank.id, { ...flight, velocity: scale(flight.velocity, shellPaceOf(world, tank.kind)), canBounce });
  tank.firedAt = world.tick;
  return { type: 'fired', at: flight.at, direction, kind: tank.kind };
}
