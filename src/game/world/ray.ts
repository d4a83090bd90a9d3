import type { Grid } from '../../../machines/level.ts';
import { blocksShells, blocksTanks, terrainAt } from './terrain.ts';
import { across, add, directionTo, distance, dot, subtract, type Vector } from './vector.ts';

/** In tiles. A ray stops this far short of a wall, so that it stays in the open. */
const CLEARANCE = 0.001;

type Blocks = (grid: Grid, point: Vector) => boolean;

export interface Ray {
  readonly from: Vector;
  /** Of length 1. */
  readonly direction: Vector;
}

export interface Strike {
  readonly at: Vector;
  /** A point of the tile that was struck. */
  readonly tile: Vector;
  /** The direction in which a shell would leave. */
  readonly rebound: Vector;
}

/** The first blocking tile along a ray, if there is one within reach. It visits every tile on the way. */
export function cast(
  grid: Grid,
  { from, direction }: Ray,
  reach: number,
  blocks: Blocks = blocksShells,
): Strike | undefined {
  const step = { x: Math.sign(direction.x), y: Math.sign(direction.y) };
  const tile = { x: Math.floor(from.x), y: Math.floor(from.y) };
  const toEdge = (axis: 'x' | 'y'): number =>
    step[axis] === 0 ? Number.POSITIVE_INFINITY : (tile[axis] + Math.max(step[axis], 0) - from[axis]) / direction[axis];

  for (;;) {
    const [alongX, alongY] = [toEdge('x'), toEdge('y')];
    const travelled = Math.min(alongX, alongY);
    if (!(travelled <= reach + CLEARANCE) || travelled === Number.POSITIVE_INFINITY) return undefined;

    // At the very corner of a tile it crosses both edges, and must not slip between two walls that touch there.
    const [crossesX, crossesY] = [alongX - travelled < 1e-9, alongY - travelled < 1e-9];
    const [besideX, besideY] = [
      { x: tile.x + step.x, y: tile.y },
      { x: tile.x, y: tile.y + step.y },
    ];
    const [inX, inY] = [crossesX && blocks(grid, besideX), crossesY && blocks(grid, besideY)];
    if (crossesX) tile.x += step.x;
    if (crossesY) tile.y += step.y;

    if (inX || inY || (crossesX && crossesY && blocks(grid, tile))) {
      return {
        at: add(from, direction, Math.max(travelled - CLEARANCE, 0)),
        tile: inX ? besideX : inY ? besideY : tile,
        rebound: { x: inX || !inY ? -direction.x : direction.x, y: inY || !inX ? -direction.y : direction.y },
      };
    }
  }
}

export function isLineClear(grid: Grid, from: Vector, to: Vector, blocks: Blocks = blocksShells): boolean {
  return cast(grid, { from, direction: directionTo(from, to) }, distance(from, to), blocks) === undefined;
}

/** Whether a tank could drive straight from one point to another. */
export function hasRoom(grid: Grid, from: Vector, to: Vector, radius: number): boolean {
  const sideways = across(directionTo(from, to));
  return [-0.9, 0.9].every((side) =>
    isLineClear(grid, add(from, sideways, side * radius), add(to, sideways, side * radius), blocksTanks),
  );
}

/** The corners of a shell's whole path: its start, its bounce if it has one to make, and its end. */
export function shotPath(grid: Grid, ray: Ray, canBounce = true): Vector[] {
  const strike = cast(grid, ray, Number.POSITIVE_INFINITY);
  if (!strike) return [ray.from];

  const bounces = canBounce && terrainAt(grid, strike.tile) === 'wall';
  return bounces
    ? [ray.from, ...shotPath(grid, { from: strike.at, direction: strike.rebound }, false)]
    : [ray.from, strike.at];
}

/** How far along a path it first comes within so much of a point: infinitely far if it never does. */
export function distanceUntilNear(path: readonly Vector[], point: Vector, within: number): number {
  let before = 0;

  for (let index = 1; index < path.length; index++) {
    const [from = point, to = point] = [path[index - 1], path[index]];
    const [direction, length] = [directionTo(from, to), distance(from, to)];
    const along = Math.min(Math.max(dot(subtract(point, from), direction), 0), length);
    if (distance(add(from, direction, along), point) < within) return before + along;
    before += length;
  }
  return Number.POSITIVE_INFINITY;
}
