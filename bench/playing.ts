import type { Page } from 'playwright-core';
import { busiest } from './busiest.ts';
import { type Comparison, sideBySide } from './comparison.ts';
import { BLANK, GAME, type Rig } from './rig.ts';

const WARM_UP_MS = 3000;
const COUNT_MS = 4000;

async function framesASecond(page: Page): Promise<number> {
  await page.waitForTimeout(WARM_UP_MS);
  return page.evaluate(async (ms) => {
    const began = await new Promise(requestAnimationFrame);
    let [frames, now] = [0, began];
    for (; now - began < ms; frames++) now = await new Promise(requestAnimationFrame);
    return (1000 * frames) / (now - began);
  }, COUNT_MS);
}

/** The tank drives and fires, and nobody can be destroyed, so the level stays full. */
async function fight(page: Page): Promise<number> {
  await page.evaluate(`finiteFront.game.events.on('prestep', () => {
    const { player, enemies } = finiteFront.game.scene.scenes[0].world;
    for (const tank of [player, ...enemies]) tank.safeUntil = Infinity;
  }) && 0`);
  await page.mouse.move(900, 300);
  for (const key of ['Space', 'KeyD']) await page.keyboard.down(key);
  return framesASecond(page);
}

export async function frameRate(rig: Rig): Promise<Comparison[]> {
  const { id } = busiest().level;
  const rates = await sideBySide(3, {
    ours: () => rig.withPage(`${GAME}?debug&seed=1&level=${id}`, fight),
    beside: () => rig.withPage(BLANK, framesASecond),
  });
  return [{ what: `Frame rate in ${id}, with no GPU / a blank scene`, unit: 'fps', ...rates, atLeast: 0.95 }];
}

/** From the title to the map, a level, pause, settings, pause, the level, pause, the map and the title. */
const ROUND = ['Enter', 'Enter', 'Escape', 'ArrowDown Enter', 'Escape', 'Escape', 'Escape', 'ArrowUp Enter', 'Escape'];

export function heap(rig: Rig): Promise<Comparison[]> {
  return rig.withPage(`${GAME}?debug&seed=1`, async (page) => {
    const session = await page.context().newCDPSession(page);
    const screen = (): Promise<string | undefined> => page.evaluate(() => document.documentElement.dataset.screen);

    let change = 0;

    /** It is always weighed on the title. */
    async function megabytesAfter(changes: number): Promise<number> {
      for (; change < changes || change % ROUND.length !== 0; change++) {
        const before = await screen();
        for (const key of ROUND[change % ROUND.length]?.split(' ') ?? []) await page.keyboard.press(key);
        await page.evaluate('finiteFront.step(24)');
        if ((await screen()) === before) throw new Error(`The keys did not lead away from ${before}.`);
      }
      for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
      return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6;
    }

    const beside = await megabytesAfter(100);
    const ours = await megabytesAfter(1000);
    return [
      { what: 'Heap after 1,000 screen changes / after 100', unit: 'MB', ours, beside, atLeast: 0.95, atMost: 1.05 },
    ];
  });
}
