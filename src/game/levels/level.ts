import type { LevelRules } from '../../../machines/campaign.ts';
import type { Arena, MiniGameGoal } from '../world/arena.ts';

export const LOOKS = ['meadow', 'desert', 'snow', 'night'] as const;
export type Look = (typeof LOOKS)[number];

/** An arena, and the theme that it is in. */
export interface Setting extends Arena {
  readonly look: Look;
}

export interface DrillGround extends Setting {
  readonly goal: MiniGameGoal;
}

/** All that a map says. */
export interface Design extends Omit<Setting, 'goal'>, Omit<LevelRules, 'id' | 'stars'> {
  readonly name: string;
  /** One line of advice, shown as the level begins. */
  readonly hint: string;
}

/** A map of the campaign. */
export interface Level extends Design, LevelRules {}
