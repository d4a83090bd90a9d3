import type { Goal, Level } from '../../machines/level.ts';
import { DRAFT_KEY } from '../../src/game/workshop/drafts/draft-slots.ts';
import { printDraft } from '../../src/game/workshop/drafts/format.ts';
import { storing } from './saves.ts';

/** Stores drafts before a tab's first visit, the latest first. A text is stored as it is. */
export function storingDrafts(drafts: readonly (Level<Goal> | string)[]) {
  const textOf = (draft: Level<Goal> | string, age: number) =>
    typeof draft === 'string' ? draft : printDraft(draft, 1e12 - age);
  return storing(Object.fromEntries(drafts.map((draft, age) => [DRAFT_KEY + age, textOf(draft, age)])));
}
