import { add, scale, subtract, type Vector } from '../../../src/game/world/vector.ts';
import type { Moving } from '../../../src/game/world/world.ts';

// An arena is drawn in pixels of its own, which its camera turns, zooms and scrolls.

export const TILE = 48;

export function tilesToPixels(point: Vector): Vector {
  return scale(point, TILE);
}

export function pixelsToTiles(point: Vector): Vector {
  return scale(point, 1 / TILE);
}

/** Where to draw something, part of the way from its last tick to this one. */
export function blendedPosition({ at, was }: Moving, blend: number): Vector {
  return tilesToPixels(add(was, subtract(at, was), blend));
}
