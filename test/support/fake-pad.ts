import type { Page } from 'playwright-core';
import type { GamePage } from './game-page.ts';

const BUTTONS = {
  A: 0,
  B: 1,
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

/** A browser cannot be sent pad events, so this stands in for the hardware behind `navigator.getGamepads`. */
export function fakePad() {
  const pad = { axes: [0, 0, 0, 0], buttons: Array.from({ length: 17 }, () => ({ pressed: false })) };
  const pads = [null, pad];
  navigator.getGamepads = () => pads as any;
}

export function plugInPad(page: Page) {
  return page.addInitScript(fakePad);
}

export function padOf(game: GamePage) {
  async function set(button: keyof typeof BUTTONS, pressed: boolean) {
    await game.page.evaluate(([index, state]) => Object.assign(navigator.getGamepads()[1]!.buttons[index]!, state), [
      BUTTONS[button],
      { pressed },
    ] as const);
    await game.step(1);
  }

  return {
    set,
    async tap(button: keyof typeof BUTTONS) {
      await set(button, true);
      await set(button, false);
    },
    tilt: (axes: number[]) =>
      game.page.evaluate((values) => Object.assign(navigator.getGamepads()[1]!.axes, values), axes),
    unplug: () =>
      game.page.evaluate(() => {
        navigator.getGamepads()[1] = null;
        window.dispatchEvent(new Event('gamepaddisconnected'));
      }),
  };
}
