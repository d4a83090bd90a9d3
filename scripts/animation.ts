import { writeFileSync } from 'node:fs';
import type { Locator } from 'playwright-core';
import { ticks } from '../src/game/world/time.ts';
import { playUntilDecided } from '../tools/bot-at-the-keys.ts';
import { Film } from '../tools/film.ts';
import { openBuild } from '../tools/open-build.ts';

// Films the README's animation: the bot wins a level with real keys, and the inspector's slider is dragged back.

const FILE = 'docs/rewind.webp';
const QUERY = 'level=1-2&seed=1&renderer=canvas&inspect&debug';
const WIDTH = 880;
const MOST_BYTES = 2_000_000;
const FRAMES_IN_A_PICTURE = 3;
/** So much is filmed before the win, and after it. */
const FIGHT = ticks(4.5);
const CELEBRATION = ticks(0.6);
const PICTURES_OF_REWINDING = 45;
/** Of the game, beside the inspector. */
const PANE_WIDTH = 680;

const { url, page, close } = await openBuild('.test-output/animation', { serviceWorkers: 'block' });
const { keyboard, mouse } = page;

const step = (frames: number): Promise<void> => page.evaluate(`finiteFront.step(${frames})`);
const skip = (frames: number): Promise<void> =>
  page.evaluate(`for (let frame = 0; frame < ${frames}; frame++) finiteFront.game.headlessStep(0, 1000 / 60)`);
const tick = (): Promise<number> => page.evaluate('finiteFront.world.tick');

async function boxOf(locator: Locator): Promise<{ x: number; y: number; width: number; height: number }> {
  const box = await locator.boundingBox();
  if (!box) throw new Error(`${locator} is not in view.`);
  return box;
}

/** Leaves the level at its tick 60, so that the bot plays it alike each time. The inspector records, out of sight. */
async function openLevel(): Promise<void> {
  await page.goto(`${url}?${QUERY}`);
  await page.waitForFunction('window.finiteFront?.game.isRunning && (finiteFront.step(1), finiteFront.world)');

  const splitter = await boxOf(page.getByRole('separator', { name: 'Width of the game' }));
  await mouse.move(splitter.x + 1, splitter.y + 100);
  await mouse.down();
  await mouse.move(PANE_WIDTH, splitter.y + 100);
  await mouse.up();
  await keyboard.press('Backquote');
  await page.waitForFunction('finiteFront.step(1), finiteFront.game.canvas.clientWidth === innerWidth');
  await skip(30);
  await skip(60 - (await tick()));
}

async function filmFrames(film: Film, frames: number): Promise<void> {
  for (let done = 0; done < frames; done += FRAMES_IN_A_PICTURE) {
    await step(FRAMES_IN_A_PICTURE);
    await film.shoot(FRAMES_IN_A_PICTURE);
  }
}

/** Opens the inspector, and drags its slider back to the start. */
async function filmRewinding(film: Film): Promise<void> {
  await keyboard.press('Backquote');
  await page.locator('.active[data-state]').first().waitFor();
  await page.waitForFunction('finiteFront.step(1), finiteFront.game.canvas.clientWidth < innerWidth');
  await step(1);
  await film.shoot(ticks(1));

  const slider = page.getByRole('slider', { name: 'Time' });
  const { x, y, width, height } = await boxOf(slider);
  await mouse.move(x + width - 1, y + height / 2);
  await mouse.down();
  for (let picture = 1; picture <= PICTURES_OF_REWINDING; picture++) {
    // Slowly at first, so that shells are seen to fly back.
    await mouse.move(x + (width - 1) * (1 - 0.9 * (picture / PICTURES_OF_REWINDING) ** 2), y + height / 2);
    await step(1);
    await film.shoot(picture === PICTURES_OF_REWINDING ? ticks(1) : 4);
  }
}

async function filmItAll(): Promise<Film> {
  // A rehearsal finds when the win comes.
  await openLevel();
  await playUntilDecided({ page });

  const firstTick = (await tick()) - FIGHT;

  await openLevel();
  const film = await Film.of(page);
  await playUntilDecided(
    { page },
    { runFrames: (frames, world) => (world.tick < firstTick ? skip(frames) : filmFrames(film, frames)) },
  );
  if (!(await page.evaluate('finiteFront.actor.getSnapshot().hasTag("finished")'))) throw new Error('The bot lost.');

  await filmFrames(film, CELEBRATION);
  await filmRewinding(film);
  return film;
}

const film = await filmItAll().finally(close);
console.log('Filmed. Encoding…');
const webP = await film.toWebP(WIDTH);
if (webP.length > MOST_BYTES) throw new Error(`It takes ${webP.length} bytes, and may take ${MOST_BYTES}.`);
writeFileSync(FILE, webP);
console.log(`${FILE}: ${Math.round(webP.length / 1000)} kB`);
