import { miniGamesOf, regionsOf } from '../machines/campaign-data.ts';
import { findLevel, LEVELS } from '../src/game/levels/built-in.ts';
import { CAMPAIGN } from '../src/game/levels/campaign.ts';
import { stanceOf } from '../src/game/world/enemies/brain.ts';
import { ticks } from '../src/game/world/time.ts';
import type { World } from '../src/game/world/world.ts';
import { RENDERERS } from '../src/page/address.ts';
import { arenasLikeTheCampaign, photographSheet } from '../tools/arena-sheet.ts';
import { playUntilDecided } from '../tools/bot-at-the-keys.ts';
import { openBuild } from '../tools/open-build.ts';
import { only, readOptions, refuse } from '../tools/options.ts';

// Photographs every screen, and every level and mini game in mid-fight, into .test-output/gallery.
// With --sheets SEED, it makes one sheet of the campaign's arenas and one of generated ones instead.

const FOLDER = '.test-output/gallery';
const options = readOptions({ only: '', renderer: 'canvas', density: '1', sheets: '' });
if (!/^\d*$/.test(options.sheets)) refuse(`--sheets takes a whole number, not "${options.sheets}".`);
if (!RENDERERS.some((renderer) => renderer === options.renderer))
  refuse(`--renderer takes ${RENDERERS.join(' or ')}, not "${options.renderer}".`);
if (!(Number(options.density) > 0)) refuse(`--density takes a number above 0, not "${options.density}".`);

interface Shot {
  readonly id: string;
  readonly query: string;
  readonly until?: (world: World) => boolean;
}

function isMidFight({ tick, shells, bombs, enemies }: World): boolean {
  const signals = enemies.filter((enemy) => stanceOf(enemy).signal !== undefined && enemy.ticksInState > 15);
  return tick > ticks(12) || (tick > ticks(6) && signals.length + bombs.length > 0 && shells.length > 0);
}

const SHOTS: readonly Shot[] = [
  ...['title', 'join', 'workshop', 'editor', 'map', 'pause', 'settings', 'replay', 'gameOver', 'end', 'error'].map(
    (id) => ({
      id,
      query: `screen=${id}`,
    }),
  ),
  { id: 'map-later', query: 'screen=map&level=3-3' },
  { id: 'briefing', query: 'level=2-1' },
  { id: 'won', query: 'level=1-3', until: () => false },
  { id: 'versus', query: 'mode=versus&players=4', until: ({ tick }) => tick > ticks(3) },
  ...miniGamesOf(CAMPAIGN).map(({ id }) => ({
    id,
    query: `miniGame=${id}`,
    until: ({ tick }: World) => tick > ticks(5),
  })),
  ...LEVELS.map(({ id }) => ({ id, query: `level=${id}`, until: isMidFight })),
];

const shots = options.sheets ? [] : only(options.only, SHOTS);
const { url, page, close } = await openBuild(`${FOLDER}/game`, { deviceScaleFactor: Number(options.density) });
page.on('console', (message) => message.type() === 'error' && console.error(message.text()));

for (const { id, query, until } of shots) {
  await page.goto(`${url}?${query}&debug&seed=1&renderer=${options.renderer}`);
  await page.waitForSelector('html:not([data-screen=loading])');

  const step = (frames: number): Promise<unknown> => page.evaluate(`finiteFront.step(${frames})`);
  await step(id === 'title' ? 260 : 30);
  if (until) await playUntilDecided({ page }, { hasDoneEnough: until });
  await step(id === 'won' ? 40 : 1);
  await page.screenshot({ path: `${FOLDER}/${id}.png` });
  console.log(`${FOLDER}/${id}.png`);
}

if (options.sheets) {
  const campaign = regionsOf(CAMPAIGN).flatMap(({ levels }) => levels.map(({ id }) => findLevel(id)));
  for (const [name, levels] of Object.entries({ campaign, generated: arenasLikeTheCampaign(Number(options.sheets)) })) {
    await photographSheet(page, url, levels, `${FOLDER}/${name}.png`);
    console.log(`${FOLDER}/${name}.png`);
  }
}

await close();
