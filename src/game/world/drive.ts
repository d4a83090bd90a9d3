import { TANK_KINDS, TANK_RADIUS } from './tank-kinds.ts';
import { blocksTanks, type Grid } from './terrain.ts';
import { perTick } from './time.ts';
import { add, directionTo, distance, dot, length, scale, turnToward, unit, type Vector } from './vector.ts';
import type { Tank } from './world.ts';

/** Sides come before corners, so a tank sliding along a wall does not catch on its seams. */
export const SIDES_THEN_CORNERS: readonly Vector[] = [
  { x: 1, y: 0 },
  { x: -1, y: 0 },
  { x: 0, y: 1 },
  { x: 0, y: -1 },
  { x: 1, y: 1 },
  { x: -1, y: 1 },
  { x: 1, y: -1 },
  { x: -1, y: -1 },
];

function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** Where a tank ends up after a short step. It is round, so it slides along walls and round corners. */
export function slide(grid: Grid, from: Vector, step: Vector): Vector {
  let at = add(from, step);
  const home = { x: Math.floor(at.x), y: Math.floor(at.y) };

  for (const offset of SIDES_THEN_CORNERS) {
    const tile = add(home, offset);
    if (!blocksTanks(grid, tile)) continue;

    const nearest = { x: clamp(at.x, tile.x, tile.x + 1), y: clamp(at.y, tile.y, tile.y + 1) };
    if (distance(nearest, at) < TANK_RADIUS) at = add(nearest, directionTo(nearest, at), TANK_RADIUS);
  }
  return at;
}

export function drive(grid: Grid, tank: Tank, move: Vector): void {
  const { speed, hullTurn, isAgile } = TANK_KINDS[tank.kind];
  const throttle = Math.min(length(move), 1);
  if (throttle === 0) return;

  const wanted = unit(move);
  tank.hull = turnToward(tank.hull, wanted, perTick(hullTurn));

  const heading = isAgile ? wanted : scale(tank.hull, Math.max(dot(tank.hull, wanted), 0));
  tank.at = slide(grid, tank.at, scale(heading, throttle * perTick(speed)));
}

/** In tiles a tick: firm enough to stop any tank, and too little to push one into a wall. */
const LARGEST_SHOVE = 0.1;

/** Pushes overlapping tanks apart. One that cannot move is not moved. */
export function separate(grid: Grid, tanks: readonly Tank[]): void {
  for (const tank of tanks) {
    if (TANK_KINDS[tank.kind].speed === 0) continue;

    for (const other of tanks) {
      const overlap = 2 * TANK_RADIUS - distance(tank.at, other.at);
      if (other === tank || overlap <= 0) continue;

      const share = TANK_KINDS[other.kind].speed === 0 ? overlap : overlap / 2;
      tank.at = slide(grid, tank.at, scale(directionTo(other.at, tank.at), Math.min(share, LARGEST_SHOVE)));
    }
  }
}
