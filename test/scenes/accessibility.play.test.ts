import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { newLevel } from '../../src/game/workshop/new-level.ts';
import { storingDrafts } from '../support/drafts.ts';
import { openGame } from '../support/game-page.ts';
import { openInspector } from '../support/inspector-page.ts';

async function expectNoViolations(page: Page) {
  if (!(await page.evaluate('window.axe !== undefined'))) await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate<axe.AxeResults>('axe.run()');
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
  ).toEqual([]);
  expect(passes.length).toBeGreaterThan(10);
}

test('each screen is announced, its focused item has the real focus, and axe finds no fault', async () => {
  const game = await openGame();

  for (const [keys, caption, focused] of [
    [[], /^Finite Front\. Drive\./, 'Play'],
    [['ArrowDown', 'ArrowDown', 'Enter'], /^Take a tank\. To join: Space, or \/, or a gamepad's button\.$/, 'Co-op'],
    [['Space', 'Slash', 'ArrowUp'], /^Take a tank\. Blue: Keyboard\. Green: Keyboard\./, '×'],
    [['Enter', 'ArrowDown', 'ArrowDown', 'Enter'], /^Round 1 .*The last tank left wins/, undefined],
    [['Escape', 'ArrowUp', 'Enter'], /^Take a tank\. Blue: Keyboard\. Green: a bot\./, 'Versus'],
    [['Escape'], /^Finite Front/, 'Play'],
    [['ArrowUp', 'Enter'], /^Settings\.$/, 'Back'],
    [['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter'], /^Controls\.$/, 'Back'],
    [['Escape'], /^Settings\.$/, 'Controls'],
    [['Escape'], /^Finite Front/, 'Settings'],
    [['Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Enter'], /^Map: Clover Fields\. Next up: 1-1/, undefined],
    [['Enter'], /^1-1 {2}Three on Your Tail\. Survive the clock\./, undefined],
    [['Escape'], /^Paused\.$/, 'Resume'],
    [['ArrowUp', 'Enter'], /^Map/, undefined],
    [['Escape'], /^Finite Front/, 'Continue'],
    [['ArrowUp', 'Enter'], /^Start a new game\?$/, 'Keep my game'],
  ] as const) {
    await game.press(...keys);
    await game.settle();
    expect([await game.caption(), await game.focused()]).toEqual([expect.stringMatching(caption), focused]);
    await expectNoViolations(game.page);
  }
});

test('the game over, the end and an error are announced too, and pass axe', async () => {
  const game = await openGame('screen=gameOver');
  const hears = async (words: RegExp) => {
    expect(await game.caption()).toMatch(words);
    await expectNoViolations(game.page);
  };

  await hears(/^Game over\. Stopped at 1-1/);
  await game.choose('Watch');
  await hears(/^Round the Corner\. Replay\.$/);
  await game.choose('Back', 'Give up');
  await hears(/^THE FRONT FALLS\..* 0 of 20 levels won/);
  await game.page.evaluate(() => window.finiteFront!.actor.send({ type: 'failed', message: 'A fault' }));
  await game.settle();
  await hears(/^Something went wrong\. A fault\.$/);
});

test("the crossing and the ferry's two voyages are announced, and pass axe", async () => {
  const game = await openGame('screen=crossing');
  expect(await game.caption()).toBe('Sailing to Ember Island.');
  await expectNoViolations(game.page);

  await game.stepTo('map', 260);
  await game.step(1);
  expect(await game.caption()).toMatch(/^Map: Ember Quay\. Cross to Clover Island\./);
  await game.press('KeyE');
  expect(await game.caption()).toMatch(/^Map: Ember Quay\. Sail home/);
  await expectNoViolations(game.page);
});

test('the drafts, the editor, its panels and a test are announced, and pass axe', async () => {
  const game = await openGame('screen=workshop', { prepare: storingDrafts([newLevel(), 'damaged']) });
  const hears = async (words: RegExp) => {
    expect(await game.caption()).toMatch(words);
    await expectNoViolations(game.page);
  };

  await game.clickOn('Delete Untitled');
  await hears(/^Workshop\. 1 draft\.$/);
  await game.clickOn('Undo: Untitled');
  await hears(/^Workshop\. 2 drafts\.$/);
  await game.press('Enter');
  await game.arriveAt('editor');
  await hears(/^Editor\. Tile \d+, \d+: /);

  for (const [button, words] of [
    ['Pieces', /^Pieces\./],
    ['Details', /^Details\./],
    ['Brains', /^Your own enemies\./],
    ['Bot', /^The bot tries it\. The bot/],
    ['Share', /^Share\./],
  ] as const) {
    await game.clickOn(button);
    await game.step(1);
    await hears(words);
    await game.clickOn('Done');
  }
  await game.press('KeyT');
  await game.arriveAt('level');
  await hears(/^Untitled\. Survive the clock\./);
});

test("an expedition's screens are announced, are passed by keys alone, and pass axe", async () => {
  const game = await openGame('screen=summary');
  const hears = async (screen: string, words: RegExp) => {
    await game.arriveAt(screen);
    await game.step(32);
    expect(await game.caption()).toMatch(words);
    await expectNoViolations(game.page);
  };

  await hears('summary', /^Expedition won!/);
  await game.choose('Go on');
  await hears('upgrade', /^Pick an upgrade/);
  for (let picks = (await game.context()).run!.picks; picks > 0; picks--) await game.press('Enter');
  await hears('roads', /^Pick a road\. Battle 13\./);
  await game.press('Enter');
  await hears('level', /^Battle 13/);
  await game.press('Escape');
  await hears('pause', /^Paused/);
  await game.choose('Retreat');
  await hears('expedition', /^Expedition\..*You left battle 13 unwon/);
  await game.choose('New run');
  await hears('expedition', /^Give up your run\?$/);
});

test('a refusal on the map is told in words as well as by its sound, and a notice and the touch controls pass axe', async () => {
  const game = await openGame('screen=map', { hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });
  await expectNoViolations(game.page);
  await game.drop({ 'notes.tmx': 'no map' });
  await game.page.getByRole('button', { name: 'Dismiss' }).waitFor();
  await expectNoViolations(game.page);
  await game.page.getByRole('button', { name: 'Attack' }).tap();
  await game.settle();
  await expectNoViolations(game.page);

  await game.press('Escape');
  await game.choose('Leave');
  // Upright, the east is at the top.
  await game.press('ArrowUp', 'ArrowUp');
  await game.step(60);
  const words = 'The road to Rust Dunes opens when you win 1-5.';
  expect([await game.caption(), await game.texts()]).toEqual([
    `Map: Base Camp. ${words}`,
    expect.arrayContaining([words]),
  ]);
});

test('the inspector passes axe on every tab and popped out, and stops the game from saving', async () => {
  const { game, dock } = await openInspector();
  await dock.click('confirm', 'confirm');
  expect([await game.screen(), await game.stored()]).toEqual(['level', null]);
  expect(await game.page.textContent('#unsaved')).toBe('Not saving until reloaded');

  await dock.isDrawn();
  // So that axe sees every label, and none is cut by the chart's edge.
  await dock.button('Fit').click();
  for (const tab of await game.page.getByRole('tab').all()) {
    await tab.click();
    await expectNoViolations(game.page);
  }
  const viewer = await dock.popOut();
  await viewer.isDrawn();
  await expectNoViolations(viewer.page);
});
