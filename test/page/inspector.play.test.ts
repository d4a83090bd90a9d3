import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openGame } from '../support/game-page.ts';
import { InspectorPage, openInspector } from '../support/inspector-page.ts';
import { holds, overlap } from '../support/overlaps.ts';
import { SAVE_KEY, storing, VERSION_1 } from '../support/saves.ts';

const IN_LEVEL = ['play.mode.campaign.PLAYING', 'play.clock'];

test('clicks step the game from title to map to level and back, by button, by arrow and through the log', async () => {
  const { game, dock } = await openInspector();
  await dock.click('confirm');
  expect(await game.screen()).toBe('map');
  await dock.click('map.standing: confirm [standsOnRegion] → play.mode.campaign');
  expect(await game.screen()).toBe('level');
  await dock.lights(...IN_LEVEL);

  await dock.click('leaveToMap');
  await dock.says(/^leaveToMap was blocked by isPaused/);
  await dock.click('pause', 'leaveToMap', 'back');
  expect(await game.screen()).toBe('title');

  await dock.click('Step back', 'Step back', 'Step back');
  await dock.says(/a level's world restarts/);
  expect([await game.screen(), await game.scenes()]).toEqual(['level', ['play.mode.campaign']]);
  await dock.click('Step forward');
  expect(await game.screen()).toBe('pause');

  await game.page.locator('.entry', { hasText: 'confirm → map.standing' }).click();
  await game.stepTo('map');
  await dock.lights('map');
});

test('at 1440×900 the whole chart can be read beside the game', async () => {
  const { game, dock } = await openInspector();
  await dock.click('confirm', 'confirm');
  await game.step(200);
  await dock.click('scored', 'died', 'Fire now: after respawn');
  await game.step(260);
  await dock.lists('[role=timer]', [/^25\./]);
  await dock.isDrawn();
  await game.photograph('inspector');

  const boxOf = async (part: string) => (await game.page.locator(part).boundingBox())!;
  const [canvas, chart, panels, drawing] = await Promise.all(
    ['#frame canvas', '.viewport', '.panels', '.drawing'].map(boxOf),
  );
  expect([overlap(canvas!, chart!), overlap(canvas!, panels!), holds(chart!, drawing!)]).toEqual([false, false, true]);
  expect(canvas!.width).toBeGreaterThan(450);

  const letters = await game.page
    .locator('.drawing text')
    .evaluateAll((texts: SVGGraphicsElement[]) =>
      texts.map((text) => Number.parseFloat(getComputedStyle(text).fontSize) * text.getCTM()!.a),
    );
  expect(Math.min(...letters)).toBeGreaterThanOrEqual(10);
});

test('at 1280×720 the title menu is whole, no toolbar wraps, and the main flow is in view', async () => {
  const { game, dock } = await openInspector('', { viewport: { width: 1280, height: 720 } });
  await dock.isDrawn();
  const boxesOf = (parts: string) =>
    game.page.locator(parts).evaluateAll((all) => all.map((part) => part.getBoundingClientRect().toJSON()));
  const [[pane], [chart]] = await Promise.all(['.game-pane', '.viewport'].map(boxesOf));

  expect((await boxesOf('#game button')).map((button) => holds(pane, button))).toEqual(Array(5).fill(true));
  expect(Math.max(...(await boxesOf('.toolbar')).map(({ height }) => height))).toBeLessThan(40);
  expect((await boxesOf('.state.main')).map((state) => holds(chart, state))).toEqual(Array(6).fill(true));
  await dock.lists('.label.main text.trigger', ['loaded', 'confirm', 'confirm', 'after respawn', 'giveUp']);
});

test('the backquote key loads, shows and hides it, and the canvas makes room', async () => {
  const scripts: string[] = [];
  const game = await openGame('', {
    prepare: async (page) =>
      page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.url())),
  });
  const width = async () => {
    await game.step(1);
    return (await game.page.locator('#frame canvas').boundingBox())!.width;
  };
  const loaded = async (words: string) => {
    const sources = await Promise.all(scripts.map(async (url) => (await fetch(url)).text()));
    return sources.some((source) => source.includes(words));
  };
  const parts = () => Promise.all(['Advance one frame', 'predictableActionArguments'].map(loaded));
  expect(await parts()).toEqual([false, false]);

  await game.press('Backquote');
  await new InspectorPage(game.page, game).lights('title');
  expect(await width()).toBeLessThan(500);
  expect(await parts()).toEqual([true, false]);

  await game.page.getByRole('button', { name: 'Freeze' }).click();
  await game.press('Backquote');
  expect(await width()).toBe(1280);
  await game.press('Enter');
  await game.stepTo('map');

  await game.press('Backquote');
  await new InspectorPage(game.page, game).lights('map');
  expect(await game.page.getByRole('button', { name: 'Freeze' }).getAttribute('aria-pressed')).toBe('false');
});

