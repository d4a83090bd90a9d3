import { isMiniGame, isVersus } from '../../../machines/level.ts';
import { ticks } from './time.ts';
import type { World } from './world.ts';

/** A mini game is `over`, whatever its points. A battle that was given up, or is still going on, is `unfinished`. */
export type Outcome = 'won' | 'lost' | 'outOfTime' | 'draw' | 'over' | 'unfinished';

/** The world's own outcome, with the countdown taken into account. */
export function outcomeOf({ level, outcome, tick }: World): Outcome {
  if (outcome !== 'undecided') return outcome === 'lost' && isVersus(level) ? 'draw' : outcome;
  if (tick < ticks(level.seconds) || isVersus(level)) return 'unfinished';
  if (isMiniGame(level)) return 'over';
  return level.goal === 'survive' ? 'won' : 'outOfTime';
}
