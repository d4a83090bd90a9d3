import type Phaser from 'phaser';
import { createRef, type JSX } from 'preact';
import { BotTrial } from '../../../src/game/workshop/bot-trial.ts';
import type { Editor } from '../../../src/game/workshop/editor.ts';
import { thingsAt } from '../../../src/game/workshop/plan.ts';
import { onFrame } from '../../art/animate.ts';
import { beginScene, type GameRun } from '../../game-run.ts';
import { setCaption } from '../../ui/caption.ts';
import { addWorkshopControls } from '../ui/workshop-controls.ts';
import { Advice } from './advice.tsx';
import { PieceStrip, ToolBar, TopBar } from './bars.tsx';
import { connectKeys, steerCursor } from './board-keys.ts';
import { BoardPainter } from './board-painter.ts';
import { connectPointers } from './board-pointers.ts';
import { verdictOf } from './bot-panel.tsx';
import { commandsFor } from './commands.ts';
import { type OpenDraft, openDraft } from './open-draft.ts';
import { headingOf, Panel, panelOf } from './panels.tsx';
import { wordsOfPiece } from './piece-words.ts';
import { ShortcutPrompts } from './shortcut-prompts.tsx';
import { statusOf } from './status.ts';

/** Of each frame, for the bot. */
const BOT_MS = 8;
/** So that an easy map's tries can be seen to happen. */
const MOST_DECISIONS_A_FRAME = 12;

function wordsOfCursor({ cursor, plan }: Editor): string {
  const terrain = plan.tiles[cursor.y * plan.width + cursor.x] ?? 'ground';
  const names = [...thingsAt(plan, cursor), { name: terrain }].map((piece) => wordsOfPiece(piece, plan)[0]);
  return `Tile ${cursor.x}, ${cursor.y}: ${names.join(', ')}`;
}

function letBotTry(draft: OpenDraft): void {
  const { level, checked } = draft.editor;
  if (checked.faults.length === 0) draft.trial ??= new BotTrial(level);

  const until = performance.now() + BOT_MS;
  for (let left = MOST_DECISIONS_A_FRAME; left > 0 && performance.now() < until; left--) draft.trial?.step();
}

export function createEditorScene(scene: Phaser.Scene, run: GameRun): void {
  const draft = openDraft(run.data.workshop);
  const [{ editor }, { controls }] = [draft, run.data];
  const props = { run, draft, commands: commandsFor(run, draft) };
  const board = createRef<HTMLCanvasElement>();
  beginScene(scene, run);

  function draw(): JSX.Element {
    const panel = panelOf(run);
    const isOnBoard = board.current?.hasAttribute('data-focused') ?? true;
    return (
      <div class="workshop editor" data-panel={panel}>
        <TopBar {...props} />
        <ToolBar {...props} />
        {/* biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: a screen reader must pass the arrows on to it */}
        <canvas
          ref={board}
          class="board"
          tabIndex={0}
          role="application"
          aria-label="The map. Arrows move, Space draws and X erases."
          data-tool={editor.tool}
          data-first
        />
        <PieceStrip {...props} />
        <Advice draft={draft} device={controls.device} />
        {!panel && <ShortcutPrompts controls={controls} isOnBoard={isOnBoard} />}
        {panel && <Panel key={panel} name={panel} {...props} />}
      </div>
    );
  }

  const page = addWorkshopControls(scene, run, draw, steerCursor(draft));
  const pointer = board.current ? connectPointers(run, board.current, draft) : { isHovering: false };
  const painter = new BoardPainter(scene, draft);
  connectKeys(scene, props, page, pointer);

  // What was picked is wanted on the board.
  page.element.addEventListener('click', ({ target }) => {
    if (!(target instanceof Element) || !target.closest('.piece, .tools [aria-pressed]:not([aria-label=Symmetry])'))
      return;
    page.refresh();
    page.focus(board.current);
  });
  run.watch(
    () => panelOf(run),
    () => {
      editor.release();
      draft.trial = undefined;
    },
  );
  run.onEnd(() => editor.release());

  onFrame(scene, (ageMs) => {
    const panel = panelOf(run);
    const isSteered = page.focused === board.current && controls.device !== 'touch';
    const showsCursor = !panel && (isSteered || pointer.isHovering);
    if (panel === 'botTrying') letBotTry(draft);
    if (board.current) painter.paint(board.current, { showsCursor, showsTrial: panel === 'botTrying' }, ageMs);

    const detail = draft.trial ? verdictOf(draft.trial) : isSteered && !panel ? wordsOfCursor(editor) : undefined;
    setCaption(scene, panel ? headingOf(panel) : 'Editor', detail, editor.refusal ?? statusOf(draft).words);
  });
}
