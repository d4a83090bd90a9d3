import type { Road } from '../../../machines/expedition/roads.ts';
import type { Goal, Level } from '../../../machines/level.ts';
import { newLevel } from '../workshop/new-level.ts';

export function generateArena({ look, goal, seconds }: Road): Level<Goal> {
  return { ...newLevel(), look, goal, seconds };
}
