import { expect, test } from 'vitest';
import { openGame, visit } from '../support/game-page.ts';

const SCREENS = {
  title: 'Drive. Aim. Bank your shells round corners.',
  upgrade: 'Camp',
  map: 'Base Camp',
  crossing: 'Sailing to Ember Island',
  level: '1-1  Three on Your Tail',
  miniGame: 'Gunnery Range',
  pause: 'Paused',
  settings: 'Controls',
  gameOver: 'GAME OVER',
  end: 'VICTORY!',
  error: 'Something went wrong',
};

test.each(Object.entries(SCREENS))('?screen=%s starts there, and writes no save', async (screen, words) => {
  const game = await openGame(`screen=${screen}`);
  await game.step(30);

  expect(await game.screen()).toBe(screen);
  expect(await game.texts()).toContain(words);
  expect(await game.page.evaluate(() => localStorage.length)).toBe(0);
  await game.photograph(screen);
});

test('?screen=loading shows the loading screen for as long as files are on their way', async () => {
  let release = () => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  const game = await visit('screen=loading&debug', {
    prepare: (page) => page.route('**/lilita-*', (route) => held.then(() => route.continue())),
  });

  await expect.poll(() => game.texts(), { timeout: 20_000 }).toEqual(['Rolling out…']);
  expect(await game.screen()).toBe('loading');
  await game.photograph('loading');

  release();
  await game.finishLoading();
  expect(await game.screen()).toBe('title');
});

test.each([
  ['1-2', 'destroyAll', ['1-1']],
  ['1-3', 'reachExit', ['1-1', '1-2']],
])('?level=%s starts in that level, with its countdown running', async (id, goal, won) => {
  const game = await openGame(`level=${id}`);
  await game.step(180);

  expect((await game.world()).level.goal).toBe(goal);
  expect(await game.context()).toMatchObject({ won, lives: 3 });
  expect(await game.texts()).toContain('1:27');
});

test('a wrong name lists the right ones, as text, and leaves a way into the game', async () => {
  const game = await openGame(`screen=${encodeURIComponent('<img src=x>')}`);
  const message =
    'The address asks for ?screen=<img src=x>, but it must be one of: ' +
    'loading, title, join, workshop, editor, expedition, upgrade, roads, summary, map, crossing, level, miniGame, pause, settings, gameOver, end, replay, error.';

  expect(await game.screen()).toBe('error');
  expect(await game.texts()).toContain(message);
  expect(await game.page.getByRole('alert').textContent()).toBe(message);

  await game.press('Enter');
  await game.finishLoading();
  await game.stepTo('title');
  expect(await game.page.getByRole('alert').textContent()).toBe('');
});

test.each([
  ['', 'Canvas', 1],
  ['renderer=webgl', 'WebGL', 2],
])('without a GPU, "?%s" draws with %s', async (query, name, type) => {
  const game = await openGame(`screen=level&${query}`);
  await game.step(200);
  expect(await game.page.evaluate(() => window.finiteFront!.game.renderer.type)).toBe(type);
  await game.photograph(`renderer-${name}`);
});
