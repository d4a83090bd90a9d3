import fc from 'fast-check';
import { BUTTONS, padOf } from '../fake-pad.ts';
import type { GamePage } from '../game-page.ts';

const KEYS =
  'Enter Enter Enter Escape Escape ArrowUp ArrowDown ArrowLeft ArrowRight KeyW KeyA KeyS KeyD KeyJ Space KeyE KeyP KeyM KeyQ KeyR Tab Slash Period KeyV KeyT KeyX KeyZ';
const SIZES = [
  [1280, 720],
  [390, 844],
  [844, 390],
  [1, 1],
  [700, 700],
  [640, 360],
] as const;

const key = fc.constantFrom(...KEYS.split(' '));
const share = fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100);
const tilt = share.map((part) => part * 2 - 1);
const deed = fc.oneof(
  { weight: 24, arbitrary: fc.record({ press: key }) },
  { weight: 4, arbitrary: fc.record({ button: fc.constantFrom('A', 'A', 'B', 'RT', 'LT', 'Start', 'Down', 'Left') }) },
  { weight: 1, arbitrary: fc.record({ plug: fc.constant(true) }) },
  { weight: 4, arbitrary: fc.record({ hold: key }) },
  { weight: 5, arbitrary: fc.record({ click: fc.tuple(share, share, fc.constantFrom('left', 'left', 'right')) }) },
  { weight: 3, arbitrary: fc.record({ tap: fc.tuple(share, share) }) },
  { weight: 1, arbitrary: fc.record({ resize: fc.constantFrom(...SIZES) }) },
  { weight: 1, arbitrary: fc.record({ focus: fc.constantFrom('blur', 'focus') }) },
);

/** Some deeds, and then a stretch of frames, in which the pad is held one way after another. */
export const anyTurn = fc.record({
  deeds: fc.array(deed, { minLength: 1, maxLength: 3 }),
  frames: fc.constantFrom(0, 1, 2, 9, 30, 120, 400, 900, 1800, 3600),
  grips: fc.array(fc.record({ axes: fc.tuple(tilt, tilt, tilt, tilt), fires: fc.boolean() }), { maxLength: 12 }),
  isPainted: fc.nat(29).map((lot) => lot === 0),
  pick: fc.nat(9999),
});

export type Turn = typeof anyTurn extends fc.Arbitrary<infer T> ? T : never;

/** Runs in the page. A pad is polled, so it can be worked from there with no round trip. */
function stretch([{ frames, grips }, trigger]: readonly [Turn, number]) {
  const pad: any = navigator.getGamepads()[1];
  const hold = ({ axes, fires } = { axes: [0, 0, 0, 0], fires: false }) => {
    if (pad) [pad.axes, pad.buttons[trigger].pressed] = [axes, fires];
  };

  // Little comes of waiting in a menu, so a second there ends it.
  for (let frame = 0, idle = 0; frame < frames && idle < 60; frame++) {
    const { screen } = document.documentElement.dataset;
    const isBattle = screen === 'level' || screen === 'miniGame';
    hold(isBattle ? grips[Math.floor(frame / 20) % grips.length] : undefined);
    idle += isBattle ? 0 : screen === 'replay' ? 0.1 : 1;
    window.finiteFront!.game.headlessStep(0, 1000 / 60);
  }
  hold();
}

/** A monkey's hands, on the keys, a pad, the pointer and the window. */
export function handsOn(game: GamePage) {
  const { page } = game;
  const pad = padOf(game);
  const held = new Set<string>();
  let isPluggedIn = true;

  async function make({ press, hold, click, tap, resize, focus, button, plug }: any) {
    const { width, height } = page.viewportSize()!;
    if (press) await page.keyboard.press(press);
    if (hold) await (held.delete(hold) ? page.keyboard.up(hold) : held.add(hold) && page.keyboard.down(hold));
    if (click) await page.mouse.click(click[0] * width, click[1] * height, { button: click[2] });
    if (tap) await page.touchscreen.tap(tap[0] * width, tap[1] * height);
    if (resize) await page.setViewportSize({ width: resize[0], height: resize[1] });
    if (button && isPluggedIn) await pad.tap(button);
    if (plug) isPluggedIn = await (isPluggedIn ? pad.unplug().then(() => false) : pad.plugIn().then(() => true));
    if (focus) await page.evaluate((type) => window.dispatchEvent(new Event(type)), focus);
  }

  return {
    async take(turn: Turn) {
      for (const each of turn.deeds) await make(each);
      // Or it would spend most of its time paused.
      if (turn.frames >= 400 && (await game.screen()) === 'pause') await game.press('Escape');
      await page.evaluate(stretch, [turn, BUTTONS.RT] as const);
      // After a short stretch, the next deeds come before anything is drawn.
      if (turn.isPainted) await game.step(1);
      else if (turn.frames > 2) await game.stepUnpainted();
    },
    async letGo() {
      for (const each of held) held.delete(each) && (await page.keyboard.up(each));
    },
    /** The ways into the modes need a pad, and a window to drop a file on. */
    async tidyUp() {
      if (page.viewportSize()!.width === 1) await make({ resize: [640, 360] });
      if (!isPluggedIn) await make({ plug: true });
    },
  };
}
