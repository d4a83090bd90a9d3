import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { progressOf } from '../../machines/progress.ts';
import { Playback } from '../../src/game/replay/playback.ts';
import { lengthOf } from '../../src/game/replay/replay.ts';
import { printReplay, readReplay, writeReplay } from '../../src/game/replay/replay-file.ts';
import { playUntilDecided } from '../../tools/bot-at-the-keys.ts';
import { padOf, plugInPad } from '../support/fake-pad.ts';
import { type GamePage, openGame } from '../support/game-page.ts';
import { fixtureOf } from '../support/replays.ts';
import { mapOf } from '../support/save-map.ts';
import { SAVE_KEY, saveWith, storing } from '../support/saves.ts';

const tickIn = async (game: GamePage) => (await game.world()).tick;
const asJson = (value: unknown) => JSON.parse(JSON.stringify(value));

async function download(game: GamePage, act: () => Promise<unknown>) {
  const [file] = await Promise.all([game.page.waitForEvent('download'), act()]);
  return { name: file.suggestedFilename(), replay: readReplay(readFileSync(await file.path())) };
}

test('a battle played with the mouse is watched, saved and opened by link as it was, and the game then goes on', async () => {
  const game = await openGame('level=1-3&seed=2');
  await playUntilDecided(game);
  await game.step(1);
  const [ended, progress] = [await game.world(), progressOf(await game.context())];

  await game.page.getByRole('button', { name: 'Watch' }).click();
  await game.stepTo('replay');
  await game.step(ended.tick + 200);
  expect([await game.world(), await game.caption(), progressOf(await game.context())]).toEqual([
    ended,
    'River Run. Won.',
    progress,
  ]);

  const { name, replay } = await download(game, () => game.choose('Save'));
  expect([name, asJson(new Playback(replay, ended.tick).world)]).toEqual(['river-run.ffreplay', asJson(ended)]);
  await game.page.locator('#notice').getByRole('button', { name: 'Copy link' }).click();
  const link = await game.page.locator('#notice textarea').inputValue();

  await game.press('Escape', 'Escape');
  await game.stepTo('level');
  await game.stepUntilItSays('1-3  River Run');
  await game.step(200);
  expect(await game.texts()).toContain('1-4  The Orchard Watch');

  await game.page.goto(link.replace('#', '?debug#'));
  await game.finishLoading();
  await game.stepUntilItSays('River Run');
  await game.step(ended.tick);
  expect([asJson(await game.world()), new URL(game.page.url()).hash, await game.stored()]).toEqual([
    asJson(ended),
    '',
    null,
  ]);
});

test.each(['keys', 'pad', 'touch'])('the viewer pauses, steps, speeds up and seeks by %s', async (device) => {
  const game = await openGame('screen=replay', { prepare: plugInPad, hasTouch: device === 'touch' });
  const pad = padOf(game);
  const tap = (name: string | RegExp) =>
    game.page
      .getByRole('button', { name })
      .tap()
      .then(() => game.step(1));
  const ways = {
    keys: [() => game.press('KeyP'), () => game.press('KeyE'), () => game.press('KeyQ'), () => game.choose('1×')],
    pad: [
      () => pad.tap('A'),
      () => pad.tap('RB'),
      () => pad.tap('LB'),
      () => game.focusOn('1×', () => pad.tap('Down')).then(() => pad.tap('A')),
    ],
    touch: [() => tap('Pause'), () => tap('Step forward'), () => tap('Step back'), () => tap(/^Speed/)],
  };
  const [pause, forward, back, faster] = ways[device as 'keys'];

  await game.step(30);
  await pause!();
  const [tick, world] = [await tickIn(game), await game.world()];
  await game.step(20);
  await forward!();
  expect(await tickIn(game)).toBe(tick + 1);
  await back!();
  expect(await game.world()).toEqual(world);

  await faster!();
  if (device === 'touch')
    await game.page
      .getByRole('slider')
      .tap()
      .then(() => game.step(9));
  else if (device === 'pad') await pad.tap('Down').then(() => pad.tap('Right'));
  else await game.press('ArrowDown', 'ArrowRight');
  const sought = await tickIn(game);
  const middle = Number(await game.page.getByRole('slider').getAttribute('max')) / 2;
  expect(sought).toEqual(device === 'touch' ? expect.closeTo(middle, -1.5) : tick + 60);

  await game.press('KeyP');
  await game.step(9);
  expect(await tickIn(game)).toBe(sought + 20);
});

test('a loss can be watched while the next try opens, which waits', async () => {
  const game = await openGame('level=1-1');
  await game.stepUntilStateChanges(1800);
  const lost = await game.world();
  await game.step(100);
  const tick = await tickIn(game);

  await game.press('KeyV');
  await game.step(lost.tick + 5);
  expect(await game.world()).toEqual(lost);
  await game.press('Escape');
  expect([await game.screen(), (await tickIn(game)) - tick, (await game.context()).lives]).toEqual(['level', 1, 2]);
});

