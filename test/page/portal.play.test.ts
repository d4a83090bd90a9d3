import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import puppeteer from 'puppeteer-core';
import { describe, expect, inject, onTestFinished, test } from 'vitest';
import { openGame } from '../support/game-page.ts';
import { startHost } from '../support/host.ts';
import { SAVE_KEY, storing, VERSION_2 } from '../support/saves.ts';
import { openTab } from '../support/tab.ts';

const PATIENCE = { timeout: 30_000 };

/** Playwright makes every frame believe that it has the focus, so these tests use Puppeteer. */
async function openPortal(query: string) {
  const host = await startHost();
  const browser = await puppeteer.launch({
    executablePath: inject('chromiumPath'),
    args: ['--no-sandbox', '--disable-background-networking'],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setViewport({ width: 1100, height: 600 });
  await page.goto(host.portal(`${query}&debug`));

  const frame = page.frames()[1]!;
  await frame.waitForSelector('html:not([data-screen=loading])');
  async function screen() {
    await frame.evaluate('finiteFront.step(25)');
    return frame.evaluate('document.documentElement.dataset.screen');
  }
  return { page, frame, screen, comment: () => page.$eval('textarea', ({ value }) => value) };
}

describe("in a portal's frame", () => {
  test('the game takes the keys only when it is clicked, and never takes them back', async () => {
    const { page, frame, screen, comment } = await openPortal('');
    async function type(words: string) {
      for (const letter of words) {
        await page.keyboard.type(letter);
        await screen();
      }
    }

    await type('a b');
    expect([await comment(), await screen()]).toEqual(['a b', 'title']);
    expect(await frame.$eval('.prompts', ({ textContent }) => textContent)).toContain('the game to use the keys');

    await page.mouse.click(60, 200);
    for (const next of ['map', 'level']) {
      await screen();
      await page.keyboard.press('Enter');
      expect(await screen()).toBe(next);
    }

    await page.click('textarea');
    await page.keyboard.press('End');
    await type(' c d ');
    expect([await comment(), await screen()]).toEqual(['a b c d ', 'pause']);

    await page.mouse.click(60, 200);
    await screen();
    await page.keyboard.press('Enter');
    expect(await screen()).toBe('level');
  });

  test('the wheel scrolls the host page, and the keys of the game and its menus do not', async () => {
    const { page, screen } = await openPortal('screen=level');
    await page.mouse.click(400, 300);
    await page.evaluate('scrollTo(0, 200)');

    for (const key of [
      'Space',
      'ArrowDown',
      'ArrowUp',
      'PageDown',
      'Escape',
      'ArrowDown',
      'ArrowDown',
      'Enter',
      'ArrowUp',
      'ArrowDown',
      'Backspace',
      'KeyP',
    ] as const) {
      await page.keyboard.press(key);
      await screen();
    }
    expect([await page.evaluate('scrollY'), await screen()]).toEqual([200, 'level']);

    await page.mouse.move(400, 100);
    await page.mouse.wheel({ deltaY: 100 });
    await expect.poll(() => page.evaluate('scrollY'), PATIENCE).toBe(300);
  });
});

describe('where it cannot start', () => {
  async function wordsIn(address: string, options = {}) {
    const { page, problems } = await openTab(address, options);
    await page.waitForLoadState();
    const frame = page.frames().at(-1)!;
    const words = await frame.locator('#loading').innerText();
    expect(await frame.locator('#loading').isVisible()).toBe(true);
    // The browser has logged what it refused.
    await page.close();
    problems.length = 0;
    return words;
  }

  test('from a file, it says to serve the folder', async () => {
    expect(await wordsIn(pathToFileURL(resolve('.test-output/game/index.html')).href)).toMatch(
      /from a file.*web server/,
    );
  });

  test.each([
    ['sandbox="allow-scripts"', /does not allow its scripts. Open it in its own tab:\s+http:\/\/127/],
    ['sandbox', /needs JavaScript, which is not allowed here/],
  ])('in a frame with %s, it says what to do', async (attributes, words) => {
    expect(await wordsIn((await startHost()).portal('', attributes))).toMatch(words);
  });

  test.each([
    ['its script is missing', /index-.*\.js/, [404], /did not arrive.*reload/],
    ['a part of its script is', /rolldown-runtime/, [503], /did not arrive/],
    ['its styles are', /\.css/, [404], /did not arrive/],
    [
      'the browser is too old for its script',
      /index-.*\.js/,
      [200, { 'content-type': 'text/javascript' }, 'a ?! b'],
      /could not run it \(.*SyntaxError.*Try a newer/,
    ],
  ])('when %s, it says so', async (_name, path, answer: any, words) => {
    const host = await startHost();
    host.intercept = (asked) => (path.test(asked) ? answer : undefined);
    expect(await wordsIn(host.url)).toMatch(words);
  });
});

test('in a strict sandbox it plays if the host lets its scripts in, and the save can be taken as text', async () => {
  const host = await startHost();
  host.headers = { 'access-control-allow-origin': '*' };
  const { page, problems } = await openTab(host.portal('', 'sandbox="allow-scripts"'));
  const game = page.frameLocator('iframe');

  await game.getByText('The game cannot save').waitFor();
  for (const name of ['Dismiss', 'Settings', 'Export the save', 'Copy as text', 'Copy'])
    await game.getByRole('button', { name, exact: true }).click();
  await game.getByText('Your save is copied').waitFor();

  await page.locator('textarea').press('ControlOrMeta+v');
  expect(JSON.parse(await page.locator('textarea').inputValue())).toMatchObject({ game: 'finite-front' });
  expect(problems.splice(0).filter((problem) => !/^request|Download is disallowed/.test(problem))).toEqual([]);
});

test('a save is pasted as text, a wrong text is kept for mending, and typing plays nothing', async () => {
  const game = await openGame('');
  await game.choose('Settings', 'Paste a save');
  await game.page.keyboard.type('m` x');
  await game.press('Backspace');
  await game.page.getByRole('button', { name: 'Import', exact: true }).click();
  expect([
    await game.notice(),
    await game.page.inputValue('textarea'),
    await game.screen(),
    await game.stored(),
  ]).toEqual([
    'That text was not imported, because it is not a Finite Front save. Nothing has changed.',
    'm` ',
    'settings',
    null,
  ]);

  await game.page.fill('textarea', `\n ${readFileSync('test/game/save/fixtures/version-1.json', 'utf8')}`);
  await game.page.getByRole('button', { name: 'Import', exact: true }).click();
  expect([await game.notice(), (await game.context()).score]).toEqual([
    'The save is imported, with 6 levels won.',
    12_450,
  ]);
});

describe('lasting storage', () => {
  const browser = (vendor: string, grants: boolean, entries: Record<string, string>) => async (page: Page) => {
    await storing(entries)(page);
    await page.addInitScript(`
      Object.defineProperty(navigator, 'vendor', { value: '${vendor}' });
      navigator.storage.persist = async () => (window.wasAsked = true) && ${grants};`);
  };
  const SAFARI = 'Apple Computer, Inc.';

  test('is asked for, and where Safari refuses, a player with something to lose is told once', async () => {
    const game = await openGame('', { prepare: browser(SAFARI, false, { [SAVE_KEY]: VERSION_2 }) });
    expect(await game.notice()).toContain('erases your progress after a week away');
    const [download] = await Promise.all([
      game.page.waitForEvent('download'),
      game.page.getByRole('button', { name: 'Export' }).click(),
    ]);
    expect(download.suggestedFilename()).toBe('finite-front-save.json');

    await game.reload();
    expect([await game.page.evaluate('wasAsked'), await game.notice()]).toEqual([true, undefined]);
  });

  test.each([
    ['it is granted', SAFARI, true, { [SAVE_KEY]: VERSION_2 }],
    ['nothing has been won', SAFARI, false, {}],
    ['the browser keeps saves anyway', 'Google Inc.', false, { [SAVE_KEY]: VERSION_2 }],
  ])('is not spoken of if %s', async (_name, vendor, grants, entries) => {
    const game = await openGame('', { prepare: browser(vendor, grants, entries) });
    expect([await game.page.evaluate('wasAsked'), await game.notice()]).toEqual([true, undefined]);
  });
});

test.each([
  ['slow', 'Apple GPU', 5, false],
  ['quick', 'Apple GPU', 0, true],
  ['quick, but says that it is software', 'llvmpipe', 0, false],
])('WebGL that is %s decides the renderer', async (_name, name, msForALayer, isWebGl) => {
  // Time passes only by what is drawn.
  const script = `{
    const gl = WebGLRenderingContext.prototype;
    const { getParameter, drawArrays } = gl;
    let now = 0;
    performance.now = () => now;
    gl.getParameter = function (which) { return which === 0x9246 ? '${name}' : getParameter.call(this, which); };
    gl.drawArrays = function (...args) { now += ${msForALayer}; drawArrays.apply(this, args); };
  }`;
  const game = await openGame('', { prepare: (page) => page.addInitScript(script) });
  expect(await game.page.evaluate('"gl" in finiteFront.game.renderer')).toBe(isWebGl);
});

test('a part of the game that failed to load once is asked for again', async () => {
  let failures = 1;
  const game = await openGame('', {
    prepare: (page) =>
      page.route('**/read-map-files-*', (route) => (failures-- > 0 ? route.abort() : route.continue())),
  });
  const map = { 'mine.tmx': readFileSync('levels/1-1.tmx') };
  await game.drop(map);
  await expect.poll(() => game.notice(), PATIENCE).toContain('could not be opened');
  await game.drop(map);
  await game.stepUntilItSays('Three on Your Tail');
  expect(game.problems.splice(0).filter((problem) => !problem.includes('ERR_FAILED'))).toEqual([]);
});
