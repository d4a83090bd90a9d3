import { expect, test } from 'vitest';
import { openGame } from '../../support/game-page.ts';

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
  const game = await openGame('screen=miniGame', { prepare: (page) => page.addInitScript(countSounds) });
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
