import type { GameRun } from '../game-run.ts';

export const CONTROLS = 'button, input';

interface Responses {
  hover(control: HTMLElement): void;
  /** The browser has put the focus there, or a click has fallen on it. */
  land(control: HTMLElement): void;
  /** A button is about to act, whatever has pressed it. */
  choose(control: HTMLElement): void;
}

function controlAt({ target }: Event): HTMLElement | null | undefined {
  const slab = target instanceof Element ? target.closest<HTMLElement>('.slab') : null;
  return slab?.matches(CONTROLS) ? slab : slab?.querySelector(CONTROLS);
}

/** Tells of what a mouse, a finger or the Tab key does to the controls in an element. */
export function followPointer(run: GameRun, element: HTMLElement, { hover, land, choose }: Responses): void {
  function on<TType extends keyof HTMLElementEventMap>(
    type: TType,
    respond: (control: HTMLElement, event: HTMLElementEventMap[TType]) => void,
  ): void {
    const listener = (event: HTMLElementEventMap[TType]): void => {
      const control = controlAt(event);
      if (control && run.takesInput) respond(control, event);
      else if (control && type === 'click') event.stopPropagation();
    };
    element.addEventListener(type, listener, { capture: true });
  }

  on('focusin', land);
  on('pointermove', (control, { pointerType, movementX, movementY }) => {
    // Only a mouse that moves takes the focus: one left lying where a button appears does not.
    if (pointerType !== 'touch' && (movementX || movementY) && !run.data.controls.isCapturing) hover(control);
  });
  on('pointerup', (control, { isPrimary }) => {
    // A browser makes no click while another finger is down.
    if (!isPrimary && control instanceof HTMLButtonElement) control.click();
  });
  on('click', (control) => {
    land(control);
    if (control instanceof HTMLButtonElement) choose(control);
  });
}
