import { expect, test } from 'vitest';
import { padOf, plugInPad } from '../support/fake-pad.ts';
import { openGame } from '../support/game-page.ts';

test('a brain is copied, changed, mended and placed, and its chart is lit in a test', async () => {
  const game = await openGame('screen=editor', { prepare: plugInPad });
  const { page } = game;
  const pad = padOf(game);
  const click = (name: string | RegExp) =>
    page
      .getByRole('button', { name, exact: true })
      .click()
      .then(() => game.step(1));
  await game.settle();

  await click('Brains');
  for (const button of ['Right', 'Left', 'A'] as const) await pad.tap(button);
  await click(/^stalled/);
  await page.getByLabel("State's name").fill('<b>a.b');
  await game.step(1);
  await page.getByRole('button', { name: 'Does: next' }).focus();
  await game.press('Enter', 'Enter');
  expect(await page.locator('.verdict p').innerText()).toContain('"<b>a.b" fires a fan with no fair warning');
  expect(await page.getByRole('button', { name: 'has a fault' }).locator('b').allInnerTexts()).toEqual(['<b>a.b']);

  await click('Warn first');
  await click('Place it');
  await page.locator('canvas.board').click();
  await click('Test');
  await game.stepTo('level');

  const lit = page.locator('.live-brains [aria-current=true] b');
  await expect.poll(() => game.step(1).then(() => lit.allInnerTexts())).toEqual(['hunting']);
  expect(await page.locator('.live-brains .state b').allInnerTexts()).toEqual([
    'hunting',
    'revving',
    'lunging',
    'warning',
    '<b>a.b',
  ]);
  await page.evaluate(() => {
    const { game, step } = window.finiteFront!;
    for (let frame = 0; frame < 600 && window.finiteFront!.world!.enemies[0]!.state === 'hunting'; frame++)
      game.headlessStep(0, 1000 / 60);
    step(1);
  });
  expect([await lit.innerText(), await page.locator('.live-brains .way.lit').innerText()]).toEqual([
    'revving',
    'is very near',
  ]);
});
