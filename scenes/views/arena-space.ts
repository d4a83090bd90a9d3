import { add, scale, subtract, type Vector } from '../../src/game/world/vector.ts';
import type { Moving } from '../../src/game/world/world.ts';

/** In screen units. An arena of 25 by 13 tiles fills the screen below the status bar. */
export const TILE = 48;
const CORNER: Vector = { x: 40, y: 80 };

export function toScreen(point: Vector): Vector {
  return add(CORNER, point, TILE);
}

export function toArena(point: Vector): Vector {
  return scale(subtract(point, CORNER), 1 / TILE);
}

/** Where to draw something, part of the way from its last tick to this one. */
export function blendedPosition({ at, was }: Moving, blend: number): Vector {
  return toScreen(add(was, subtract(at, was), blend));
}
