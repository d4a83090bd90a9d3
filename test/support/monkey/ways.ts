import { readdirSync, readFileSync } from 'node:fs';
import { levelsOf, miniGamesOf, secretsOf } from '../../../machines/campaign-data.ts';
import type { GameEvent } from '../../../machines/events.ts';
import { EMPTY_LOGBOOK } from '../../../machines/expedition/logbook.ts';
import { RUN_LENGTH } from '../../../machines/expedition/roads.ts';
import type { Run } from '../../../machines/expedition/run.ts';
import { freshProgress } from '../../../machines/progress.ts';
import { unpluggedIn } from '../../../machines/seats.ts';
import { nameOf } from '../../../scenes/art/liveries.ts';
import { sampleRun } from '../../../src/game/expedition/sample-run.ts';
import { findLevel } from '../../../src/game/levels/built-in.ts';
import { CAMPAIGN } from '../../../src/game/levels/campaign.ts';
import { printLevel } from '../../../src/game/levels/link/level-link.ts';
import { readAddress } from '../../../src/page/address.ts';
import { padOf } from '../fake-pad.ts';
import type { GamePage } from '../game-page.ts';
import { fixtureOf, REPLAYS } from '../replays.ts';

/** Leads from the title into a mode. Any whole number picks among its levels, files or screens. */
type Way = (game: GamePage, pick: number) => Promise<unknown>;

const LINKS = [
  readFileSync('test/game/levels/link/fixtures/version-1-proof.txt', 'utf8').trim(),
  ...['2-2', '6-2', '7-1'].map((id) => `#map=${printLevel(findLevel(id))}`),
];
const WAYS_OUT = ['Leave to the map', 'Leave the match', 'Back to the editor', 'Retreat to camp', 'Leave to the title'];

const oneOf = <T>(items: readonly T[], pick: number) => items[pick % items.length]!;
const filesIn = (folder: string, ending: string) => readdirSync(folder).filter((name) => name.endsWith(ending));

/** As another tab would, when it has saved. */
function tell(game: GamePage, event: GameEvent) {
  return game.page.evaluate((news) => window.finiteFront!.actor.send(news), event);
}

/** By the keys that a lost player would try. */
export async function goToTitle(game: GamePage) {
  for (let tries = 0; tries < 20; tries++) {
    await game.settle();
    await game.finishFetching();
    const screen = await game.screen();
    const texts = await game.texts();
    if (screen === 'title' && texts.includes('Workshop')) return;

    const wayOut = screen === 'pause' && WAYS_OUT.find((way) => texts.some((text) => text.startsWith(way)));
    if (wayOut) await game.choose(wayOut);
    else if (screen === 'pause') await game.press('Escape').then(() => game.step(160));
    else await game.press(...(screen === 'end' ? ['ArrowUp', 'Enter'] : ['Escape']));
  }
  throw new Error(`There is no way to the title from ${JSON.stringify(await game.state())}.`);
}

/** It begins paused if a player's pad was pulled out, and has not taken its seat again. */
async function arriveInBattle(game: GamePage) {
  const { seats } = await game.context();
  await game.arriveAt(unpluggedIn(seats).length > 0 ? 'pause' : 'level');
}

async function emptySeats(game: GamePage) {
  await game.choose('Two players');
  for (const { id } of (await game.context()).seats) {
    await game.page.getByRole('button', { name: `Remove ${nameOf(id)}` }).dispatchEvent('click');
    await game.step(1);
  }
}

/** Two people and a bot. */
async function playTogether(game: GamePage, mode: string) {
  await emptySeats(game);
  await game.press('Slash');
  await padOf(game).tap('A');
  await game.choose('Add a bot', mode);
}

/** Loads the save of a player who has come as far as `?level=` or `?miniGame=` would put them. */
function loadSave(game: GamePage, query: string) {
  return tell(game, {
    type: 'saveOpened',
    saved: { ...freshProgress(CAMPAIGN), ...readAddress(query).playtest!.context },
  });
}

async function playAlone(game: GamePage, query: string) {
  if ((await game.context()).seats.length > 0) await emptySeats(game).then(() => game.choose('Back'));
  await loadSave(game, query);
  await game.step(1);
  await game.choose((await game.texts()).includes('Continue') ? 'Continue' : 'Play');
  await game.press('Enter');
}

async function openDrafts(game: GamePage) {
  await game.choose('Workshop');
  await game.arriveAt('workshop');
}

async function openEditor(game: GamePage) {
  await openDrafts(game);
  await game
    .button(/^Open Sesame.*Example/)
    .first()
    .dispatchEvent('click');
  await game.arriveAt('editor');
}

async function carryOn(game: GamePage, screen: string, run: Run) {
  await tell(game, { type: 'runLoaded', run, logbook: EMPTY_LOGBOOK });
  await game.choose('Expedition');
  await game.arriveAt('expedition');
  await game.choose(screen === 'summary' ? 'Last run' : 'Continue');
  await game.arriveAt(screen);
}

export const WAYS = {
  title: (game) => emptySeats(game).then(() => game.choose('Back')),
  campaign: (game, pick) => playAlone(game, `level=${oneOf(levelsOf(CAMPAIGN), pick).id}`),
  secret: (game, pick) => playAlone(game, `level=${oneOf(secretsOf(CAMPAIGN), pick).level.id}`),
  miniGame: (game, pick) => playAlone(game, `level=4-5&miniGame=${oneOf(miniGamesOf(CAMPAIGN), pick).id}`),
  versus: (game) => playTogether(game, 'Versus'),
  async coop(game, pick) {
    await loadSave(game, `level=${oneOf(levelsOf(CAMPAIGN), pick).id}`);
    await playTogether(game, 'Co-op');
    await game.press('Enter');
  },
  async replay(game, pick) {
    const name = oneOf(filesIn(REPLAYS, '.ffreplay'), pick);
    await game.drop({ [name]: fixtureOf(name.replace('.ffreplay', '')) });
    await game.arriveAt('replay');
  },
  async ownMap(game, pick) {
    await game.drop({ 'mine.tmx': readFileSync(`levels/${oneOf(filesIn('levels', '.tmx'), pick)}`) });
    await arriveInBattle(game);
  },
  async link(game, pick) {
    const hash = oneOf(LINKS, pick);
    await game.page.evaluate((part) => void Object.assign(location, { hash: part }), hash);
    await arriveInBattle(game);
  },
  drafts: openDrafts,
  editor: openEditor,
  async test(game) {
    await openEditor(game);
    await game.press('KeyT');
    await arriveInBattle(game);
  },
  summary: (game) => carryOn(game, 'summary', sampleRun(RUN_LENGTH, 'won')),
  upgrade: (game, pick) => carryOn(game, 'upgrade', sampleRun(1 + (pick % (RUN_LENGTH - 1)), 'upgrade')),
  roads: (game, pick) => carryOn(game, 'roads', sampleRun(1 + (pick % (RUN_LENGTH - 1)), 'roads')),
  async leg(game, pick) {
    await carryOn(game, 'roads', sampleRun(1 + (pick % (RUN_LENGTH - 1)), 'roads'));
    await game.step(60);
    await game.press('Enter');
    await arriveInBattle(game);
  },
} satisfies Record<string, Way>;

export type WayName = keyof typeof WAYS;
