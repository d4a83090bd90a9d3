import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseLevel } from '../../../src/game/levels/link/level-link.ts';
import { inspectMap } from '../../../src/game/levels/tiled/read-map.ts';
import { newLevel } from '../../../src/game/workshop/new-level.ts';
import { storingDrafts } from '../../support/drafts.ts';
import { padOf, plugInPad } from '../../support/fake-pad.ts';
import { type GamePage, openGame } from '../../support/game-page.ts';

const named = (name: string) => ({ ...newLevel(), name });
const namesIn = ({ page }: GamePage) => page.locator('[data-draft] .level-name').allTextContents();
const wallsIn = ({ layout }: ReturnType<typeof newLevel>) => layout.tiles.filter((tile) => tile === 'wall').length;

async function storedIn({ page }: GamePage) {
  const items = await page.evaluate(() => Object.entries<string>(localStorage));
  return items.filter(([key]) => key.includes('/draft/')).map(([, text]) => parseLevel(JSON.parse(text).level));
}

test('a stroke outlasts a reload, two tabs keep both versions, and the list follows the other tab', async () => {
  const game = await openGame('screen=workshop');
  await game.press('Enter');
  await game.arriveAt('editor');
  await game.press('Space');
  await game.reload();
  expect([await namesIn(game), (await storedIn(game)).map(wallsIn)]).toEqual([['Untitled'], [1]]);

  const other = await game.openBeside();
  for (const tab of [game, other]) await tab.press('ArrowRight', 'Enter').then(() => tab.arriveAt('editor'));
  await game.press('ArrowUp', 'Space', 'Escape');
  await game.arriveAt('workshop');
  await other.press('ArrowDown', 'Space', 'ArrowDown', 'Space');
  await other.step(1);

  expect(await other.caption()).toContain('Another tab changed this draft too');
  expect((await storedIn(other)).map(wallsIn).sort()).toEqual([2, 3]);
  await expect.poll(() => game.step(1).then(() => namesIn(game))).toHaveLength(2);
});

test('a pad duplicates, deletes and undoes, and remixes a level that is won', async () => {
  const game = await openGame('screen=workshop&level=1-2', {
    prepare: (page) => Promise.all([plugInPad(page), storingDrafts([named('<b>Mine</b>')])(page)]),
  });
  const pad = padOf(game);
  async function tap(...buttons: Parameters<typeof pad.tap>[0][]) {
    for (const button of buttons) await pad.tap(button);
    return game.page.locator(':focus').evaluate((control) => control.ariaLabel ?? control.textContent);
  }

  expect([await tap(), await tap('Right', 'Down')]).toEqual(['New map', 'Duplicate <b>Mine</b>']);
  await tap('A');
  expect(await namesIn(game)).toEqual(['<b>Mine</b> copy', '<b>Mine</b>']);
  expect([await tap('Down', 'Right', 'A'), await storedIn(game)]).toEqual([
    'Undo: <b>Mine</b> copy',
    [named('<b>Mine</b>')],
  ]);
  await tap('A');
  expect(await storedIn(game)).toHaveLength(2);

  expect(await game.page.locator('.tag').allTextContents()).toEqual(['Example', 'Example', 'Example', '1-1']);
  expect(await tap('Down', 'Down', 'Right', 'Right')).toMatch(/^Three on Your Tail/);
  await pad.tap('A');
  await game.arriveAt('editor');
  expect([await game.page.textContent('.status b'), (await storedIn(game)).length]).toEqual(['Three on Your Tail', 2]);
});

test('of 200 drafts only those in view are painted, and one that is damaged is shown as such', async () => {
  const drafts = Array.from({ length: 200 }, (_, age) => named(`Map ${age}`));
  const game = await openGame('screen=workshop', { prepare: storingDrafts([...drafts, '{"vers', '{"version":2}']) });
  const painted = () =>
    game.step(4).then(() => game.page.locator('[data-draft]:has([data-painted]) .level-name').allTextContents());

  await expect.poll(painted).toContain('Map 0');
  await game.clickOn('Show 191 more');
  expect((await namesIn(game)).slice(-3)).toEqual(['Map 199', 'A newer draft', 'A damaged draft']);
  await game.button(/^Map 199/).scrollIntoViewIfNeeded();
  await expect.poll(painted).toContain('Map 199');
  expect(await painted()).not.toContain('Map 0');
  expect((await painted()).length).toBeLessThanOrEqual(16);
  expect(await game.coloursInView('[data-draft="199"] canvas')).toBeGreaterThan(50);
});

test('with the storage full, a draft can be downloaded or copied, holds the tab open, and is saved once there is room', async () => {
  const game = await openGame('screen=editor');
  const { page } = game;
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem('other', (localStorage.getItem('other') ?? '') + 'x'.repeat(size));
      } catch {}
    }
  });
  await game.press('Space');
  await game.step(1);
  expect(await game.caption()).toContain("Not saved: this browser's storage is full.");
  await game.press('Escape');
  await game.arriveAt('workshop');

  const [download] = await Promise.all([page.waitForEvent('download'), game.clickOn('Download: Untitled')]);
  const { level } = inspectMap(readFileSync(await download.path()), () => undefined);
  await game.clickOn('Copy: Untitled');
  expect([level!, parseLevel(await page.inputValue('#notice textarea'))].map(wallsIn)).toEqual([1, 1]);

  const [dialog] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(dialog.type()).toBe('beforeunload');
  await dialog.dismiss();

  await page.evaluate(() => localStorage.removeItem('other'));
  await game.clickOn('Duplicate Untitled');
  await game.clickOn('Delete Untitled copy');
  expect([(await storedIn(game)).map(wallsIn), await game.caption()]).toEqual([[1], 'Workshop. 1 draft.']);
});

test('a Tiled map is imported as a draft, and opens in the editor', async () => {
  const game = await openGame('screen=workshop');
  const [chooser] = await Promise.all([game.page.waitForEvent('filechooser'), game.clickOn('Import from Tiled')]);
  await chooser.setFiles('levels/template.tmx');
  await game.arriveAt('editor');
  expect([await game.page.textContent('.status b'), await storedIn(game)]).toMatchObject([
    'My Level',
    [{ name: 'My Level' }],
  ]);
});
