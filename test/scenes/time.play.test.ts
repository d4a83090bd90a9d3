import { expect, test } from 'vitest';
import { inMiniGame } from '../support/chart.ts';
import { openGame } from '../support/game-page.ts';

test('a pause freezes the world and the countdown, and the timer then runs out to the tick', async () => {
  const game = await openGame('screen=miniGame');
  // The frame that brings a scene in is its first tick, and so is the frame that resumes it.
  await game.step(179);
  await game.press('Escape');
  const frozen = await game.world();
  expect(frozen.tick).toBe(180);

  await game.step(3000);
  expect(await game.scenes()).toEqual(['play.mode.miniGame', 'play.clock.paused']);
  expect(await game.world()).toEqual(frozen);
  expect(await game.texts()).toContain('0:17');

  await game.press('Escape');
  await game.step(17 * 60 - 2);
  expect(await game.state()).toEqual(inMiniGame('PLAYING'));
  await game.step(1);
  expect(await game.state()).toEqual(inMiniGame('LOST'));
  expect(await game.texts()).toEqual(expect.arrayContaining(['0:00', 'Time!']));
});

test('the same seed gives the same world at 30, 60, 144 and 240 Hz, and another seed does not', async () => {
  async function worldAfterFiveSeconds(hertz: number, seed: number) {
    const game = await openGame(`screen=miniGame&seed=${seed}`);
    await game.page.keyboard.down('KeyW');
    await game.page.keyboard.down('Space');
    await game.page.evaluate((rate) => {
      for (let frame = 0; frame < 5 * rate; frame++) window.finiteFront!.game.headlessStep(0, 1000 / rate);
    }, hertz);
    return game.world();
  }

  const expected = await worldAfterFiveSeconds(60, 7);
  expect(expected.tick).toBe(1 + 300);
  for (const hertz of [30, 144, 240]) expect(await worldAfterFiveSeconds(hertz, 7)).toEqual(expected);
  expect((await worldAfterFiveSeconds(60, 8)).enemies).not.toEqual(expected.enemies);
});

test('running out of time loses a level that is not about surviving', async () => {
  const game = await openGame('level=1-3');
  await game.step(90 * 60 + 10);
  expect(await game.texts()).toEqual(expect.arrayContaining(['Out of time!', '0:00', '2 lives left']));
});
