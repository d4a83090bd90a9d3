import { MIRRORS, type Piece } from '../../../src/game/workshop/drawing.ts';
import { middleOf, tileOf } from '../../../src/game/workshop/plan.ts';
import { TOOLS } from '../../../src/game/workshop/strokes.ts';
import type { GameRun } from '../../game-run.ts';
import { closePanel } from './editor-states.ts';
import type { OpenDraft } from './open-draft.ts';
import { isSamePiece, takePiece } from './pieces.ts';
import { findingsOf } from './status.ts';

const ZOOM_STEP = 1.5;
const MOST_ON_THE_STRIP = 12;

/** What a button, a key and a pad can each ask for. */
export interface Commands {
  test(): void;
  /** Puts the cursor on the next fault or warning. */
  showFault(): void;
  take(piece: Piece): void;
  nextTool(by: number): void;
  nextMirror(): void;
  zoom(way: -1 | 1): void;
}

export interface EditorProps {
  readonly run: GameRun;
  readonly draft: OpenDraft;
  readonly commands: Commands;
}

export function commandsFor(run: GameRun, draft: OpenDraft): Commands {
  const { editor } = draft;

  function showFault(): void {
    const all = findingsOf(editor);
    draft.fault = all[draft.fault ? (all.indexOf(draft.fault) + 1) % all.length : 0];
    if (!draft.fault?.at) return;
    editor.moveCursor(tileOf(draft.fault.at));
    draft.view = draft.view?.showing(draft.fault.at);
  }

  return {
    showFault,

    test() {
      editor.release();
      if (editor.checked.faults.length === 0) return run.send({ type: 'test', level: editor.level });
      run.data.speaker.play('refuse');
      editor.refusal = 'Mend the fault above, and then test.';
      draft.fault = undefined;
      showFault();
    },

    take(piece) {
      takePiece(editor, piece);
      // Beside the button that it came from, where a phone's short strip still shows it.
      if (!draft.pieces.some((other) => isSamePiece(other, piece)))
        draft.pieces = [piece, ...draft.pieces].slice(0, MOST_ON_THE_STRIP);
      closePanel(run);
    },

    nextTool(by) {
      editor.tool = TOOLS.at((TOOLS.indexOf(editor.tool) + by) % TOOLS.length) ?? 'draw';
    },

    nextMirror() {
      editor.mirror = MIRRORS[MIRRORS.indexOf(editor.mirror) + 1] ?? 'off';
    },

    zoom(way) {
      draft.view = draft.view?.zoomed(ZOOM_STEP ** way).showing(middleOf(editor.cursor));
    },
  };
}
