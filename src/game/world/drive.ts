import type { Grid } from '../../../machines/level.ts';
import { isUnderground } from './hiding.ts';
import { tanksNear } from './nearby.ts';
import { TANK_KINDS } from './tank-kinds.ts';
import { blocksTanks, TERRAIN, terrainAt } from './terrain.ts';
import { perTick } from './time.ts';
import { drivingGridOf } from './upgrades/hover.ts';
import {
  add,
  directionTo,
  distance,
  dot,
  length,
  SIDES_THEN_CORNERS,
  scale,
  subtract,
  turnToward,
  unit,
  type Vector,
} from './vector.ts';
import { livingTanks, type Tank, type World } from './world.ts';

function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** Where a tank ends up after a short step. It is round, so it slides along walls and round corners. */
function slide(grid: Grid, from: Vector, step: Vector, radius: number): Vector {
  let at = add(from, step);
  const home = { x: Math.floor(at.x), y: Math.floor(at.y) };

  // Sides come first, so a tank sliding along a wall does not catch on its seams.
  for (const offset of SIDES_THEN_CORNERS) {
    const isOutOfReach =
      (at.x - home.x - 0.5) * offset.x + radius < 0.5 * Math.abs(offset.x) ||
      (at.y - home.y - 0.5) * offset.y + radius < 0.5 * Math.abs(offset.y);
    if (isOutOfReach) continue;

    const tile = add(home, offset);
    if (!blocksTanks(grid, tile)) continue;

    const nearest = { x: clamp(at.x, tile.x, tile.x + 1), y: clamp(at.y, tile.y, tile.y + 1) };
    if (distance(nearest, at) < radius) at = add(nearest, directionTo(nearest, at), radius);
  }
  // A boss that is squeezed into a gap could be pushed from one wall into another.
  return blocksTanks(grid, at) ? from : at;
}

export type Rolling = Pick<Tank, 'kind' | 'at' | 'velocity' | 'hull' | 'hasBumped'>;

/** A move that gets less than this share of its way has bumped into something. */
const BUMP = 0.8;

/** In tiles a second: slower than a player, and faster than most enemies. */
export const CONVEYOR_SPEED = 2.4;

/** One tick of driving. With no move, a tank on ice slides on, and one on a conveyor is carried. */
export function drive(grid: Grid, tank: Rolling, move: Vector, pace = 1): void {
  const { speed, hullTurn, isAgile, radius } = TANK_KINDS[tank.kind];
  if (speed === 0) return;

  const ground = TERRAIN[terrainAt(grid, tank.at)];
  const wanted = unit(move);
  tank.hull = turnToward(tank.hull, wanted, perTick(hullTurn));

  const heading = isAgile ? wanted : scale(tank.hull, Math.max(dot(tank.hull, wanted), 0));
  const aimedFor = scale(heading, Math.min(length(move), 1) * perTick(speed) * pace * ground.pace);
  const step = add(tank.velocity, subtract(aimedFor, tank.velocity), ground.grip);
  const at = slide(grid, tank.at, step, radius);

  const moved = subtract(at, tank.at);
  tank.hasBumped = dot(moved, step) < BUMP * dot(step, step) - 1e-9;
  tank.velocity = dot(moved, moved) > dot(step, step) ? step : moved;
  tank.at = ground.carries ? slide(grid, at, scale(ground.carries, perTick(CONVEYOR_SPEED)), radius) : at;
}

/** In tiles a tick: firm enough to stop any tank that is not charging, and too little to push one into a wall. */
const LARGEST_SHOVE = 0.1;

/** Pushes overlapping tanks apart. One that cannot move is not moved, and a small one does not move a large one. */
export function separate(world: World): void {
  for (const tank of livingTanks(world)) {
    const grid = tank.kind === 'player' ? drivingGridOf(world) : world.grid;
    const { speed, radius } = TANK_KINDS[tank.kind];
    if (speed === 0 || isUnderground(tank)) continue;

    for (const other of tanksNear(world, tank.at)) {
      const its = TANK_KINDS[other.kind];
      const reach = radius + its.radius;
      const isFar = Math.abs(tank.at.x - other.at.x) >= reach || Math.abs(tank.at.y - other.at.y) >= reach;
      if (isFar || other === tank || its.radius < radius) continue;

      const overlap = reach - distance(tank.at, other.at);
      const share = its.speed === 0 || its.radius > radius ? overlap : overlap / 2;
      if (overlap > 0 && !isUnderground(other))
        tank.at = slide(grid, tank.at, scale(directionTo(other.at, tank.at), Math.min(share, LARGEST_SHOVE)), radius);
    }
  }
}
