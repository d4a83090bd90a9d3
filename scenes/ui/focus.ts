import type Phaser from 'phaser';
import { areShared } from '../../machines/seats.ts';
import { hasKeys } from '../../src/game/input/has-keys.ts';
import { onFrame } from '../art/animate.ts';
import { type GameRun, onPress } from '../game-run.ts';
import { CONTROLS, followPointer } from './follow-pointer.ts';
import type { Layer } from './layer.ts';
import { scrollTo } from './scroll-to.ts';

/** Space is also the trigger, and the last shots of a fight must not choose anything. */
const SPACE_WAITS_MS = 700;
/** For a direction that is held on a slider. */
const REPEAT = { afterMs: 400, everyMs: 120 };

/** The control that lies nearest to one side of another. */
function beside(from: HTMLElement, controls: readonly HTMLElement[], side: number): HTMLElement | undefined {
  const boxOf = (control: HTMLElement): DOMRect => (control.closest('.slab') ?? control).getBoundingClientRect();
  const here = boxOf(from);
  const away = (control: HTMLElement): number => Math.hypot(boxOf(control).x - here.x, 3 * (boxOf(control).y - here.y));

  return controls
    .filter((control) => (boxOf(control).x - here.x) * side > here.width / 2)
    .sort((a, b) => away(a) - away(b))[0];
}

/** The inspector, a notice or the page round the game's frame may have the keys. They are not taken from it. */
export function mayTakeFocus(): boolean {
  const { activeElement, body } = document;
  return hasKeys() && (!activeElement || activeElement === body || activeElement.closest('#layers') !== null);
}

/** Lets keys and pads work a layer's buttons and sliders, through the browser's own focus. It begins on `data-first`, if any. */
export function steerFocus(scene: Phaser.Scene, run: GameRun, { element, refresh }: Layer): void {
  const controls = (): HTMLElement[] => [...element.querySelectorAll<HTMLElement>(CONTROLS)];
  let focused: HTMLElement | undefined;
  /** The words of the button that opened the page in view, which has the focus again afterwards. */
  let opener: string | null = null;
  let wasOnTop = false;
  let msOnTop = 0;
  let msHeld = 0;

  function focus(control: HTMLElement | undefined, { scrolls = true } = {}): void {
    if (!control) return;
    focused?.removeAttribute('data-focused');
    focused = control;
    control.setAttribute('data-focused', '');
    if (mayTakeFocus()) control.focus({ preventScroll: true });
    if (scrolls) scrollTo(control, 1.5 * control.offsetHeight);
  }

  function moveTo(control: HTMLElement | undefined, options?: { scrolls: boolean }): void {
    if (control && control !== focused) run.data.speaker.play('menuMove');
    focus(control, options);
  }

  function settle(): void {
    if (!run.takesInput || (wasOnTop && focused?.isConnected)) return;
    wasOnTop = true;
    const first = element.querySelector<HTMLElement>('[data-first]') ?? controls()[0];
    focus(focused?.isConnected ? focused : (controls().find(({ textContent }) => textContent === opener) ?? first));
  }

  function step(by: number, from: HTMLElement): void {
    const all = controls();
    moveTo(all.at((all.indexOf(from) + by) % all.length));
  }

  function push(side: number, from: HTMLElement): void {
    if (from instanceof HTMLInputElement) {
      from.stepUp(side * Number(from.dataset.stride ?? 1));
      from.dispatchEvent(new Event('input', { bubbles: true }));
    } else {
      moveTo(beside(from, controls(), side));
    }
  }

  const responses = [
    ['up', (from: HTMLElement) => step(-1, from)],
    ['down', (from: HTMLElement) => step(1, from)],
    ['left', (from: HTMLElement) => push(-1, from)],
    ['right', (from: HTMLElement) => push(1, from)],
    ['confirm', (from: HTMLElement) => from.click()],
  ] as const;
  for (const [action, respond] of responses) {
    onPress(run, action, () => {
      // An earlier press in this frame may have turned the page.
      refresh();
      settle();
      if (focused?.isConnected) respond(focused);
    });
  }

  onPress(run, 'press', () => {
    // Among friends, Space is one player's trigger, and must not choose for all.
    const isTrigger = areShared(run.data.controls.seats);
    if (!isTrigger && msOnTop > SPACE_WAITS_MS && focused instanceof HTMLButtonElement) focused.click();
  });

  followPointer(run, element, {
    hover: (control) => moveTo(control, { scrolls: false }),
    land: (control) => control === focused || focus(control, { scrolls: false }),
    choose(control) {
      if (control.hasAttribute('aria-haspopup')) opener = control.textContent;
      run.data.speaker.play('menuChoose');
    },
  });

  onFrame(scene, (_ageMs, frameMs) => {
    wasOnTop &&= document.activeElement === focused || !mayTakeFocus();
    settle();
    msOnTop = run.takesInput ? msOnTop + frameMs : 0;

    const side = Number(run.data.controls.isHeld('right')) - Number(run.data.controls.isHeld('left'));
    msHeld = side === 0 || !(focused instanceof HTMLInputElement) ? 0 : msHeld + frameMs;
    if (msHeld > REPEAT.afterMs && focused) {
      msHeld -= REPEAT.everyMs;
      push(side, focused);
    }
  });
}

/** What the control that has the focus says of itself. */
export function focusedHelp(): string {
  return document.querySelector<HTMLElement>('.layer:not([inert]) [data-focused]')?.dataset.help ?? '';
}
