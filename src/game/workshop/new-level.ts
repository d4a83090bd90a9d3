import type { Goal, Level } from '../../../machines/level.ts';

export const UNTITLED = 'Untitled';
/** It fills the screen. */
const SIZE = { width: 25, height: 13 };

/** An empty field with a start on it, which can already be played. */
export function newLevel(): Level<Goal> {
  return {
    name: UNTITLED,
    hint: '',
    look: 'meadow',
    goal: 'survive',
    seconds: 60,
    par: 60,
    layout: {
      ...SIZE,
      tiles: Array.from({ length: SIZE.width * SIZE.height }, () => 'ground'),
      start: { x: 2.5, y: 6.5 },
      exits: [],
      mines: [],
      pickups: [],
      enemies: [],
    },
  };
}
