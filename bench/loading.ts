import { gzipSync } from 'node:zlib';
import type { Page, Response } from 'playwright-core';
import { FADE_MS } from '../scenes/ui/fade.ts';
import { type Comparison, sideBySide } from './comparison.ts';
import { BLANK, GAME, type Rig } from './rig.ts';

declare global {
  interface Window {
    /** When each screen first took input. */
    screenTimes: Record<string, number>;
  }
}

/** 9 Mbit/s, and 60 ms there and back. */
const THROTTLED = { offline: false, latency: 60, downloadThroughput: 9e6 / 8, uploadThroughput: 1.5e6 / 8 };
/** To the map, and on to the level. */
const FADES = 2;

/** To the end of the frame in which each first takes input. With `presses`, Enter is pressed at that moment on the way to a level. */
function noteScreens(page: Page, { presses = false } = {}): Promise<unknown> {
  return page.addInitScript((pressesEnter) => {
    window.screenTimes = {};
    new MutationObserver(() => {
      const { screen = '' } = document.documentElement.dataset;
      window.screenTimes[screen] ??= performance.now();
      if (!pressesEnter || !['title', 'map'].includes(screen)) return;
      for (const type of ['keydown', 'keyup']) window.dispatchEvent(new KeyboardEvent(type, { code: 'Enter' }));
    }).observe(document, { subtree: true, attributeFilter: ['data-screen'] });
  }, presses);
}

/** Of all that was asked for before the title, and of all that the title goes on to fetch. */
function kilobytesOf(rig: Rig, path: string): Promise<{ toTitle: number; all: number }> {
  const responses: Response[] = [];

  async function weigh(page: Page): Promise<{ toTitle: number; all: number }> {
    await page.waitForLoadState('networkidle');
    const later = await page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .flatMap(({ name, startTime }) => (startTime > (window.screenTimes.title ?? 0) ? name : [])),
    );
    const sizes = await Promise.all(
      responses
        .filter((response) => response.url().startsWith('http'))
        .map(async (response) => ({
          isLater: later.includes(response.url()),
          size: gzipSync(await response.body()).length / 1000,
        })),
    );
    const sum = (some: typeof sizes): number => some.reduce((total, { size }) => total + size, 0);
    return { toTitle: sum(sizes.filter(({ isLater }) => !isLater)), all: sum(sizes) };
  }

  return rig.withPage(path, weigh, {
    prepare: (page) => noteScreens(page.on('response', (response) => responses.push(response))),
  });
}

export async function bytes(rig: Rig): Promise<Comparison[]> {
  const [{ toTitle, all }, { all: beside }] = [await kilobytesOf(rig, GAME), await kilobytesOf(rig, BLANK)];
  return [
    { what: 'Bytes to the title, gzipped / a blank page', unit: 'kB', ours: toTitle, beside, atMost: 0.9 },
    { what: 'Bytes with all that the campaign needs / a blank page', unit: 'kB', ours: all, beside },
  ];
}

function timeTo(rig: Rig, screen: 'title' | 'level', isThrottled: boolean): Promise<{ ours: number; beside: number }> {
  async function prepare(page: Page): Promise<void> {
    await noteScreens(page, { presses: screen === 'level' });
    if (isThrottled)
      await (await page.context().newCDPSession(page)).send('Network.emulateNetworkConditions', THROTTLED);
  }

  const time = (path: string, wanted: string): Promise<number> =>
    rig.withPage(path, (page) => page.evaluate((name) => window.screenTimes[name] ?? Number.NaN, wanted), {
      prepare,
      screen: wanted,
    });
  return sideBySide(isThrottled ? 7 : 21, {
    ours: async () => (await time(GAME, screen)) - (screen === 'level' ? FADES * FADE_MS : 0),
    beside: () => time(BLANK, 'title'),
  });
}

export async function startUp(rig: Rig): Promise<Comparison[]> {
  return [
    {
      what: 'Time to a title that takes input / a blank page',
      unit: 'ms',
      ...(await timeTo(rig, 'title', false)),
      atMost: 1,
    },
    { what: 'The same, on a throttled line', unit: 'ms', ...(await timeTo(rig, 'title', true)), atMost: 1 },
  ];
}

export async function driving(rig: Rig): Promise<Comparison[]> {
  return [
    {
      what: 'Time to driving in 1-1, less the fades / a blank page',
      unit: 'ms',
      ...(await timeTo(rig, 'level', false)),
      atMost: 1.5,
    },
    { what: 'The same, on a throttled line', unit: 'ms', ...(await timeTo(rig, 'level', true)), atMost: 1.5 },
  ];
}
