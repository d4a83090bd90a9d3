import { screenFilling } from '../screen-size.ts';
import type { Vector } from '../world/vector.ts';
import type { Controls } from './controls.ts';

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
/** These stay the browser's even while a new key is being chosen. */
const BROWSER_KEYS = /^(Tab|F\d+|)$/;

interface Page {
  /** Holds the canvas, the menus and the room round them. */
  readonly element: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  /** The player has gone to another window or tab, has left full screen, or their pad is unplugged. */
  onInterruption(): void;
}

function connectKeyboard(controls: Controls): void {
  const { buttons } = controls;

  window.addEventListener('keydown', (event) => {
    const isModified = (event.ctrlKey || event.metaKey || event.altKey) && !/^(Control|Meta|Alt)/.test(event.code);
    const isShortcut = isModified || BROWSER_KEYS.test(event.code);
    if (isShortcut || !controls.wants(event.code)) return;

    event.preventDefault();
    if (event.repeat) buttons.setAlreadyDown(event.code);
    else buttons.set(event.code, true);
  });

  window.addEventListener('keyup', (event) => {
    buttons.set(event.code, false);
    // macOS reports no release of other keys while Command is down.
    if (event.key === 'Meta') controls.releaseAll();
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

/** In screen units. A canvas with no size has no points. */
function pointOf({ clientX, clientY }: PointerEvent, { canvas }: Page): Vector | undefined {
  const { left, top, width, height } = canvas.getBoundingClientRect();
  if (width === 0 || height === 0) return undefined;
  const { scale } = screenFilling({ width, height });
  return { x: (clientX - left) / scale, y: (clientY - top) / scale };
}

/** A menu's buttons take their own clicks. */
function isOnMenu({ target }: Event): boolean {
  return target instanceof Element && target.closest('button, [role=dialog], .place') !== null;
}

function readMouse(event: PointerEvent, controls: Controls, page: Page, hasMoved: boolean): void {
  const point = pointOf(event, page);
  if (point && hasMoved) controls.movePointer(point);

  // With two buttons down, the change of either comes as a move, so every event is read alike.
  for (const { name, button, bit } of MOUSE_BUTTONS) {
    const isDown = (event.buttons & bit) !== 0;
    const isPress = isDown && event.button === button && !isOnMenu(event);
    if (isPress && point) controls.clickedAt = point;
    if (isPress || !isDown) controls.buttons.set(name, isDown);
  }
}

function readTouch(event: PointerEvent, controls: Controls, page: Page): void {
  const { touchSticks, buttons, aimingSide } = controls;
  const at = { x: event.clientX, y: event.clientY };
  controls.device = 'touch';

  if (event.type === 'pointermove') {
    touchSticks.move(event.pointerId, at);
  } else if (event.type !== 'pointerdown') {
    if (touchSticks.lift(event.pointerId) === aimingSide && event.type === 'pointerup') buttons.tap('TouchFire');
  } else if (!isOnMenu(event)) {
    const { left, width } = page.element.getBoundingClientRect();
    touchSticks.land(at.x < left + width / 2 ? 'left' : 'right', event.pointerId, at);
    controls.clickedAt = pointOf(event, page) ?? controls.clickedAt;
    buttons.tap('TouchTap');
  }
  buttons.set('TouchFire', touchSticks.isAtRim(aimingSide));
}

function connectPointers(controls: Controls, page: Page): void {
  let penHovers = false;
  let lastPlace = '';

  function read(event: PointerEvent): void {
    const { pointerType, type, buttons, clientX, clientY } = event;
    // On a touch screen, a pen that cannot hover is one more finger.
    penHovers ||= pointerType === 'pen' && type === 'pointermove' && buttons === 0;
    if (pointerType === 'touch' || (pointerType === 'pen' && !penHovers && controls.device === 'touch')) {
      readTouch(event, controls, page);
      return;
    }

    // A browser also reports a mouse that lies still while the page changes under it.
    const place = `${clientX} ${clientY} ${buttons}`;
    readMouse(event, controls, page, place !== lastPlace);
    lastPlace = place;
  }

  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const)
    window.addEventListener(type, read);
}

/** Feeds the page's keyboard, mouse and touches to the controls, for as long as the page lives. */
export function connectPage(controls: Controls, page: Page): void {
  if (window.matchMedia('(pointer: coarse)').matches) controls.device = 'touch';
  connectKeyboard(controls);

  connectPointers(controls, page);
  // When the phone is turned, the thumbs are no longer where their sticks were.
  window.matchMedia('(orientation: portrait)').addEventListener('change', () => controls.touchSticks.liftAll());
  page.element.addEventListener('contextmenu', (event) => event.preventDefault());

  function interrupt(): void {
    // Releases that happen elsewhere are never reported.
    controls.releaseAll();
    page.onInterruption();
  }

  window.addEventListener('blur', interrupt);
  window.addEventListener('gamepaddisconnected', interrupt);
  document.addEventListener('visibilitychange', () => document.hidden && interrupt());
  // The Escape that leaves full screen never reaches the page.
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || interrupt());
}
