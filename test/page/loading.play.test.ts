import { expect, test } from 'vitest';
import { visit } from '../support/game-page.ts';

// Without `?debug`, as a player has it.

test('the title takes input before the art has come, the next screen waits for it, and the other modes stay away', async () => {
  const asked: string[] = [];
  const { promise: released, resolve: release } = withResolvers();
  const game = await visit('', {
    prepare: (page) =>
      page.route('**/*.js', async (route) => {
        asked.push(route.request().url());
        if (route.request().url().includes('main-part')) await released;
        await route.continue();
      }),
  });
  const { page } = game;

  await page.waitForSelector('html[data-screen=title] .title.bare');
  await page.keyboard.press('Enter');
  await page.waitForSelector('.title', { state: 'detached' });
  expect(await game.screen()).toBe('title');
  release();
  await page.waitForSelector('html[data-screen=map]');
  await page.keyboard.press('Enter');
  await page.waitForSelector('html[data-screen=level]');
  expect(asked.filter((url) => /workshop|expedition|leg-scene/.test(url))).toEqual([]);
});

test('if the art does not come, the error screen names it, and offers a reload', async () => {
  const game = await visit('', { prepare: (page) => page.route('**/main-part*', (route) => route.abort()) });
  const { page } = game;

  await page.waitForSelector('html[data-screen=title]');
  await page.keyboard.press('Enter');
  await page.waitForSelector('html[data-screen=error]');
  expect(await page.locator('#fault').textContent()).toContain('the art and the levels');
  expect(game.problems.splice(0).join()).toContain('ERR_FAILED');

  await page.unroute('**/main-part*');
  await page.getByRole('button', { name: 'Reload the page' }).click();
  await page.waitForSelector('html[data-screen=title] .title:not(.bare)');
});

test('the art and the levels are one file, so they come at the next try once the line is back', async () => {
  const game = await visit('', { prepare: (page) => page.route('**/main-part*', (route) => route.abort()) });
  const { page } = game;
  await page.waitForSelector('html[data-screen=title]');
  await page.keyboard.press('Enter');
  await page.waitForSelector('html[data-screen=error]');
  expect(game.problems.splice(0).join()).toContain('ERR_FAILED');

  const asked: string[] = [];
  await page.unroute('**/main-part*');
  page.on('request', (request) => request.url().includes('.js') && asked.push(request.url()));
  await page.getByRole('button', { name: 'Back to the game' }).click();
  await page.waitForSelector('html[data-screen=title] .title:not(.bare)');
  expect(asked).toEqual([expect.stringContaining('main-part')]);
});

function withResolvers() {
  let resolve = () => {};
  const promise = new Promise<void>((done) => {
    resolve = done;
  });
  return { promise, resolve };
}
