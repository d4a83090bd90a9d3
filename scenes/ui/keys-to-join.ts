import { isFree } from '../../machines/seats.ts';
import type { Controls } from '../../src/game/input/controls.ts';

export const KEYBOARD_HALVES = ['keys', 'secondKeys'] as const;

/** The cap of the key that takes a tank, for each half of the keyboard that has none. */
export function keysToJoin(controls: Controls): string[] {
  const { seats, bindings } = controls;
  return KEYBOARD_HALVES.filter((half) => isFree(seats, half)).map((half) => controls.labelOf(bindings[half].fire));
}
