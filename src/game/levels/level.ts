import type { LevelRules } from '../../../machines/campaign.ts';
import type { Arena } from '../world/arena.ts';

/** A level as the chart, the world and the player each need it. */
export interface Level extends LevelRules, Omit<Arena, 'goal'> {
  readonly name: string;
  /** One line of advice, shown as the level begins. */
  readonly hint: string;
}
