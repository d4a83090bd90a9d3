import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseLevel, printLevel } from '../../src/game/levels/link/level-link.ts';
import { openGame } from '../support/game-page.ts';

const LINK = readFileSync('test/game/levels/link/fixtures/version-1-proof.txt', 'utf8').trim();

test('a link plays at once with its proven win, is pasted and remixed, and says when it is cut or has faults', async () => {
  const game = await openGame();
  const follow = (hash: string) => game.page.evaluate((hash) => void Object.assign(location, { hash }), hash);
  const level = parseLevel(LINK);

  await follow(LINK.slice(0, 99));
  await expect.poll(() => game.notice()).toMatch(/^That link cannot be opened, because it is cut off/);

  await follow(LINK);
  await game.reload();
  await game.stepUntilItSays('Proven win: 13.77 s  ·  try 1');
  await game.press('Escape');
  await game.choose('Watch the maker');
  await game.step(60);
  expect([await game.screen(), (await game.world()).players[0]!.at]).toEqual([
    'replay',
    expect.not.objectContaining(level.layout.start),
  ]);
  await game.press('Escape');
  await game.settle();
  expect(await game.texts()).not.toContain('Watch the last battle');

  await game.choose('Leave to the title');
  expect(new URL(game.page.url()).hash).toBe('');
  await game.page.context().grantPermissions(['clipboard-write']);
  await game.page.evaluate((code) => navigator.clipboard.writeText(code), printLevel({ ...level, name: '<b>Zoë</b>' }));
  await game.press('ControlOrMeta+v');
  await game.stepUntilItSays('<b>Zoë</b>');
  await game.press('Escape');
  await game.choose('Remix');
  await expect.poll(() => game.settle().then(() => game.screen())).toBe('editor');

  await follow(`#map=${printLevel({ ...level, layout: { ...level.layout, exits: [] } })}`);
  await expect.poll(() => game.notice()).toMatch(/^That map cannot be played yet\. .*exit/);
});
