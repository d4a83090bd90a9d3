import type { Goal, Level } from '../../../machines/level.ts';
import type { Replay } from '../replay/replay.ts';

/** What the editor is to open: a stored draft, or a level that becomes a new draft once it is changed. */
export interface ToEdit {
  readonly level: Level<Goal>;
  readonly draftId?: string;
}

/** What other screens leave for the editor. Only this much of the Workshop is in the first load. */
export interface Handover {
  /** The editor takes it as it begins. With none, it goes on with what it had, or else with a new map. */
  toEdit?: ToEdit;
  /** Every test that was won in this visit. */
  readonly wins: Replay[];
}
