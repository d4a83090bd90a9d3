import type { Fault } from '../../../src/game/levels/checks/faults.ts';
import { printLevel } from '../../../src/game/levels/link/level-link.ts';
import type { BotTrial } from '../../../src/game/workshop/bot-trial.ts';
import { draftStore } from '../../../src/game/workshop/drafts/draft-store.ts';
import type { DraftWriter } from '../../../src/game/workshop/drafts/draft-writer.ts';
import type { Piece } from '../../../src/game/workshop/drawing.ts';
import { Editor } from '../../../src/game/workshop/editor.ts';
import type { Handover, ToEdit } from '../../../src/game/workshop/handover.ts';
import { newLevel } from '../../../src/game/workshop/new-level.ts';
import type { BoardView } from '../../art/board/board-view.ts';
import { FIRST_PIECES } from './pieces.ts';

/** The open draft, and how it is being looked at. It outlasts the scene, so that a test comes back to it as it was. */
export interface OpenDraft {
  readonly editor: Editor;
  readonly writer: DraftWriter;
  /** Those on the strip under the board. */
  pieces: readonly Piece[];
  view?: BoardView;
  trial?: BotTrial;
  /** The fault or warning that was last asked for. */
  fault?: Fault;
}

let latest: OpenDraft | undefined;

/** One press too many of Escape or B leads to the list, and must not cost the maker their undo. */
function isStillOpen({ editor, writer }: OpenDraft, { draftId, level }: ToEdit): boolean {
  return draftId !== undefined && draftId === writer.id && printLevel(level) === printLevel(editor.level);
}

export function openDraft(handover: Handover): OpenDraft {
  const { toEdit } = handover;
  handover.toEdit = undefined;
  if (latest && (!toEdit || isStillOpen(latest, toEdit))) return latest;

  const writer = draftStore().open(toEdit?.draftId);
  const editor = new Editor(toEdit?.level ?? newLevel(), (level) => writer.save(level));
  latest = { editor, writer, pieces: FIRST_PIECES };
  return latest;
}
