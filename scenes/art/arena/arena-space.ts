import { add, scale, subtract, type Vector } from '../../../src/game/world/vector.ts';
import type { Moving } from '../../../src/game/world/world.ts';

// An arena is drawn in pixels of its own, which are screen units until its camera zooms or scrolls.

export const TILE = 48;
/** The part of the screen that shows the arena: 25 by 13 tiles, below the status bar. */
export const WINDOW = { x: 40, y: 80, width: 25 * TILE, height: 13 * TILE } as const;

export function tilesToPixels(point: Vector): Vector {
  return add(WINDOW, point, TILE);
}

export function pixelsToTiles(point: Vector): Vector {
  return scale(subtract(point, WINDOW), 1 / TILE);
}

/** Where to draw something, part of the way from its last tick to this one. */
export function blendedPosition({ at, was }: Moving, blend: number): Vector {
  return tilesToPixels(add(was, subtract(at, was), blend));
}
