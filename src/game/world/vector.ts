import type { Vector } from '../../../machines/level.ts';

export type { Vector };

export const ZERO: Vector = { x: 0, y: 0 };

/** The steps to a tile's neighbours. Their order breaks ties, so replays depend on it. */
export const SIDES: readonly Vector[] = [
  { x: 1, y: 0 },
  { x: -1, y: 0 },
  { x: 0, y: 1 },
  { x: 0, y: -1 },
];
export const CORNERS: readonly Vector[] = [
  { x: 1, y: 1 },
  { x: -1, y: 1 },
  { x: 1, y: -1 },
  { x: -1, y: -1 },
];
export const SIDES_THEN_CORNERS: readonly Vector[] = [...SIDES, ...CORNERS];

export function add(a: Vector, b: Vector, times = 1): Vector {
  return { x: a.x + b.x * times, y: a.y + b.y * times };
}

export function subtract(a: Vector, b: Vector): Vector {
  return { x: a.x - b.x, y: a.y - b.y };
}

export function scale(vector: Vector, times: number): Vector {
  return { x: vector.x * times, y: vector.y * times };
}

export function dot(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y;
}

export function length(vector: Vector): number {
  return Math.sqrt(dot(vector, vector));
}

export function distance(a: Vector, b: Vector): number {
  const x = a.x - b.x;
  const y = a.y - b.y;
  return Math.sqrt(x * x + y * y);
}

/** The same direction with length 1. No direction stays none. */
export function unit(vector: Vector): Vector {
  const size = length(vector);
  return size === 0 ? ZERO : scale(vector, 1 / size);
}

export function directionTo(from: Vector, to: Vector): Vector {
  return unit(subtract(to, from));
}

/** A quarter turn clockwise on the screen. */
export function across(vector: Vector): Vector {
  return { x: -vector.y, y: vector.x };
}

/** Turns a direction by the angle whose tangent is given: for a small angle, about that many radians. */
export function turn(direction: Vector, tangent: number): Vector {
  return unit(add(direction, across(direction), tangent));
}

/** Turns one direction toward another by the shorter way, and no further than the limit. */
export function turnToward(direction: Vector, wanted: Vector, limit: number): Vector {
  if (length(wanted) === 0) return direction;

  const side = dot(across(direction), wanted) < 0 ? -1 : 1;
  const turned = turn(direction, side * limit);
  return dot(direction, wanted) >= dot(direction, turned) ? wanted : turned;
}

/** Of two that are as near, the first. */
export function nearestTo<TThing extends { readonly at: Vector }>(
  point: Vector,
  things: readonly TThing[],
): TThing | undefined {
  return things.toSorted((a, b) => distance(a.at, point) - distance(b.at, point))[0];
}
