import type { LevelRules } from '../../../machines/campaign.ts';
import type { Layout } from '../world/arena.ts';

/** All that a map says. */
export interface Design extends Omit<LevelRules, 'id'> {
  readonly name: string;
  /** One line of advice, shown as the level begins. */
  readonly hint: string;
  readonly layout: Layout;
}

/** A map of the campaign. */
export interface Level extends Design, LevelRules {}