test('a dropped replay plays, and one that is cut, forged or in a damaged link says so', async () => {
  const game = await openGame();
  const replay = readReplay(fixtureOf('1-2'));
  await game.drop({ 'cut.ffreplay': fixtureOf('1-2').subarray(0, 300) });
  await expect
    .poll(() => game.notice())
    .toMatch(/^That replay cannot be opened, because it is cut off or has a part missing, with only 300 of/);
  await game.page.evaluate(
    (hash) => Object.assign(location, { hash }).hash,
    `#replay=${printReplay(replay).slice(0, 500)}`,
  );
  await expect.poll(() => game.notice()).toMatch(/^That link cannot be opened, because it is cut off/);
  expect(await game.screen()).toBe('title');

  const level = { ...replay.setup.level, name: '<b>Forged</b>' };
  await game.drop({ 'no extension': writeReplay({ ...replay, setup: { ...replay.setup, level, perks: ['engine'] } }) });
  await game.stepUntilItSays('<b>Forged</b>');
  await game.step(130);
  expect(await game.texts()).toContain('Damaged: it goes another way by 0:02.00');
});

test('the best run is kept, races as a ghost after a reload, is not replaced by a worse, and can be turned off', async () => {
  const progress = { place: 'clover-fields', won: ['1-1', '1-2'], records: {}, prizes: [] };
  const game = await openGame('', { prepare: storing({ [SAVE_KEY]: saveWith({ progress }) }) });
  const ghostsInView = () =>
    game.page.evaluate(() => {
      const all = (object: any): any[] => [object, ...(object.list?.flatMap(all) ?? [])];
      return window
        .finiteFront!.game.scene.scenes.flatMap((scene) => scene.children.list.flatMap(all))
        .filter(({ name }) => name === 'ghost')
        .map(({ x, y }) => ({ x: x / 48, y: y / 48 }));
    });
  async function begin(...keys: string[]) {
    await game.choose('Continue');
    await game.press(...keys, 'Enter');
    await game.stepTo('level');
  }

  await begin();
  await playUntilDecided(game);
  await game.step(1);
  const best = await tickIn(game);
  expect([await ghostsInView(), await game.caption()]).toEqual([[], expect.not.stringContaining('ghost')]);
  await expect.poll(() => game.stored('finite-front/ghosts')).toContain(`"1-3":{"ticks":${best},`);
  const stored = await game.stored('finite-front/ghosts');

  await game.reload();
  await begin('KeyQ');
  await expect.poll(ghostsInView).toHaveLength(1);
  await game.step(300);
  const [[ghost], { players }] = [await ghostsInView(), await game.world()];
  expect(Math.hypot(ghost!.x - players[0]!.at.x, ghost!.y - players[0]!.at.y)).toBeGreaterThan(2);
  await game.photograph('ghost');

  await playUntilDecided(game);
  await game.step(1);
  expect(await game.texts()).toContain(`${(((await tickIn(game)) - best) / 60).toFixed(2)} s behind your ghost`);
  expect(await game.stored('finite-front/ghosts')).toBe(stored);

  await game.reload();
  await game.choose('Settings', 'Ghosts', 'Back');
  await begin('KeyQ');
  await game.step(30);
  expect(await ghostsInView()).toEqual([]);
});

test('the error screen saves the battle that failed, up to that tick', async () => {
  const game = await openGame('level=2-1');
  await game.step(50);
  const world = await game.world();
  await game.page.evaluate(() => window.finiteFront!.actor.send({ type: 'failed', message: 'A fault' }));
  await game.settle();

  const { replay } = await download(game, () => game.choose("Save the last battle's replay"));
  expect(asJson(new Playback(replay, lengthOf(replay)).world)).toEqual(asJson(world));
});

test('leaving the viewer or the settings goes back to the result beneath them', async () => {
  const game = await openGame();
  await game.drop({ 'mine.tmx': mapOf('..P..', { name: 'Mine', goal: 'survive', time: 2 }) });
  await game.stepUntilItSays('Mine');
  await game.stepUntilStateChanges(600);
  const result = await game.state();
  expect(JSON.stringify(result)).toContain('FINISHED');

  await game.press('KeyV');
  await game.stepTo('replay');
  await game.press('Escape');
  expect(await game.state()).toEqual(result);

  await game.press('KeyP');
  await game.choose('Settings', 'Back', 'Resume');
  expect(await game.state()).toEqual(result);
});

test.each([
  ['level=1-1', 'pause'],
  ['screen=map', 'map'],
])('a replay dropped on %s leads back to the %s, with nothing lost', async (query, screen) => {
  const game = await openGame(query);
  await game.step(30);
  await game.press('KeyV');
  expect(await game.screen()).not.toBe('replay');
  const context = await game.context();

  for (const [id, name] of [
    ['1-2', 'Round the Corner'],
    ['1-3', 'River Run'],
  ] as const) {
    await game.drop({ 'other.ffreplay': fixtureOf(id) });
    await game.stepUntilItSays(name);
    await game.settle();
  }
  await game.press('Escape');
  await game.settle();
  expect([await game.screen(), await game.context()]).toEqual([screen, context]);
});
