import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { playUntilDecided } from '../../tools/bot-at-the-keys.ts';
import { openGame } from '../support/game-page.ts';
import { SAVE_KEY, saveWith, storing, VERSION_1, VERSION_2 } from '../support/saves.ts';

const withSave = (text: string) => ({ prepare: storing({ [SAVE_KEY]: text }) });

test('a win outlasts a reload during its celebration, and New game asks before it erases it', async () => {
  const game = await openGame();
  expect(await game.stored()).toBeNull();
  await game.choose('Play');
  await game.press('Enter');
  await game.stepTo('level');
  await playUntilDecided(game);

  await game.reload();
  await game.choose('Continue');
  expect(await game.texts()).toEqual(expect.arrayContaining(['Next up: 1-2 Round the Corner', '0:30', '1/20']));

  const saved = await game.stored();
  await game.press('Escape');
  await game.settle();
  await game.focusOn('New game');
  await game.page.keyboard.press('Enter');
  await game.press('Enter');
  expect([await game.focused(), await game.stored()]).toEqual(['New game', saved]);

  await game.choose('New game', 'Erase');
  expect(JSON.parse((await game.stored())!).progress).toMatchObject({ won: [], records: {}, score: 0 });
});

test('a save of version 1 is played on, and a damaged one gives way to it', async () => {
  const game = await openGame('', {
    prepare: storing({ [SAVE_KEY]: '{"game":"finite-front",', [`${SAVE_KEY}.last-good`]: VERSION_1 }),
  });
  expect(await game.page.getByRole('alert').textContent()).toMatch(
    /cut off or damaged. The game goes on from the last good/,
  );
  expect(await game.stored(`${SAVE_KEY}.kept-1`)).toBe('{"game":"finite-front",');

  await game.press('Escape');
  expect(await game.notice()).toBeUndefined();
  await game.choose('Continue');
  expect(await game.context()).toMatchObject(JSON.parse(VERSION_1).progress);
  expect(JSON.parse((await game.stored())!)).toMatchObject({ ...JSON.parse(VERSION_1), version: 2 });
});

function blockStorage() {
  Object.defineProperty(window, 'localStorage', {
    get() {
      throw new DOMException('Access is denied.', 'SecurityError');
    },
  });
}

function fillStorage() {
  for (let size = 2 ** 23, count = 0; size >= 1; ) {
    try {
      localStorage.setItem(String(count++), 'x'.repeat(size));
    } catch {
      size /= 2;
    }
  }
}

test.each([
  ['blocked', blockStorage],
  ['full', fillStorage],
])(
  'with storage %s, the game plays, says that it cannot save, and keeps its progress meanwhile',
  async (cause, spoil) => {
    const game = await openGame('', { prepare: (page) => page.addInitScript(spoil) });
    expect(await game.notice()).toContain(`cannot save, because this browser's storage is ${cause}`);
    await game.choose('Play');
    await game.press('Enter');
    await game.stepTo('level');
    expect([await game.notice(), await game.page.textContent('#unsaved')]).toEqual([undefined, 'Cannot save']);

    await game.press('Escape');
    await game.choose('Leave');
    await game.press('Escape');
    await game.settle();
    expect(await game.texts()).toEqual(expect.arrayContaining(['Continue', expect.stringContaining('cannot save')]));
  },
);

test("two tabs keep each other's progress and settings", async () => {
  const first = await openGame();
  const second = await first.openBeside();
  await second.choose('Play');

  await first.choose('Play');
  await first.press('KeyM', 'Enter');
  await first.stepTo('level');
  await playUntilDecided(first);
  await expect.poll(() => second.page.textContent('#muted')).toBe('Sound off');

  // This tab still has no win, and saves its own drive.
  await second.press('ArrowRight');
  expect(JSON.parse((await second.stored())!).progress).toMatchObject({ place: 'camp', won: ['1-1'] });
  await second.press('Escape');
  await second.settle();
  expect((await second.context()).won).toEqual(['1-1']);
});

test('a save goes out as a file and comes back through an editor, and a wrong file changes nothing', async () => {
  const game = await openGame('', withSave(VERSION_2));
  await game.choose('Settings');
  const [download] = await Promise.all([game.page.waitForEvent('download'), game.choose('Export')]);
  const exported = readFileSync(await download.path(), 'utf8');
  expect([download.suggestedFilename(), JSON.parse(exported)]).toEqual([
    'finite-front-save.json',
    JSON.parse(VERSION_2),
  ]);

  for (const [content, cause] of [
    ['<b>hello</b>', 'it is not a Finite Front save'],
    [Buffer.alloc(3e6), 'it is larger than 100 kB, which no save is'],
  ] as const) {
    expect(await game.importSave(content)).toBe(`That file was not imported, because ${cause}. Nothing has changed.`);
    expect(await game.stored()).toBe(VERSION_2);
  }

  expect(await game.importSave(saveWith({ progress: { won: ['1-1'] } }))).toBe(
    'The save is imported, with 1 level won.',
  );
  expect((await game.context()).won).toEqual(['1-1']);
  await game.page.getByRole('button', { name: 'Undo' }).click();
  expect((await game.context()).won).toHaveLength(6);

  await game.importSave(saveWith({ progress: { won: [] } }));
  await game.importSave(Buffer.from(`\uFEFF${exported.replaceAll('\n', '\r\n')}`, 'utf16le'));
  expect(JSON.parse((await game.stored())!)).toEqual(JSON.parse(VERSION_2));

  await game.choose('Back', 'Continue');
  expect(await game.page.getByRole('button', { name: 'Undo' }).count()).toBe(0);
  await game.drop({ 'mine.json': exported });
  await expect
    .poll(() => game.notice(), { timeout: 20_000 })
    .toBe(`"mine.json" is a save. Import it from the title's Settings.`);
});

test.each(['level=1-2', 'seed=3'])('a playtest (%s) uses the settings, and never writes the save', async (query) => {
  const game = await openGame(query, withSave(VERSION_2));
  expect(await game.page.textContent('#muted')).toBe('Sound off');
  for (const key of ['KeyM', 'Enter', 'Enter', 'KeyD']) {
    await game.press(key);
    await game.settle();
  }
  expect(await game.screen()).toBe('level');
  expect(await game.page.evaluate(() => ({ ...localStorage }))).toEqual({ [SAVE_KEY]: VERSION_2 });
});

test('a mistyped address leads on to the saved game', async () => {
  const game = await openGame('level=9-9', withSave(VERSION_2));
  await game.press('Enter');
  await game.finishLoading();
  await game.settle();
  await game.choose('Continue');
  expect(await game.context()).toMatchObject(JSON.parse(VERSION_2).progress);
});
