import type { JSX } from 'preact';
import { TOOLS, type Tool } from '../../../src/game/workshop/strokes.ts';
import { Glyph, type GlyphName } from '../ui/glyph.tsx';
import type { EditorProps } from './commands.ts';
import { closePanel, sendFromDrawing } from './editor-states.ts';
import { PieceButton } from './palette.tsx';
import { findingsOf, statusOf } from './status.ts';

const TOOL_NAMES: Readonly<Record<Tool, string>> = {
  draw: 'Draw',
  rectangle: 'Rectangle',
  fill: 'Fill',
  erase: 'Erase',
  move: 'Move',
  wire: 'Wire',
};
const PANEL_BUTTONS = [
  ['Details', 'details', 'openDetails', 'details'],
  ['Brains', 'brain', 'openBrain', 'brain'],
  ['Bot', 'bot', 'askBot', 'botTrying'],
  ['Share', 'share', 'share', 'sharing'],
] as const;

interface ButtonProps {
  readonly label: string;
  readonly glyph: GlyphName;
  readonly shortcut?: string;
  readonly look?: string;
  readonly isOn?: boolean;
  readonly isIdle?: boolean;
  act(): void;
}

function Button({ label, glyph, shortcut, look = '', isOn, isIdle, act }: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={`key ${look}`}
      title={shortcut ? `${label} (${shortcut})` : label}
      aria-label={label}
      aria-keyshortcuts={shortcut}
      aria-pressed={isOn}
      aria-disabled={isIdle}
      onClick={act}
    >
      <Glyph name={glyph} />
      <span>{label}</span>
    </button>
  );
}

export function TopBar({ run, draft, commands }: EditorProps): JSX.Element {
  const { kind, words } = statusOf(draft);
  const showMore = (): void =>
    findingsOf(draft.editor).length > 0 ? commands.showFault() : sendFromDrawing(run, { type: 'openDetails' });

  return (
    <>
      <nav class="way-out" aria-label="Workshop">
        <Button label="Drafts" glyph="back" act={() => sendFromDrawing(run, { type: 'back' })} />
      </nav>
      <button type="button" class={`status ${kind}`} title={words} onClick={showMore}>
        {kind === 'sound' && <b>{draft.editor.plan.details.name}</b>} <span>{words}</span>
      </button>
      <nav class="pages" aria-label="Editor">
        {PANEL_BUTTONS.map(([label, glyph, type, state]) => {
          const isOn = run.snapshot.matches({ workshop: { editor: state } });
          const act = (): void => (isOn ? closePanel(run) : sendFromDrawing(run, { type }));
          return <Button key={label} label={label} glyph={glyph} isOn={isOn} act={act} />;
        })}
        <Button
          label="Test"
          glyph="test"
          shortcut={run.data.controls.labelOf('KeyT')}
          look="main"
          act={commands.test}
        />
      </nav>
    </>
  );
}

export function ToolBar({ run, draft: { editor, view }, commands }: EditorProps): JSX.Element {
  return (
    <>
      <div class="tools" role="toolbar" aria-label="Tools">
        {TOOLS.map((tool, index) => (
          <Button
            key={tool}
            label={TOOL_NAMES[tool]}
            glyph={tool}
            shortcut={String(index + 1)}
            isOn={editor.tool === tool}
            act={() => {
              editor.tool = tool;
            }}
          />
        ))}
        <Button
          label="Symmetry"
          glyph={editor.mirror}
          shortcut={run.data.controls.labelOf('KeyF')}
          isOn={editor.mirror !== 'off'}
          act={commands.nextMirror}
        />
        <Button label="Zoom in" glyph="nearer" shortcut="=" look="zoom" act={() => commands.zoom(1)} />
        <Button
          label="Zoom out"
          glyph="further"
          shortcut="-"
          look="zoom"
          isIdle={view?.showsAll}
          act={() => commands.zoom(-1)}
        />
      </div>
      <div class="history">
        <Button label="Undo" glyph="undo" shortcut="Control+Z" isIdle={!editor.canUndo} act={() => editor.undo()} />
        <Button
          label="Redo"
          glyph="redo"
          shortcut="Control+Shift+Z"
          isIdle={!editor.canRedo}
          act={() => editor.redo()}
        />
      </div>
    </>
  );
}

export function PieceStrip({ run, draft: { editor, pieces }, commands }: EditorProps): JSX.Element {
  const { brains = [] } = editor.plan.details;

  return (
    <div class="strip">
      <Button
        label="Pieces"
        glyph="pieces"
        shortcut={run.data.controls.labelOf('KeyP')}
        act={() => sendFromDrawing(run, { type: 'openPalette' })}
      />
      <div>
        {pieces
          .filter(({ name, brain }) => brain === undefined || brains[brain]?.body === name)
          .map((piece) => (
            <PieceButton key={`${piece.name} ${piece.brain}`} editor={editor} piece={piece} onTake={commands.take} />
          ))}
      </div>
    </div>
  );
}
