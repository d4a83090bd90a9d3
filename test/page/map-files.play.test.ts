import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { unmappedDependencies } from '../../scripts/vite-plugins/unmapped-dependencies.ts';
import { inspectMap } from '../../src/game/levels/tiled/read-map.ts';
import { GamePage, openGame, openStopped } from '../support/game-page.ts';
import { faultsOfLayout } from '../support/legibility.ts';
import { mapOf } from '../support/save-map.ts';
import { IS_LONG } from '../support/sweep.ts';
import { openTab } from '../support/tab.ts';

const fixture = (name: string) => readFileSync(`test/game/levels/tiled/fixtures/${name}`);
const notice = (game: GamePage) => expect.poll(() => game.page.locator('#notice').textContent(), { timeout: 30_000 });

test('a map chosen in the Workshop is played at once, and only then is the reader loaded', async () => {
  const scripts: string[] = [];
  const game = await openGame('', {
    prepare: async (page) => page.on('request', (request) => scripts.push(request.url())),
  });
  const hasReader = async () => {
    const sources = await Promise.all(
      scripts.filter((url) => url.endsWith('.js')).map(async (url) => (await fetch(url)).text()),
    );
    return sources.some((source) => /zstd|unclosed tag/.test(source));
  };
  await game.choose('Workshop');
  await game.arriveAt('workshop');
  expect(await hasReader()).toBe(false);

  const [chooser] = await Promise.all([game.page.waitForEvent('filechooser'), game.clickOn('Play a file')]);
  await chooser.setFiles('levels/template.tmx');
  await game.stepUntilItSays('My Level');
  expect([await game.screen(), await hasReader()]).toEqual(['level', true]);
});

test('a map dropped in the middle of a level, with its template, leaves the campaign and the save alone', async () => {
  const game = await openGame('level=1-2');
  await game.page.evaluate(() => localStorage.setItem('finite-front/save', 'mine'));
  const before = await game.context();

  await game.drop({ 'sentry.tx': fixture('sentry.tx'), 'river.json': fixture('templates.tmj'), 'art.png': 'not read' });
  await game.stepUntilItSays('Río Run – Zoë’s');
  expect((await game.world()).enemies.filter(({ kind }) => kind === 'sentry')).toHaveLength(3);

  await game.press('Escape');
  await game.stepTo('pause');
  await game.choose('Leave');
  await game.stepTo('title');
  await game.photograph('title-under-way');
  expect(await game.context()).toEqual({ ...before, battle: undefined });
  expect(await game.page.evaluate(() => localStorage.getItem('finite-front/save'))).toBe('mine');
});

test('a map with a fault is imported into the editor, and exported as it was', async () => {
  const buffer = Buffer.from(mapOf('P.c#E', { goal: 'reachExit' }));
  const game = await openGame('screen=workshop');
  const [chooser] = await Promise.all([game.page.waitForEvent('filechooser'), game.clickOn('Import from Tiled')]);
  await chooser.setFiles({ name: 'mine.tmx', mimeType: 'text/xml', buffer });
  await notice(game).toMatch(/^"mine.tmx" is imported, with a fault.*the exit cannot be reached/);
  await game.arriveAt('editor');

  await game.clickOn('Dismiss');
  await game.clickOn('Share');
  const [download] = await Promise.all([game.page.waitForEvent('download'), game.clickOn('Export for Tiled')]);
  expect(inspectMap(readFileSync(await download.path())).level).toEqual(inspectMap(buffer).level!);
});

test('a map dropped while the game loads waits for it', async () => {
  const game = await openStopped('');
  await game.page.waitForFunction(() => window.finiteFront?.game.isRunning);
  await game.drop({ 'mine.tmx': mapOf('P', { name: 'Early', hnt: 'Go' }) });
  await game.page.waitForFunction(() => performance.getEntries().some(({ name }) => name.includes('read-map-files')));
  await game.stepUntilItSays('Early');
  await notice(game).toMatch(/^"mine.tmx" is open, with a warning.*Did you mean "hint"/);
});

test('what cannot be played gets a message, as text, and the game goes on', async () => {
  const game = await openGame('level=1-1');
  await game.drop({ 'mine.tmx': mapOf('P.c').replace('chaser', '&lt;b>chaser&lt;/b>') });
  await notice(game).toMatch(
    /^"mine.tmx" cannot be played. In layer "Things".*"<b>chaser<\/b>" is no enemy.*mean "chaser"/,
  );
  expect(await game.page.locator('#notice b').count()).toBe(0);
  await game.photograph('map-refused');

  for (const [files, words] of [
    [{ 'a.tmx': mapOf('P'), 'b.tmx': mapOf('P') }, /are both maps/],
    [{ 'holiday.jpg': new Uint8Array(5e6) }, /"holiday.jpg" cannot be played. The file has 5.0 MB/],
    [{ 'river.tmx': fixture('templates.tmx') }, /template "sentry.tx" is missing/],
  ] as const) {
    await game.drop(files);
    await notice(game).toMatch(words);
  }

  await game.drop({ 'two.tmx': mapOf('P#*#*', { goal: 'collectAll', '<b>': 1 }) });
  await expect
    .poll(() => game.page.locator('#notice li').allTextContents())
    .toEqual(
      [/tile 2, 0: the star/, /tile 4, 0: the star/, /^Warning: .*"<b>"/].map((line) => expect.stringMatching(line)),
    );

  await game.page.getByRole('button', { name: 'Dismiss' }).click();
  const { tick } = await game.world();
  await game.step(10);
  await notice(game).toBe('');
  expect([await game.screen(), await game.world()]).toMatchObject(['level', { tick: tick + 10, shells: [] }]);
});

