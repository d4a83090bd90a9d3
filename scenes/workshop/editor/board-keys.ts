import type Phaser from 'phaser';
import { nameOf } from '../../../src/game/input/buttons.ts';
import { middleOf } from '../../../src/game/workshop/plan.ts';
import { isOnMap } from '../../../src/game/workshop/shapes.ts';
import { TOOLS } from '../../../src/game/workshop/strokes.ts';
import { add } from '../../../src/game/world/vector.ts';
import { onFrame } from '../../art/animate.ts';
import { isTyping, type Steer, type WorkshopControls } from '../ui/workshop-controls.ts';
import type { EditorProps } from './commands.ts';
import { isDrawing } from './editor-states.ts';
import type { OpenDraft } from './open-draft.ts';
import { isDrivingKey, shortcutOf } from './shortcut.ts';

const BOARD = '.board';
/** The game's controls do not hear of these, so the window says when they come up. */
const ERASER_KEYS = ['KeyX', 'Delete'];
const ERASERS = [...ERASER_KEYS, 'PadX'];

/** On the board, directions move the cursor. A fresh press at the map's edge leads on to the buttons there. */
export function steerCursor(draft: OpenDraft): Steer {
  return (control, way, isRepeat) => {
    const [{ editor, view }, box] = [draft, control.getBoundingClientRect()];
    if (!control.matches(BOARD) || !view) return box;

    const next = add(editor.cursor, view.directionOf(way));
    if (!isOnMap(editor.plan, next) && !isRepeat && !editor.stroke) {
      const { x, y } = view.toCanvas(middleOf(editor.cursor));
      return new DOMRect(box.x + x, box.y + y, 0, 0);
    }
    editor.moveCursor(next);
    draft.view = view.showing(middleOf(editor.cursor));
    return undefined;
  };
}

/** By key code or pad button. These work while the board is in use. */
function shortcutsOf(
  { run, draft: { editor }, commands }: EditorProps,
  page: WorkshopControls,
): Record<string, () => void> {
  const pieces = (): void => run.send({ type: 'openPalette' });
  const toButtons = (): void =>
    page.focus(page.element.querySelector<HTMLElement>(page.focused?.matches(BOARD) ? '.pages button' : BOARD));
  const takeTool = TOOLS.map((tool, index) => [`Digit${index + 1}`, () => Object.assign(editor, { tool })]);

  return {
    ...Object.fromEntries(takeTool),
    KeyP: pieces,
    KeyB: toButtons,
    KeyF: commands.nextMirror,
    Equal: () => commands.zoom(1),
    Minus: () => commands.zoom(-1),
    PadY: pieces,
    PadLeftStick: () => commands.zoom(-1),
    PadRightStick: () => commands.zoom(1),
    PadSelect: toButtons,
  };
}

/** All that keys and pads do in the editor, besides moving the focus and pressing buttons. */
export function connectKeys(
  scene: Phaser.Scene,
  props: EditorProps,
  page: WorkshopControls,
  pointer: { readonly isHovering: boolean },
): void {
  const { run, draft, commands } = props;
  const [{ editor }, { controls }] = [draft, run.data];
  const whileDrawing = shortcutsOf(props, page);
  const anywhere: Readonly<Record<string, () => void>> = {
    KeyT: commands.test,
    PadStart: commands.test,
    PadLeftTrigger: () => editor.undo(),
    PadRightTrigger: () => editor.redo(),
  };
  /** What is held down to draw. */
  let holder: string | undefined;

  const hasSelection = (): boolean => editor.tool === 'move' && editor.shown.selection !== undefined;

  function hold(button: string, erases: boolean): void {
    if (!isDrawing(run) || editor.stroke) return;
    // Nothing is erased under a cursor that is not shown.
    const isPointedAt = controls.device === 'keyboard' && pointer.isHovering;
    if (erases && hasSelection()) editor.eraseSelection();
    else if (page.focused?.matches(BOARD) || (erases && isPointedAt)) {
      holder = button;
      editor.press({ erases });
    }
  }

  function letGo(): void {
    if (holder) editor.release();
    holder = undefined;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { code, ctrlKey, metaKey, altKey, repeat } = event;
    const isElsewhere =
      event.target !== document.body && !(event.target instanceof Node && page.element.contains(event.target));
    const isPlain = !ctrlKey && !metaKey;
    const drives = isPlain && isDrivingKey(controls, code);
    if (!run.takesInput || isElsewhere || isTyping(event) || altKey || drives) return;

    const shortcut = shortcutOf(event);
    if (shortcut === 'undo' || shortcut === 'redo') {
      event.preventDefault();
      editor[shortcut]();
    } else if (isPlain && !repeat) press(shortcut);
  }

  function goBack(): void {
    const closeLetters = page.element.querySelector<HTMLElement>('.letters > :last-child');
    if (closeLetters) closeLetters.click();
    else if (!editor.cancel()) run.send({ type: 'back' });
  }

  function press(button: string): void {
    if (ERASERS.includes(button)) hold(button, true);
    else (anywhere[button] ?? (isDrawing(run) ? whileDrawing[button] : undefined))?.();
  }

  const onKeyUp = ({ code }: KeyboardEvent): unknown => code === holder && ERASER_KEYS.includes(code) && letGo();
  const listening = new AbortController();
  window.addEventListener('keydown', onKeyDown, { signal: listening.signal });
  window.addEventListener('keyup', onKeyUp, { signal: listening.signal });
  window.addEventListener('blur', letGo, { signal: listening.signal });
  run.onEnd(() => listening.abort());

  // Before the focus hears of it, so that the press which closes a panel does not draw too.
  const stop = controls.claim(({ button }) => {
    const actions = controls.actionsOf(button);
    if (!run.takesInput) return false;
    if (button.startsWith('Pad')) press(button);
    if (actions.includes('confirm') || actions.includes('press')) hold(button, false);
    if (isDrawing(run) && actions.includes('previous')) commands.nextTool(-1);
    if (isDrawing(run) && actions.includes('next')) commands.nextTool(1);
    // On a Mac, this is the key that says "delete".
    if (button === 'Backspace' && isDrawing(run) && hasSelection()) hold(button, true);
    else if (actions.includes('back') && !ERASERS.includes(button)) goBack();
    return false;
  });
  run.onEnd(stop);

  onFrame(scene, () => {
    if (holder === undefined || ERASER_KEYS.includes(holder)) return;
    if (!controls.buttons.down.some((button) => nameOf(button) === holder)) letGo();
  });
}
