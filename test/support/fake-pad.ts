import type { Page } from 'playwright-core';
import { length, scale, unit, type Vector, ZERO } from '../../src/game/world/vector.ts';
import type { GamePage } from './game-page.ts';

const DEAD_ZONE = 0.25;

export const BUTTONS = {
  A: 0,
  B: 1,
  X: 2,
  Y: 3,
  LB: 4,
  RB: 5,
  LT: 6,
  RT: 7,
  Select: 8,
  Start: 9,
  Up: 12,
  Down: 13,
  Left: 14,
  Right: 15,
};

/** The axes of a stick that the game reads as a vector. */
export function tiltFor(way: Vector) {
  const { x, y } = length(way) > 0 ? scale(unit(way), DEAD_ZONE + (1 - DEAD_ZONE) * Math.min(length(way), 1)) : ZERO;
  return [x, y];
}

/** A browser cannot be sent pad events, so this stands in for the hardware behind `navigator.getGamepads`. */
export function fakePad() {
  const pads: unknown[] = [];
  const plugIn = (index: number) => {
    pads[index] = { index, axes: [0, 0, 0, 0], buttons: Array.from({ length: 17 }, () => ({ pressed: false })) };
  };
  pads[0] = null;
  plugIn(1);
  Object.assign(navigator, { getGamepads: () => pads, plugIn });
}

export function plugInPad(page: Page) {
  return page.addInitScript(fakePad);
}

/** The first is there from the start. */
export function padOf(game: GamePage, index = 1) {
  async function set(button: keyof typeof BUTTONS, pressed: boolean) {
    await game.page.evaluate(
      ([pad, place, state]) => Object.assign(navigator.getGamepads()[pad]!.buttons[place]!, state),
      [index, BUTTONS[button], { pressed }] as const,
    );
    await game.stepUnpainted();
  }

  return {
    set,
    async tap(button: keyof typeof BUTTONS) {
      await set(button, true);
      await set(button, false);
    },
    tilt: (axes: number[]) =>
      game.page.evaluate(([pad, values]) => Object.assign(navigator.getGamepads()[pad]!.axes, values), [
        index,
        axes,
      ] as const),
    plugIn: () => game.page.evaluate((pad) => (navigator as any).plugIn(pad), index),
    unplug: () =>
      game.page.evaluate((pad) => {
        navigator.getGamepads()[pad] = null;
        window.dispatchEvent(new Event('gamepaddisconnected'));
      }, index),
  };
}
