import { add, scale, subtract, type Vector } from '../../src/game/world/vector.ts';
import type { Moving } from '../../src/game/world/world.ts';

// An arena is drawn on a stage, whose units are the screen's until a lens zooms or scrolls it.

export const TILE = 48;
/** The part of the screen that shows the arena: 25 by 13 tiles, below the status bar. */
export const WINDOW = { x: 40, y: 80, width: 25 * TILE, height: 13 * TILE } as const;

export function toStage(point: Vector): Vector {
  return add(WINDOW, point, TILE);
}

export function toArena(point: Vector): Vector {
  return scale(subtract(point, WINDOW), 1 / TILE);
}

/** Where to draw something, part of the way from its last tick to this one. */
export function blendedPosition({ at, was }: Moving, blend: number): Vector {
  return toStage(add(was, subtract(at, was), blend));
}
