import type { Goal } from '../../machines/level.ts';

/** What each goal asks, and what is said when it is met. */
export const GOAL_WORDS: Readonly<Record<Goal, { order: string; won: string }>> = {
  survive: { order: 'Survive the clock', won: 'You held out!' },
  destroyAll: { order: 'Destroy every enemy', won: 'All clear!' },
  collectAll: { order: 'Collect every star', won: 'All collected!' },
  beatBoss: { order: 'Beat the boss', won: 'Boss beaten!' },
  reachExit: { order: 'Reach the flag', won: 'You made it!' },
  defendBase: { order: 'Defend the base', won: 'The base stands!' },
  escortTruck: { order: 'Escort the truck', won: 'Delivered!' },
};
