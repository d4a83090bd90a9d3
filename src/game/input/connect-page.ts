import { actionsOf } from './bindings.ts';
import type { Controls } from './controls.ts';
import { isPadButton, type PadState } from './gamepad.ts';

declare global {
  interface Navigator {
    /** Only in Chromium. */
    readonly keyboard?: { getLayoutMap(): Promise<ReadonlyMap<string, string>> };
  }
}

const MOUSE_BUTTONS = [
  { name: 'Pointer', button: 0, bit: 1 },
  { name: 'OtherPointer', button: 2, bit: 2 },
];

interface Page {
  readonly canvas: HTMLCanvasElement;
  /** The canvas's size in screen units. */
  readonly size: { readonly width: number; readonly height: number };
  /** The player has gone to another window or tab, or their pad is unplugged. */
  onInterruption(): void;
}

function connectKeyboard(controls: Controls): void {
  const { buttons } = controls;

  window.addEventListener('keydown', (event) => {
    const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
    if (isShortcut || actionsOf(event.code).length === 0) return;

    event.preventDefault();
    if (event.repeat) buttons.setAlreadyDown(event.code);
    else buttons.set(event.code, true);
  });

  window.addEventListener('keyup', (event) => {
    buttons.set(event.code, false);
    // macOS reports no release of other keys while Command is down.
    if (event.key === 'Meta') buttons.release((button) => !isPadButton(button));
  });

  navigator.keyboard?.getLayoutMap().then(
    (labels) => {
      controls.keyLabels = labels;
    },
    () => {
      // Refused inside a frame. Prompts then show the letters of a QWERTY keyboard.
    },
  );
}

function connectPointer(controls: Controls, { canvas, size }: Page): void {
  function follow(event: PointerEvent): void {
    const box = canvas.getBoundingClientRect();
    if (box.width === 0 || box.height === 0) return;

    controls.movePointer({
      x: ((event.clientX - box.left) / box.width) * size.width,
      y: ((event.clientY - box.top) / box.height) * size.height,
    });
  }

  // With two mouse buttons down, the change of either comes as a move, so every event is read alike.
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
    window.addEventListener(type, (event) => {
      follow(event);

      for (const { name, button, bit } of MOUSE_BUTTONS) {
        const isDown = (event.buttons & bit) !== 0;
        if (!isDown || event.button === button) controls.buttons.set(name, isDown);
      }
    });
  }
  canvas.addEventListener('contextmenu', (event) => event.preventDefault());
}

/** Feeds the page's keyboard and pointer to the controls, for as long as the page lives. */
export function connectPage(controls: Controls, page: Page): void {
  connectKeyboard(controls);
  connectPointer(controls, page);

  function interrupt(): void {
    // Releases that happen elsewhere are never reported. Pads are polled, so they cannot stick.
    controls.buttons.release((button) => !isPadButton(button));
    page.onInterruption();
  }

  window.addEventListener('blur', interrupt);
  window.addEventListener('gamepaddisconnected', interrupt);
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) interrupt();
  });
}

export function connectedPads(): PadState[] {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    // Missing on an insecure origin, and refused inside some frames.
    return [];
  }
}
