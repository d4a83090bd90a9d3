import { gzipSync } from 'node:zlib';
import type { Page, Response } from 'playwright-core';
import { type Comparison, sideBySide } from './comparison.ts';
import { BLANK, GAME, type Rig } from './rig.ts';

declare global {
  interface Window {
    titleAt?: number;
  }
}

function kilobytesTo(rig: Rig, path: string): Promise<number> {
  const responses: Response[] = [];

  return rig.withPage(
    path,
    async () => {
      const bodies = await Promise.all(
        responses.filter((response) => response.url().startsWith('http')).map((response) => response.body()),
      );
      return bodies.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;
    },
    (page) => page.on('response', (response) => responses.push(response)),
  );
}

export async function bytes(rig: Rig): Promise<Comparison[]> {
  const [ours, beside] = [await kilobytesTo(rig, GAME), await kilobytesTo(rig, BLANK)];
  return [{ what: 'Bytes to the title, gzipped / a blank page', unit: 'kB', ours, beside, atMost: 1.3 }];
}

/** To the end of the frame in which the title first takes input. */
function noteTitle(page: Page): Promise<unknown> {
  return page.addInitScript(() => {
    new MutationObserver(() => {
      if (document.documentElement.dataset.screen === 'title') window.titleAt ??= performance.now();
    }).observe(document, { subtree: true, attributeFilter: ['data-screen'] });
  });
}

export async function startUp(rig: Rig): Promise<Comparison[]> {
  const timeTo = (path: string) => (): Promise<number> =>
    rig.withPage(path, (page) => page.evaluate(() => window.titleAt ?? Number.NaN), noteTitle);

  const times = await sideBySide(15, { ours: timeTo(GAME), beside: timeTo(BLANK) });
  return [{ what: 'Time to a title that takes input / a blank page', unit: 'ms', ...times, atMost: 1.5 }];
}
