import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { type GamePage, openGame } from '../support/game-page.ts';
import { type Answer, builtFiles, type Files, startHost } from '../support/host.ts';
import { sweep } from '../support/sweep.ts';

/** The same game with another title, and its stylesheet under another name. */
function newBuild(): Files {
  const hashOf = (content: Buffer | string) => createHash('sha256').update(content).digest('base64');
  const old = builtFiles();
  const sheet = Object.keys(old).find((path) => path.endsWith('.css'))!;
  const { [sheet]: styles, ...rest } = old;
  const html = String(old['index.html']).replace('<title>', '<title>New ').replace(sheet, 'new.css');
  const worker = String(old['sw.js'])
    .replace(hashOf(old['index.html']!), hashOf(html))
    .replace(sheet, 'new.css')
    .replace('"name":"', '"name":"new');
  return { ...rest, 'index.html': html, 'new.css': styles!, 'sw.js': worker };
}

async function openOnHost() {
  const host = await startHost();
  const game = await openGame('', { url: host.url, serviceWorkers: 'allow' });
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

  host.files = { ...newBuild(), 'index.html': builtFiles()['index.html']! };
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

/** How many workers there are, and how many files each cache holds. */
function stored({ page }: GamePage) {
  return page.evaluate(async () => ({
    workers: (await navigator.serviceWorker.getRegistrations()).length,
    caches: await Promise.all(
      (await caches.keys()).map(async (name) => (await (await caches.open(name)).keys()).length),
    ),
  }));
}

const OTHER_ANSWERS: [string, Answer][] = [
  ['404', [404]],
  ['403', [403]],
  ['410', [410]],
  ['a redirect', [301, { location: '/elsewhere.js' }]],
  ['a page', [200, { 'content-type': 'text/html' }, '<p>finite-front was here']],
  ["another site's worker", [200, { 'content-type': 'text/javascript' }, '// Nothing']],
];

test.each(sweep(OTHER_ANSWERS.slice(0, 1), OTHER_ANSWERS))(
  'it gives way, and its cache goes, when the host answers for it with %s',
  async (_name, answer) => {
    const { host, game } = await openOnHost();
    await game.page.evaluate(() => caches.open('another app'));
    host.files = { 'index.html': '<title>Another site</title><link rel="icon" href="data:,">' };
    host.intercept = (path) => (path === 'sw.js' ? answer : undefined);
    await game.reload();
    await game.page.getByText('The game is no longer at this address').waitFor();
    expect(await stored(game)).toEqual({ workers: 0, caches: [0] });

    await game.page.reload();
    expect(await game.page.title()).toBe('Another site');
    expect(game.problems.splice(0).filter((problem) => !/\b4\d\d\b|redirect|MIME/.test(problem))).toEqual([]);
  },
);

test('it stays while the host is in trouble', async () => {
  const { host, game } = await openOnHost();
  const whole = await stored(game);
  let asked = 0;
  host.intercept = () => [++asked && 503];
  await game.reload();

  // The page asks, and goes on to the browser's own update only if the game has not gone.
  await expect.poll(() => asked, { timeout: 20_000 }).toBeGreaterThanOrEqual(2);
  expect([await stored(game), await game.notice()]).toEqual([whole, undefined]);
  await game.page.close();
  expect(game.problems.splice(0).filter((problem) => !problem.includes('503'))).toEqual([]);
});

test.each([
  ['all of its cache', 'caches.delete(name)'],
  ['a part of it', "caches.open(name).then((cache) => cache.delete('index.html'))"],
])('when another app clears %s, the next visit fills it again', async (_name, clear) => {
  const { game } = await openOnHost();
  const whole = await stored(game);
  await game.page.evaluate(`caches.keys().then(([name]) => ${clear})`);
  expect(await stored(game)).not.toEqual(whole);

  await game.reload();
  await expect.poll(() => stored(game), { timeout: 20_000 }).toEqual(whole);
});
