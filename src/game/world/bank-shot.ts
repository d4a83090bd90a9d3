import type { Grid } from '../../../machines/level.ts';
import { distanceUntilNear, shotPath } from './ray.ts';
import { directionTo, type Vector } from './vector.ts';

/** In tiles. Further walls are not tried. */
const FURTHEST_WALL = 14;

/**
 * The directions from one point to another and to its mirror images in every grid line near by.
 * A shell that reaches the other point, straight or with one bounce, leaves along one of them.
 */
export function linesOfFire(grid: Grid, from: Vector, to: Vector): Vector[] {
  const lines = [directionTo(from, to)];

  for (const [axis, size] of [
    ['x', grid.width],
    ['y', grid.height],
  ] as const) {
    const [low, high] = [Math.min(from[axis], to[axis]), Math.max(from[axis], to[axis])];
    for (let wall = Math.max(Math.ceil(low - FURTHEST_WALL), 0); wall <= Math.min(high + FURTHEST_WALL, size); wall++) {
      if (wall < low || wall > high) lines.push(directionTo(from, { ...to, [axis]: 2 * wall - to[axis] }));
    }
  }
  return lines;
}

/** The direction of the shortest shot from one point to another, if there is any. */
export function shortestShot(grid: Grid, from: Vector, to: Vector): Vector | undefined {
  const shots = linesOfFire(grid, from, to).map((direction) => ({
    direction,
    length: distanceUntilNear(shotPath(grid, { from, direction }), to, 0.1),
  }));
  return shots.filter(({ length }) => Number.isFinite(length)).sort((a, b) => a.length - b.length)[0]?.direction;
}
