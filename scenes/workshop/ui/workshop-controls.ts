import type Phaser from 'phaser';
import type { ComponentChild } from 'preact';
import type { Vector } from '../../../src/game/world/vector.ts';
import { onFrame } from '../../art/animate.ts';
import { type GameRun, onPress } from '../../game-run.ts';
import { mayTakeFocus } from '../../ui/focus.ts';
import { addLayer, type Layer } from '../../ui/layer.ts';
import { scrollTo } from '../../ui/scroll-to.ts';
import { nearestControl } from './nearest-control.ts';
import { onDirection } from './on-direction.ts';
import { addWorkshopStyles } from './styles.ts';

const CONTROLS = 'button, input, textarea, select, a[href], [tabindex="0"]';
/** A field's own arrows or buttons stand in for it. */
const PASSED_OVER = ':disabled, select, [type=number], [readonly]';
const TYPED_INTO = 'input:not([type=checkbox], [type=radio], [type=range]), textarea, select';
/** In CSS pixels. */
const IN_VIEW_BY = 48;

export interface WorkshopControls extends Layer {
  readonly focused: HTMLElement | undefined;
  focus(control: HTMLElement | null | undefined): void;
}

/** For a control that has its own use for directions. It returns the place to leave it from, or nothing to keep the focus. */
export type Steer = (control: HTMLElement, way: Vector, isRepeat: boolean) => DOMRect | undefined;

/** Whether a key is meant for a field, and not for the game. */
export function isTyping({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element) || !target.matches(TYPED_INTO) || key === 'Escape') return false;
  return !(target.matches('input[type=text], textarea') && ['ArrowUp', 'ArrowDown'].includes(key));
}

/**
 * The Workshop's HTML, in which keys and pads move the focus by place. While there is an element with `data-page`, the
 * focus stays in the last of them. It begins on `data-first`, or else on the first control.
 */
export function addWorkshopControls(
  scene: Phaser.Scene,
  run: GameRun,
  draw: () => ComponentChild,
  steer: Steer = (control) => control.getBoundingClientRect(),
): WorkshopControls {
  addWorkshopStyles();
  const { element, refresh } = addLayer(scene, run, draw);
  const { speaker, controls } = run.data;
  const page = (): Element => [...element.querySelectorAll('[data-page]')].at(-1) ?? element;
  const reachable = (): HTMLElement[] =>
    [...page().querySelectorAll<HTMLElement>(CONTROLS)].filter(
      (control) => !control.matches(PASSED_OVER) && control.getClientRects().length > 0,
    );
  /** Where the focus last was on each page. */
  const places = new WeakMap<Element, { control: HTMLElement; position: number }>();
  let focused: HTMLElement | undefined;

  function note(control: HTMLElement): void {
    focused?.removeAttribute('data-focused');
    focused = control;
    control.setAttribute('data-focused', '');
    places.set(page(), { control, position: reachable().indexOf(control) });
  }

  function focus(control: HTMLElement | null | undefined): void {
    if (!control) return;
    note(control);
    if (mayTakeFocus()) control.focus({ preventScroll: true });
    scrollTo(control, IN_VIEW_BY);
  }

  function settle(): void {
    if (!run.takesInput) return;
    element.dataset.device = controls.device;
    if (focused && page().contains(focused) && !focused.matches(':disabled')) return;

    const [last, all] = [places.get(page()), reachable()];
    const first = page().querySelector<HTMLElement>('[data-first]') ?? all.find((one) => !one.matches(TYPED_INTO));
    if (!last) focus(first);
    else focus(all.includes(last.control) ? last.control : (all[last.position] ?? all.at(-1)));
  }

  /** An earlier press in this frame may have turned the page. */
  function current(): HTMLElement | undefined {
    refresh();
    settle();
    return focused;
  }

  onDirection(scene, run, (way, isRepeat) => {
    const control = current();
    const from = control && steer(control, way, isRepeat);
    const next =
      from &&
      nearestControl(
        from,
        way,
        reachable().filter((other) => other !== control),
      );
    if (!next) return;
    speaker.play('menuMove');
    focus(next);
  });
  for (const action of ['confirm', 'press'] as const) {
    onPress(run, action, () => {
      const control = current();
      if (control?.matches('input[type=text]')) control.dispatchEvent(new Event('spell'));
      else control?.click();
    });
  }

  element.addEventListener('keydown', (event) => isTyping(event) && event.stopPropagation());
  element.addEventListener('focusin', ({ target }) => target instanceof HTMLElement && note(target));
  element.addEventListener(
    'click',
    (event) => {
      if (!run.takesInput) event.stopPropagation();
      else if (event.target instanceof Element && event.target.closest('button')) speaker.play('menuChoose');
    },
    { capture: true },
  );
  onFrame(scene, settle);

  return {
    element,
    refresh,
    focus,
    get focused() {
      return focused;
    },
  };
}
