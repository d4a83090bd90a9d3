import { expect, test } from 'vitest';
import { openGame } from '../support/game-page.ts';

function countSounds() {
  const counts = Object.assign(window, { notes: 0, effects: 0 });
  for (const [node, name] of [
    [OscillatorNode, 'notes'],
    [AudioBufferSourceNode, 'effects'],
  ] as const) {
    const { start } = node.prototype;
    node.prototype.start = function (...args: any[]) {
      // The drums are buffers too, but are set to start later.
      if (name === 'notes' || args[0] <= this.context.currentTime) counts[name] += 1;
      start.apply(this, args as []);
    };
  }
}

test('the game is silent until a key is pressed, then has music and effects, until it is muted', async () => {
  const game = await openGame('screen=miniGame', {
    buildsSoundsAhead: true,
    prepare: (page) => page.addInitScript(countSounds),
  });
  const heardAfter = async (key: string) => {
    await game.press(key);
    await game.step(20);
    return game.page.evaluate(() => ['notes', 'effects'].map((name) => (window as any)[name] > 0));
  };
  await game.step(30);
  expect(await game.page.evaluate('notes + effects')).toBe(0);
  await expect.poll(() => heardAfter('Space'), { timeout: 30_000 }).toEqual([true, true]);

  await game.press('KeyM');
  await game.page.evaluate('notes = effects = 0');
  expect(await heardAfter('Space')).toEqual([false, false]);
});

/** Keeps the game's audio context, and counts the tunes that have been faded in and out. */
function spyOnMusic() {
  const spy: any = Object.assign(window, { begun: 0, ended: 0 });
  window.AudioContext = class extends AudioContext {
    constructor() {
      super();
      spy.audio ??= this;
    }
  };

  const { setTargetAtTime } = AudioParam.prototype;
  AudioParam.prototype.setTargetAtTime = function (target, start, seconds) {
    if (seconds === 0.08) spy[target === 1 ? 'begun' : 'ended'] += 1;
    return setTargetAtTime.call(this, target, start, seconds);
  };
}

test('any gesture wakes sound that is locked or interrupted, and one track plays, chosen by the state', async () => {
  const game = await openGame('', { hasTouch: true, prepare: (page) => page.addInitScript(spyOnMusic) });
  const { keyboard, mouse, touchscreen } = game.page;

  for (const gesture of [() => touchscreen.tap(9, 9), () => keyboard.press('KeyQ'), () => mouse.click(9, 9)]) {
    await game.page.evaluate('window.audio?.suspend()');
    await gesture();
    await game.page.waitForFunction('window.audio?.state === "running"');
  }

  const tracks = [];
  for (const keys of [['Enter'], ['Enter'], ['Escape'], ['ArrowUp', 'Enter']]) {
    await game.press(...keys);
    await game.settle();
    tracks.push(await game.page.evaluate('begun - ended + " playing, of " + begun'));
  }
  expect(tracks).toEqual(['1 playing, of 1', '1 playing, of 2', '1 playing, of 2', '1 playing, of 3']);
});