test("a map's name is only text, and a long hint is shown whole", async () => {
  const name = '<img src=x onerror=alert(1)>';
  const game = await openGame();
  await game.drop({ 'mine.tmx': mapOf('P...*', { name, hint: 'Wide words. '.repeat(16), time: 1 }) });
  await game.stepUntilItSays(name);
  expect(await game.page.locator('img[src=x]').count()).toBe(0);
  expect(await game.texts()).toContain('Wide words. '.repeat(16).trim());
  expect(await faultsOfLayout(game)).toEqual([]);

  await game.step(90);
  await game.photograph('own-map-beaten');
});

test('a map larger than the screen scrolls with the tank, and the pointer still aims', async () => {
  const rows = Array.from({ length: 128 }, (_, y) =>
    Array.from({ length: 128 }, (_, x) =>
      x === 64 && y === 64 ? 'P' : x % 4 === 2 && y % 4 > 1 ? '#~x'[(x + y * 2) % 3] : '.',
    ).join(''),
  );
  const game = await openGame();
  await game.drop({ 'wide.tmx': mapOf(rows.join(' '), { name: 'Wide' }, { data: 'zlib' }) });
  await game.stepUntilItSays('Wide');

  await game.page.keyboard.down('d');
  await game.step(200);
  await game.page.keyboard.up('d');
  expect((await game.world()).players[0]!.at.x).toBeGreaterThan(75);
  const { x, y } = await game.placeOf('player-hull');
  expect([x, y]).toEqual([expect.closeTo(640, -1), expect.closeTo(392, -1)]);

  await game.page.mouse.move(x - 200, y + 200);
  await game.step(30);
  expect((await game.world()).players[0]!.turret).toEqual({
    x: expect.closeTo(-Math.SQRT1_2, 1),
    y: expect.closeTo(Math.SQRT1_2, 1),
  });
  await game.photograph('own-map-wide');
});

test.runIf(IS_LONG)(
  'in the dev server, saving a map plays it again, and a level can be put into the campaign',
  async () => {
    const root = mkdtempSync(join(tmpdir(), 'dev-'));
    for (const part of [
      'assets',
      'levels',
      'machines',
      'scenes',
      'src',
      'index.html',
      'viewer.html',
      'main.ts',
      'tsconfig.json',
    ]) {
      cpSync(part, join(root, part), { recursive: true });
    }
    symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
    const server = await createServer({
      root,
      configFile: 'vite.config.ts',
      logLevel: 'silent',
      plugins: [unmappedDependencies],
      cacheDir: resolve('.test-output/vite/maps'),
      server: { host: '127.0.0.1', port: 0, fs: { allow: [root, resolve('.')] } },
    });
    onTestFinished(() => server.close().then(() => rmSync(root, { recursive: true })));
    await server.listen();

    const { page, problems } = await openTab(`${server.resolvedUrls!.local[0]}?debug&screen=level`);
    const game = new GamePage(page, problems);
    const says = (words: string) =>
      expect.poll(() => game.texts().catch(() => []), { timeout: 60_000 }).toContain(words);
    let changes = 0;
    server.watcher.on('all', () => changes++);

    /** The watcher drops a change that comes within 50 ms of the last, as no person's would. */
    async function save(name: string, text: string) {
      const before = changes;
      await expect
        .poll(() => changes > before || writeFileSync(join(root, 'levels', name), text), {
          interval: 300,
          timeout: 20_000,
        })
        .toBe(true);
    }
    await says('1-1  Three on Your Tail');

    await save('1-1.tmx', mapOf('...', { name: 'Changed' }));
    await notice(game).toMatch(/^1-1.tmx cannot be played. The map has no player start/);
    await save('1-1.tmx', mapOf('P..', { name: 'Changed' }));
    await says('1-1  Changed');
    expect(page.url()).toContain('level=1-1');

    await save('mine.tmx', mapOf('P..', { name: 'Brand new' }));
    await says('Brand new');

    // Listed before its file is there.
    await save('campaign.json', readFileSync('levels/campaign.json', 'utf8').replace('"1-1", ', '"late", "1-1", '));
    await expect
      .poll(() => page.locator('vite-error-overlay .message').textContent(), { timeout: 30_000 })
      .toMatch(/late.tmx.*no such file/);
    await save('late.tmx', mapOf('P..', { name: 'Late' }));
    await says('1-2  Changed');
    expect(problems.splice(0).filter((problem) => !/status of 500|late\.tmx/.test(problem))).toEqual([]);
  },
);
