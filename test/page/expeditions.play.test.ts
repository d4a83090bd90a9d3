import { expect, test } from 'vitest';
import { dailyCourse } from '../../machines/expedition/days.ts';
import { roadOf } from '../../machines/expedition/run.ts';
import { generateArena } from '../../src/game/expedition/generate-arena.ts';
import { sampleRun } from '../../src/game/expedition/sample-run.ts';
import { playRehearsed } from '../model/rehearsal.ts';
import { plugInPad } from '../support/fake-pad.ts';
import { type GamePage, openGame } from '../support/game-page.ts';
import { storingRun } from '../support/runs.ts';

async function reloadToCamp(game: GamePage) {
  await game.reload();
  await game.choose('Expedition');
  await game.arriveAt('expedition');
}

test("a reload resumes a run between battles, gives no life back, and leaves the campaign's save alone", async () => {
  const run = { ...sampleRun(2, 'upgrade'), picks: 1, lives: 2 };
  const game = await openGame('', { prepare: (page) => Promise.all([plugInPad(page), storingRun(run)(page)]) });
  await game.choose('Play');
  await game.press('Enter');
  await game.stepTo('level');
  await game.press('Escape');
  await game.choose('Leave');
  await game.press('Escape');
  await game.stepTo('title');
  const save = await game.stored();
  expect(save).not.toBeNull();

  await game.choose('Expedition');
  await game.arriveAt('expedition');
  await game.choose('Continue');
  await game.arriveAt('upgrade');
  await game.press('Enter');
  await game.arriveAt('roads');
  const [roads, picked] = [await game.texts(), (await game.context()).run!];
  expect(picked.upgrades).toHaveLength(run.upgrades.length + 1);

  await reloadToCamp(game);
  await game.choose('Continue');
  await game.arriveAt('roads');
  expect([await game.texts(), (await game.context()).run]).toEqual([roads, picked]);
  await game.press('Enter');
  await game.arriveAt('level');

  await reloadToCamp(game);
  expect(await game.caption()).toContain('You left battle 3 unwon, and that cost a life. You have one life.');
  await game.choose('Continue');
  await game.arriveAt('level');
  await playRehearsed(game, 'died');
  expect(await game.state()).toMatchObject({ play: { mode: { leg: 'LOST' } } });

  await reloadToCamp(game);
  await game.choose('Last run');
  await game.arriveAt('summary');
  expect([await game.texts(), await game.stored()]).toEqual([expect.arrayContaining(['Fallen in battle 3']), save]);
});

test('?mode=expedition and ?daily= start a first battle and store nothing, and a wrong date is named', async () => {
  const game = await openGame('mode=expedition');
  const visit = async (query: string) => {
    await game.page.goto(new URL(`?${query}&debug`, game.page.url()).href);
    await game.finishLoading();
  };
  expect([await game.screen(), await game.caption()]).toEqual(['level', expect.stringMatching(/^Battle 1 of 12/)]);

  await visit('daily=2027-03-01');
  const run = (await game.context()).run!;
  expect(run).toMatchObject({ ...dailyCourse('2027-03-01'), counts: false });
  expect([await game.screen(), (await game.world()).level]).toEqual(['level', generateArena(roadOf(run))]);
  expect(await game.page.evaluate(() => localStorage.length)).toBe(0);

  await visit('daily=2027-02-30');
  expect(await game.texts()).toContain(
    'The address asks for ?daily=2027-02-30, but it must be a date, such as 2027-03-01.',
  );
});

test('a link offers its day or its seed and leaves the address, and one that is cut says so', async () => {
  const game = await openGame('debug#daily=2027-03-01');
  await game.arriveAt('expedition');
  const address = game.page.url();
  expect([await game.caption(), address]).toEqual([
    expect.stringContaining('Daily run of 1 March 2027'),
    expect.not.stringContaining('#'),
  ]);

  await game.page.goto(`${address}#run=2-0K3F9`);
  await expect.poll(() => game.notice()).toBe('That link cannot be opened, because it is cut off or damaged.');
  await game.page.goto(`${address}#run=2-0K3F9ZQ`);
  await expect.poll(() => game.settle().then(() => game.caption())).toContain('Rank 2, Seed 0K3F9ZQ');
  await game.press('Enter');
  await game.arriveAt('level');
  expect((await game.context()).run).toMatchObject({ rank: 2, seed: Number.parseInt('0K3F9ZQ', 36) });
});
