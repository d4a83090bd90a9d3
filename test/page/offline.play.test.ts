import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { type GamePage, openGame } from '../support/game-page.ts';

const BUILD = '.test-output/game';
const FOLDER = '/games/finite-front/';
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

type Files = Record<string, Buffer | string>;

function oldBuild(): Files {
  const paths = readdirSync(BUILD, { recursive: true, encoding: 'utf8' }).filter((path) =>
    statSync(join(BUILD, path)).isFile(),
  );
  return Object.fromEntries(paths.map((path) => [path.replaceAll('\\', '/'), readFileSync(join(BUILD, path))]));
}

/** The same game with another title, and its stylesheet under another name. */
function newBuild(): Files {
  const hashOf = (content: Buffer | string) => createHash('sha256').update(content).digest('base64');
  const old = oldBuild();
  const sheet = Object.keys(old).find((path) => path.endsWith('.css'))!;
  const { [sheet]: styles, ...rest } = old;
  const html = String(old['index.html']).replace('<title>', '<title>New ').replace(sheet, 'new.css');
  const worker = String(old['sw.js'])
    .replace(hashOf(old['index.html']!), hashOf(html))
    .replace(sheet, 'new.css')
    .replace('"name":"', '"name":"new');
  return { ...rest, 'index.html': html, 'new.css': styles!, 'sw.js': worker };
}

/** A static host, with the game in a sub-folder. With no files, it drops every connection. */
async function openOnHost() {
  const host: { files: Files | undefined } = { files: oldBuild() };
  const server = createServer(({ url = '' }, response) => {
    if (!host.files) return void response.destroy();
    const path = url.replace(FOLDER, '').split('?')[0] || 'index.html';
    const body = url.startsWith(FOLDER) ? host.files[path] : undefined;
    response
      .writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' })
      .end(body);
  });
  await new Promise<void>((done) => server.listen(0, '127.0.0.1', done));
  onTestFinished(() => void server.close().closeAllConnections());

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`;
  const game = await openGame('', { url, serviceWorkers: 'allow' });
  await game.page.waitForFunction(() => navigator.serviceWorker.controller);
  return { host, game };
}

/** Has the browser look for an update, and says how that ended. */
function fetchUpdate({ page }: GamePage) {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = (registration.installing ?? registration.waiting)!;
    if (worker.state === 'installing') await new Promise((done) => worker.addEventListener('statechange', done));
    return worker.state;
  });
}

test('after one visit to a sub-folder, the game can be installed, and plays and is inspected with no network', async () => {
  const { host, game } = await openOnHost();
  const session = await game.page.context().newCDPSession(game.page);
  const { errors, data } = await session.send('Page.getAppManifest');
  const { icons, display } = JSON.parse(data!);
  expect([errors, display]).toEqual([[], 'fullscreen']);
  for (const { src, sizes } of icons)
    expect(`${(host.files![src] as Buffer).readUInt32BE(16)}x${(host.files![src] as Buffer).readUInt32BE(20)}`).toBe(
      sizes,
    );

  host.files = undefined;
  await game.page.goto(`${game.page.url()}&level=1-2`);
  await game.finishLoading();
  await game.press('Space', 'Backquote');
  await game.page.locator('[data-state]').first().waitFor();
  expect(await game.screen()).toBe('level');
  expect(game.problems.splice(0).filter((problem) => !/fetching the script|ERR_EMPTY_RESPONSE/.test(problem))).toEqual(
    [],
  );
});

test('an update that is half there is refused, and a whole one waits until no level is played', async () => {
  const { host, game } = await openOnHost();
  await game.choose('Play');
  await game.press('Enter');
  await game.stepTo('level');

  host.files = { ...newBuild(), 'index.html': oldBuild()['index.html']! };
  expect(await fetchUpdate(game)).toBe('redundant');
  expect(game.problems.splice(0).filter((problem) => !/integrity|digest/i.test(problem))).toEqual([]);
  host.files = newBuild();
  expect(await fetchUpdate(game)).toBe('installed');

  // The host no longer has the old stylesheet, which this needs.
  const second = await game.openBeside();
  expect([await second.page.title(), await second.screen(), await game.screen()]).toEqual([
    'Finite Front',
    'title',
    'level',
  ]);
  await second.page.close();
  const newest = game.page.context().serviceWorkers().at(-1)!;
  await expect
    .poll(() => newest.evaluate('clients.matchAll({ includeUncontrolled: true }).then((tabs) => tabs.length)'))
    .toBe(1);

  await game.page.reload();
  await game.page.waitForFunction(() => {
    if (window.finiteFront?.game.isRunning) window.finiteFront.step(1);
    return document.title === 'New Finite Front' && document.documentElement.dataset.screen === 'title';
  });
  expect(await game.texts()).toContain('Continue');
  await expect
    .poll(() => game.page.evaluate(() => caches.keys()), { timeout: 20_000 })
    .toEqual([expect.stringContaining(' newsha256')]);
});

test('it gives way when something else is served at its address', async () => {
  const { host, game } = await openOnHost();
  host.files = { 'index.html': '<title>Another site</title><link rel="icon" href="data:,">' };
  await game.reload();
  await expect
    .poll(() => game.page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length))
    .toBe(0);

  await game.page.reload();
  expect(await game.page.title()).toBe('Another site');
  expect(game.problems.splice(0).filter((problem) => !problem.includes('404'))).toEqual([]);
});
