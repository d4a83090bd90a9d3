import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { build, preview } from 'vite';
import { LEVELS } from '../src/game/levels/campaign-levels.ts';
import { SITES } from '../src/game/levels/overworld.ts';
import { stanceOf } from '../src/game/world/minds/mind.ts';
import { ticks } from '../src/game/world/time.ts';
import type { World } from '../src/game/world/world.ts';
import { playUntilDecided } from '../test/support/bot-at-the-keys.ts';
import { ensureChromium } from '../test/support/chromium.ts';

// Photographs every screen, and every level and mini game in mid-fight, into .test-output/gallery.

const FOLDER = '.test-output/gallery';
const { values } = parseArgs({
  args: process.argv.slice(3),
  options: {
    only: { type: 'string', default: '' },
    renderer: { type: 'string', default: 'canvas' },
    density: { type: 'string', default: '1' },
  },
});

interface Shot {
  readonly name: string;
  readonly query: string;
  readonly until?: (world: World) => boolean;
}

function isMidFight({ tick, shells, bombs, enemies }: World): boolean {
  const signals = enemies.filter((enemy) => stanceOf(enemy).signal !== undefined && enemy.ticksInState > 15);
  return tick > ticks(12) || (tick > ticks(6) && signals.length + bombs.length > 0 && shells.length > 0);
}

const SHOTS: readonly Shot[] = [
  ...['title', 'map', 'pause', 'settings', 'gameOver', 'end', 'error'].map((name) => ({
    name,
    query: `screen=${name}`,
  })),
  { name: 'map-later', query: 'screen=map&level=3-3' },
  { name: 'briefing', query: 'level=2-1' },
  { name: 'won', query: 'level=1-3', until: () => false },
  ...SITES.filter(({ kind }) => kind === 'miniGame').map(({ id }) => ({
    name: id,
    query: `miniGame=${id}`,
    until: ({ tick }: World) => tick > ticks(5),
  })),
  ...LEVELS.map(({ id }) => ({ name: id, query: `level=${id}`, until: isMidFight })),
];

const outDir = `${FOLDER}/game`;
await build({ logLevel: 'warn', build: { outDir } });
const server = await preview({ build: { outDir }, preview: { host: '127.0.0.1', port: 0 } });
const browser = await chromium.launch({ executablePath: ensureChromium(), args: ['--enable-unsafe-swiftshader'] });
const page = await browser.newPage({
  viewport: { width: 1280, height: 720 },
  deviceScaleFactor: Number(values.density),
});
page.on('console', (message) => message.type() === 'error' && console.error(message.text()));

for (const { name, query, until } of SHOTS.filter((shot) => new RegExp(values.only).test(shot.name))) {
  await page.goto(`${server.resolvedUrls?.local[0]}?${query}&debug&seed=1&renderer=${values.renderer}`);
  await page.waitForSelector('html:not([data-screen=loading])');

  const step = (frames: number): Promise<unknown> => page.evaluate(`finiteFront.step(${frames})`);
  await step(name === 'title' ? 260 : 30);
  if (until) await playUntilDecided({ page }, until);
  await step(name === 'won' ? 40 : 1);
  await page.screenshot({ path: `${FOLDER}/${name}.png` });
  console.log(`${FOLDER}/${name}.png`);
}

await browser.close();
await server.close();
