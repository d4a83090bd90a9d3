import type { Leg } from '../../machines/expedition/run.ts';

/** How a battle went: won at the first try, won at a later one, the end of the run, or still to be decided. */
export type LegMark = 'clean' | 'retried' | 'fell' | 'ahead';

/** `isOver` is of its run. */
export function markOf(leg: Leg | undefined, isOver: boolean): LegMark {
  if (leg?.isWon) return leg.tries > 1 ? 'retried' : 'clean';
  return leg && isOver ? 'fell' : 'ahead';
}
