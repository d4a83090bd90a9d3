import { mkdirSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { startHost } from '../support/host.ts';
import { ENGINES, type Tab } from './engines.ts';

const PATIENCE = { timeout: 60_000, interval: 50 };

/** The game in a tab, with its errors noted. */
function gameIn(tab: Tab, engine: string) {
  const until = (expression: string) => expect.poll(() => tab.evaluate(expression), PATIENCE);
  const step = (frames: number) => tab.evaluate(`finiteFront.step(${frames})`);
  const screen = 'document.documentElement.dataset.screen';

  return {
    until,
    step,
    async open(url: string) {
      await tab.goto(url);
      await tab.evaluate(`void (window.problems = [], console.error = (error) => problems.push(String(error)),
        addEventListener('error', ({ message }) => problems.push(message)))`);
      await until(screen).not.toBe('loading');
    },
    async press(...keys: string[]) {
      for (const key of keys) {
        await tab.key('down', key);
        await tab.key('up', key);
        await step(25);
      }
    },
    async isOn(name: string, words: string, picture = name) {
      expect(await tab.evaluate(`[${screen}, document.querySelector('#layers').innerText, problems]`)).toEqual([
        name,
        expect.stringContaining(words),
        [],
      ]);
      mkdirSync('.test-output/screenshots', { recursive: true });
      writeFileSync(`.test-output/screenshots/${engine.toLowerCase()}-${picture}.png`, await tab.screenshot());
    },
  };
}

describe.each(['Firefox', 'WebKit'] as const)('%s', (engine) => {
  test('plays from the title to a level, pauses, changes a setting, opens the inspector, and reloads offline', async () => {
    const [host, tab] = [await startHost(), await ENGINES[engine]()];
    const game = gameIn(tab, engine);
    await game.open(`${host.url}?debug`);
    await game.isOn('title', 'Workshop');
    await game.press('Enter');
    await game.isOn('map', 'Next up: 1-1');
    await game.press('Enter');

    const start = await tab.evaluate('finiteFront.world.players[0].at.x');
    await tab.key('down', 'd');
    await game.press(' ');
    await tab.key('up', 'd');
    expect(
      await tab.evaluate(`[finiteFront.world.players[0].at.x > ${start + 1}, finiteFront.world.shells.length]`),
    ).toEqual([true, 1]);
    await game.isOn('level', 'Survive the clock');

    await game.press('Escape');
    await game.isOn('pause', 'Resume');
    await game.press('ArrowDown', 'ArrowDown', 'Enter', 'ArrowDown', 'ArrowDown', 'Enter');
    await game.isOn('settings', 'Aim assist');
    await game.press('Backspace', 'p');

    const statesDrawn = `[...document.body.children].some((host) => host.shadowRoot?.querySelector('.active[data-state]'))`;
    await game.press('`');
    await game.until(statesDrawn).toBe(true);
    await game.step(2);
    await game.isOn('level', 'Three on Your Tail', 'inspector');

    await game.until('navigator.serviceWorker.controller !== null').toBe(true);
    host.files = undefined;
    await game.open(`${host.url}?debug`);
    await game.isOn('title', 'Continue', 'offline');
    expect(await tab.evaluate(`JSON.parse(localStorage['finite-front/save']).settings.aimAssist`)).toBe(true);
  });

  test('loads the sound at the next key, if that failed once', async () => {
    const [host, tab] = [await startHost(), await ENGINES[engine]()];
    const game = gameIn(tab, engine);
    const statuses: number[] = [];
    host.intercept = (path) => {
      if (path === 'sw.js') return [404];
      if (!path.includes('ZzFX')) return undefined;
      statuses.push(statuses.length === 0 ? 503 : 200);
      return statuses.length === 1 ? [503] : undefined;
    };

    await game.open(`${host.url}?debug`);
    // With no sound card, a context never starts, and the game would wait for that.
    await tab.evaluate('void (AudioContext.prototype.resume = async () => {})');
    await expect.poll(() => game.press('ArrowDown').then(() => statuses), PATIENCE).toEqual([503, 200]);
  });
});

test('WebKit with no GPU, whatever it calls itself, draws with Canvas', async () => {
  const [host, tab] = [await startHost(), await ENGINES.WebKit()];
  await gameIn(tab, 'WebKit').open(`${host.url}?debug`);
  const name = `(gl => gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL))(document.createElement('canvas').getContext('webgl'))`;
  expect(await tab.evaluate(`[${name}, 'gl' in finiteFront.game.renderer]`)).toEqual(['Apple GPU', false]);
});

test("WebKit in another site's frame says that the save may not last, and offers the game's own tab", async () => {
  const [host, tab] = [await startHost(), await ENGINES.WebKit()];
  await tab.goto(host.portal(''));
  await expect
    .poll(
      () =>
        tab.evaluateInFrame(`[document.querySelector('#notice').innerText, document.querySelector('#notice a')?.href]`),
      PATIENCE,
    )
    .toEqual([expect.stringMatching(/may forget your progress.*Export/s), `${host.url}?`]);
});

test('a seeded battle ends in the same world in all three engines', async () => {
  const host = await startHost();
  const worlds = [];

  for (const [engine, launch] of Object.entries(ENGINES)) {
    const tab = await launch();
    const game = gameIn(tab, engine);
    await game.open(`${host.url}?debug&seed=7&screen=map&level=3-5`);
    // From here on, no frame runs but those that are stepped.
    await game.step(30);
    await game.press('Enter');
    // The clock has a part of a tick left from the real frames, which may or may not add up to one.
    const stepTo = (tick: number) =>
      tab.evaluate(`(() => {
        while (finiteFront.world.tick < ${tick} && finiteFront.world.outcome === 'undecided') finiteFront.game.headlessStep(0, 1000 / 60);
      })()`);

    await stepTo(30);
    await tab.key('down', ' ');
    for (const [turn, key] of [...'wdsdwasdwasd'].entries()) {
      if ((await tab.evaluate('finiteFront.world.outcome')) !== 'undecided') break;
      await tab.key('down', key);
      await stepTo(70 + 40 * turn);
      await tab.key('up', key);
    }
    await stepTo(3600);
    worlds.push(JSON.parse(await tab.evaluate('JSON.stringify(finiteFront.world)')));
  }

  expect([worlds[0].outcome, worlds[0].tick > 200]).toEqual(['lost', true]);
  expect(worlds.slice(1)).toEqual([worlds[0], worlds[0]]);
});
