import { tileOf } from '../../../src/game/workshop/plan.ts';
import { isOnMap } from '../../../src/game/workshop/shapes.ts';
import { add, distance, scale, type Vector, ZERO } from '../../../src/game/world/vector.ts';
import type { GameRun } from '../../game-run.ts';
import { isDrawing } from './editor-states.ts';
import type { OpenDraft } from './open-draft.ts';

const [MIDDLE_BUTTON, RIGHT_BUTTON] = [1, 2];
/** Of the wheel's pixels, to double the zoom. */
const WHEEL_TO_DOUBLE = 300;
const PIXELS_TO_A_LINE = 30;

/** One finger, a pen or the mouse draws, and the right button erases. Two fingers, the wheel or the middle button move the view. */
export function connectPointers(run: GameRun, board: HTMLElement, draft: OpenDraft): { readonly isHovering: boolean } {
  const { editor } = draft;
  const down = new Map<number, Vector>();
  const state = { isHovering: false };
  let isPanning = false;

  function pointOf({ clientX, clientY }: MouseEvent): Vector {
    const { x, y } = board.getBoundingClientRect();
    return { x: clientX - x, y: clientY - y };
  }

  function tileAt(event: MouseEvent): Vector {
    return tileOf(draft.view?.fromCanvas(pointOf(event)) ?? ZERO);
  }

  function grip(): { middle: Vector; span: number } {
    const [first = ZERO, second = first] = down.values();
    return { middle: scale(add(first, second), 0.5), span: distance(first, second) || 1 };
  }

  board.addEventListener('pointerdown', (event) => {
    if (!run.takesInput) return;
    // With a panel open, the press only closes it.
    if (!isDrawing(run)) {
      // A number that is being typed counts once its field is left.
      if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
      return run.send({ type: 'back' });
    }
    board.setPointerCapture(event.pointerId);
    down.set(event.pointerId, pointOf(event));
    isPanning = down.size > 1 || event.button === MIDDLE_BUTTON || event.shiftKey;

    if (editor.stroke) editor.cancel();
    if (isPanning || !isOnMap(editor.plan, tileAt(event))) return;
    editor.moveCursor(tileAt(event));
    editor.press({ erases: event.button === RIGHT_BUTTON });
  });

  board.addEventListener('pointermove', (event) => {
    const [before, isDown] = [grip(), down.has(event.pointerId)];
    if (isDown) down.set(event.pointerId, pointOf(event));
    state.isHovering = event.pointerType !== 'touch' && isOnMap(editor.plan, tileAt(event));

    if (isPanning && isDown) draft.view = draft.view?.zoomed(grip().span / before.span, before.middle, grip().middle);
    // A mouse that lies still must not take the cursor from the keys.
    else if (isDown || (state.isHovering && (event.movementX || event.movementY))) editor.moveCursor(tileAt(event));
  });

  for (const type of ['pointerup', 'pointercancel'] as const) {
    board.addEventListener(type, ({ pointerId }) => {
      if (down.delete(pointerId)) editor.release();
    });
  }
  board.addEventListener('pointerleave', () => {
    state.isHovering = false;
  });

  board.addEventListener(
    'wheel',
    (event) => {
      // In a frame, a plain turn of the wheel belongs to the page round it.
      if (window.parent !== window && !event.ctrlKey) return;
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_TO_A_LINE);
      draft.view = draft.view?.zoomed(2 ** (-pixels / WHEEL_TO_DOUBLE), pointOf(event));
    },
    { passive: false },
  );
  return state;
}
