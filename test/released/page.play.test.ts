import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openGame } from '../support/game-page.ts';
import { openInspector } from '../support/inspector-page.ts';
import { SAVE_KEY, storing } from '../support/saves.ts';
import { sweep } from '../support/sweep.ts';

const FIXTURES = 'test/released/fixtures/0.1';
const fixture = (name: string) => readFileSync(`${FIXTURES}/${name}`, 'utf8');

test('every released URL parameter leads where it did, and none writes a save', async () => {
  const game = await openGame();
  const { origin } = new URL(game.page.url());

  const released = [
    ['screen=loading', 'title', /^Finite Front/],
    ['screen=title', 'title', /^Finite Front/],
    ['screen=map', 'map', /^Map: Clover Fields/],
    ['screen=level', 'level', /^1-1 +Three on Your Tail/],
    ['screen=miniGame', 'miniGame', /^Gunnery Range/],
    ['screen=pause', 'pause', /^Paused/],
    ['screen=settings', 'settings', /^Settings/],
    ['screen=gameOver', 'gameOver', /^Game over/],
    ['screen=end', 'end', /^VICTORY/],
    ['screen=error', 'error', /^Something went wrong/],
    ['level=4-5', 'level', /^4-5 +The Marshal/],
    ['level=3-3&screen=map', 'map', /^Map: Glass Peaks.*3-3 The Long Slide/],
    ['level=2-2&screen=gameOver', 'gameOver', /2-2 Tread Lightly/],
    ['miniGame=demolition-yard', 'miniGame', /^Demolition Yard/],
    ['miniGame=star-rink&level=3-2', 'miniGame', /^Star Rink/],
    ['miniGame=gunnery-range&renderer=canvas', 'miniGame', /^Gunnery Range/],
    ['level=1-2&renderer=webgl', 'level', /^1-2/],
    ['level=9-9', 'error', /must be one of/],
  ] as const;

  // `address.play.test.ts` opens each plain `?screen=` too.
  for (const [query, screen, caption] of sweep(
    released.filter(([query]) => !query.startsWith('screen=')),
    [...released],
  )) {
    await game.page.goto(`${origin}/?${query}&debug`);
    await game.finishLoading();
    await game.settle();
    expect([query, await game.screen(), await game.caption()]).toEqual([query, screen, expect.stringMatching(caption)]);
  }
  expect(await game.stored()).toBeNull();
});

test('?seed= gives the battle that it gave', async () => {
  const game = await openGame('level=2-3&seed=7');
  await game.step(300);
  const { tick, enemies, seed } = await game.world();
  expect([tick, enemies[0]!.at, seed]).toEqual([301, { x: 5.960811153729789, y: 2.648822470293651 }, -718_043_058]);
});

test('a save opens whole, and its keys do what they did', async () => {
  const { progress, settings } = JSON.parse(fixture('save.json'));
  const game = await openGame('', { prepare: storing({ [SAVE_KEY]: fixture('save.json') }) });
  await game.choose('Continue');
  expect([await game.notice(), await game.context()]).toEqual([undefined, expect.objectContaining(progress)]);

  await game.press('Enter');
  await game.stepTo('level');
  // This player lays mines with R.
  await game.press('KeyR');
  await game.step(30);
  expect((await game.world()).mines).toHaveLength(1);
  expect(JSON.parse((await game.stored())!)).toMatchObject({
    progress: { ...progress, attempt: progress.attempt + 1 },
    settings,
  });
});

test('a trace opens, and each of its moments shows what it showed', async () => {
  // In a smaller window, the docked game is too small for its prompts.
  const { game, dock } = await openInspector('', { viewport: { width: 1920, height: 1080 } });
  await dock.click('Freeze');
  const [chooser] = await Promise.all([game.page.waitForEvent('filechooser'), dock.button('Import trace').click()]);
  await chooser.setFiles(`${FIXTURES}/trace.json`);
  await dock.says(/^Imported 53 events\. The game is at entry 53, and its scenes start afresh\.$/);

  const moments: ({ screen: string; words: string[] } | null)[] = JSON.parse(fixture('trace-screens.json'));
  for (const [index, moment] of moments.entries()) {
    // The loading screen moves on by itself.
    if (!moment) continue;
    await game.page.locator('.entry').nth(index).dispatchEvent('click');
    await game.settle();
    expect([index, await game.screen(), await game.texts()]).toEqual([
      index,
      moment.screen,
      expect.arrayContaining(moment.words),
    ]);
  }
});

test('a trace opens with its keys sorted, which changes the order of parallel states', async () => {
  const sorted = (_key: string, value: any) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  const { game, dock } = await openInspector();
  const [chooser] = await Promise.all([game.page.waitForEvent('filechooser'), dock.button('Import trace').click()]);
  const buffer = Buffer.from(JSON.stringify(JSON.parse(fixture('trace.json')), sorted));
  await chooser.setFiles({ name: 'sorted.json', mimeType: 'application/json', buffer });
  await expect.poll(() => game.page.locator('.notice').textContent()).toMatch(/^Imported \d+ events/);
});