test('time can be frozen, advanced a frame and cut short', async () => {
  const { game, dock } = await openInspector('level=1-1');
  await dock.click('Freeze');
  const { tick } = await game.world();
  const left = (30 - tick / 60).toFixed(2);
  await game.step(120);
  await dock.lists('[role=timer]', [`${left} s`]);

  await dock.button('play.mode.campaign.PLAYING: after countdown [otherwise] → play.mode.campaign.LOST').click();
  await dock.says(/^Nothing was sent: after countdown would now take another arrow/);

  await dock.click('Advance one frame');
  expect((await game.world()).tick).toBe(tick + 1);
  await dock.click('Fire now: after countdown');
  expect(await game.texts()).toContain('You held out!');

  await dock.click('Step back', 'died');
  expect(await game.texts()).toContain('Knocked out!');
});

test('the log tells input, timer, scripted and inspector events apart', async () => {
  const { game, dock } = await openInspector('screen=map');
  await game.press('Enter');
  await game.stepTo('level');
  await game.stepUntilStateChanges(1800);
  await game.stepUntilStateChanges(60);
  await dock.click('won');

  const sources = await game.page.locator('.entry [data-source]').allTextContents();
  expect(sources.slice(-4)).toEqual(['input', 'scripted', 'timer', 'inspector']);
  await dock.lists('.entry:has-text("died") .changes', ['lives: 3 → 2']);
});

test('it works by keyboard alone, and its keys do not reach the game until Escape', async () => {
  const { game, dock } = await openInspector('screen=map');
  const { keyboard } = game.page;
  const focused = () =>
    game.page.locator('.inspector :focus').evaluate((element) => element.ariaLabel ?? element.textContent);
  async function tabTo(name: string, key = 'Tab') {
    for (let tabs = 0; tabs < 60; tabs++) {
      await keyboard.press(key);
      if ((await game.page.locator('.inspector :focus').count()) > 0 && (await focused()) === name) return;
    }
    throw new Error(`Tab never reaches "${name}".`);
  }
  async function hold(key: string) {
    await keyboard.down(key);
    await game.step(15);
    await keyboard.up(key);
    return (await game.world()).players[0]!.at;
  }

  await tabTo('confirm');
  await keyboard.press('Enter');
  await game.stepTo('level');
  await dock.lights(...IN_LEVEL);
  const { at } = (await game.world()).players[0]!;
  // The button that had the focus has gone with its state.
  expect(await hold('d')).toEqual(at);

  await tabTo('Any event');
  expect(await hold('d')).toEqual(at);
  await keyboard.type(' p`');
  await game.step(5);
  expect(await game.page.getByLabel('Any event').inputValue()).toBe('d p`');
  expect([(await game.world()).shells, await game.screen()]).toEqual([[], 'level']);

  await tabTo('Find a state');
  await keyboard.type('campaign.F');
  await keyboard.press('Enter');
  await tabTo('Go there');
  await keyboard.press('Space');
  await dock.says(/^Arrived by 1 event: won/);
  await tabTo('Step back', 'Shift+Tab');
  await keyboard.press('Enter');
  await tabTo('Freeze');
  await keyboard.press('Enter');
  await game.settle();

  await game.press('Escape');
  expect(await game.screen()).toBe('level');
  expect((await hold('d')).x).toBeGreaterThan(at.x);
});

test('a trace is exported as a file, and imported in another tab, with the save left alone', async () => {
  const keepSave = { prepare: storing({ [SAVE_KEY]: VERSION_1 }) };
  const first = await openInspector('', keepSave);
  await first.dock.click('confirm', 'confirm', 'won', 'Fire now: after celebration');
  const [download] = await Promise.all([first.game.page.waitForEvent('download'), first.dock.click('Export trace')]);
  const buffer = readFileSync(await download.path());

  const { game, dock } = await openInspector('', keepSave);
  async function choose(name: string, content: Buffer) {
    const [chooser] = await Promise.all([game.page.waitForEvent('filechooser'), dock.button('Import trace').click()]);
    await chooser.setFiles({ name, mimeType: 'application/json', buffer: content });
  }
  await choose('half.json', buffer.subarray(0, 500));
  await dock.says(/^half.json was not imported. It is not JSON, or is cut short/);
  await choose(download.suggestedFilename(), buffer);
  await dock.says(/^Imported/);
  await game.stepTo('level');

  expect(await game.context()).toEqual(await first.game.context());
  expect([await first.game.stored(), await game.stored()]).toEqual([VERSION_1, VERSION_1]);
});

test("an enemy's brain can be watched as it thinks, and stepped", async () => {
  const { game, dock } = await openInspector('level=1-5');
  await game.page.getByRole('tab', { name: 'Actors 2' }).click();
  await dock.button('harvester 1').click();
  await dock.lights('calm.stalking');

  await game.step(220);
  await dock.lights('calm.revving');
  await dock.lists('.label.last title', ['calm.stalking: after 1300 ms → calm.revving']);
  await game.photograph('inspector-brain');

  await game.step(50);
  await dock.click('bumps');
  expect((await game.world()).enemies[0]!.state).toBe('calm.dazed');
});
