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
    const { players, enemies } = finiteFront.world;
    for (const tank of [...players, ...enemies]) tank.safeUntil = Infinity;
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
