import { expect, test } from 'vitest';
import { levelsOf } from '../../machines/campaign-data.ts';
import { progressOf } from '../../machines/progress.ts';
import { CAMPAIGN } from '../../src/game/levels/campaign.ts';
import { playUntilDecided } from '../../tools/bot-at-the-keys.ts';
import { inLevel, inMiniGame } from '../support/chart.ts';
import { type GamePage, openGame, visit } from '../support/game-page.ts';
import { SAVE_KEY, storing, VERSION_1 } from '../support/saves.ts';

async function winLevel(game: GamePage, name: string) {
  expect(await game.state()).toEqual(inLevel('PLAYING'));
  expect(await game.texts()).toContain(name);
  expect(await game.scenes()).toEqual(['play.mode.campaign']);

  await playUntilDecided(game);
  expect(await game.state()).toEqual(inLevel('FINISHED'));
  await game.step(20);
  await game.photograph(`won-${name.slice(0, 3)}`);
  await game.step(150);
}

async function drive(game: GamePage, ...keys: string[]) {
  for (const key of keys) {
    await game.press(key);
    await game.step(40);
  }
}

test('from the title to the end, by way of a mini game and two levels', async () => {
  const game = await openGame();
  const fresh = await game.context();
  expect(await game.screen()).toBe('title');

  await game.press('Enter');
  await game.stepTo('map');
  await drive(game, 'ArrowRight', 'ArrowUp');
  await game.press('Enter');
  await game.stepTo('miniGame');

  await playUntilDecided(game);
  await game.step(20);
  expect(await game.state()).toEqual(inMiniGame('FINISHED'));
  expect(await game.texts()).toContain('Extra life!');
  await game.photograph('extra-life');
  await game.stepTo('map', 180);
  expect(await game.context()).toMatchObject({ place: 'gunnery-range', lives: 4 });

  await drive(game, 'KeyS', 'KeyA');
  await game.press('Enter');
  await game.stepTo('level');
  await winLevel(game, '1-1  Three on Your Tail');
  await winLevel(game, '1-2  Round the Corner');

  await game.press('Escape');
  await game.choose('Leave');
  await game.stepTo('map');
  expect(await game.texts()).toEqual(expect.arrayContaining(['Next up: 1-3 River Run', '0:30']));
  await drive(game, 'ArrowUp');
  await game.press('Enter');
  await game.stepTo('end');
  expect(await game.texts()).toEqual(expect.arrayContaining(['HOMEWARD BOUND', '2 of 20']));
  await game.photograph('homeward');

  await game.press('Enter');
  await game.stepTo('title');
  await game.choose('New game', 'Erase');
  await game.stepTo('map');
  expect(await game.context()).toEqual(fresh);
});

/** Continues a save in the released format, which stands on the first island's ferry. */
async function continueAtTheFerry(won: readonly { id: string }[]) {
  const save = JSON.parse(VERSION_1);
  Object.assign(save.progress, { place: 'ferry', won: won.map(({ id }) => id) });
  const game = await openGame('', { prepare: storing({ [SAVE_KEY]: JSON.stringify(save) }) });
  await game.press('Enter');
  await game.stepTo('map');
  return game;
}

test('a save that finished the released game is offered the crossing, and wakes on the far shore', async () => {
  const game = await continueAtTheFerry(levelsOf(CAMPAIGN.islands[0]!));
  expect(await game.texts()).toEqual(expect.arrayContaining(['To\nEmber Island!', '20/20', '25%']));
  await game.press('Enter');
  await game.stepTo('crossing');

  await game.reload();
  await game.stepTo('title');
  expect(await game.texts()).toContain('25% complete');
  await game.press('Enter');
  await game.stepTo('map');
  await drive(game, 'ArrowUp');
  expect(await game.texts()).toEqual(
    expect.arrayContaining(['Ember Island', '0/20', expect.stringMatching(/^Next up: 5-1/)]),
  );
});

test('with both islands freed, the way home ends in the final victory', async () => {
  const game = await continueAtTheFerry(levelsOf(CAMPAIGN));
  await game.page.getByRole('button', { name: 'Home' }).click();
  await game.stepTo('end');
  expect(await game.texts()).toEqual(expect.arrayContaining(['FINAL VICTORY!', '40 of 40', '0 of 4', '45%']));
});

test('from the title to a game over, three lives later, and on with three more', async () => {
  const game = await openGame();
  const fresh = await game.context();
  await game.press('Enter');
  await game.stepTo('map');
  await game.press('Enter');
  await game.stepTo('level');

  for (const words of ['2 lives left', 'Last life', 'No lives left']) {
    const world = await game.world();
    expect([world.enemies.length, world.pickups.length, world.players[0]!.at]).toEqual([
      3,
      9,
      world.level.layout.start,
    ]);
    expect(await game.texts()).toContain('0:30');

    while ((await game.world()).outcome === 'undecided') await game.step(15);
    await game.step(10);
    expect(await game.texts()).toContain(words);
    await game.photograph('knocked-out');
    await game.step(55);
  }

  await game.stepTo('gameOver');
  expect(await game.scenes()).toEqual(['gameOver']);
  await game.press('Enter');
  await game.stepTo('level');
  expect([await game.state(), progressOf(await game.context())]).toEqual([
    inLevel('PLAYING'),
    { ...progressOf(fresh), attempt: 4 },
  ]);
});

test('with no debug hook and in real time, a player can go in, pause, leave and sail home', async () => {
  const { page } = await visit('');
  const steps = [
    ['title', 'Enter'],
    ['map', 'Enter'],
    ['level', 'Escape'],
    ['pause', 'ArrowUp', 'Enter'],
    ['map', 'ArrowUp', 'Enter'],
    ['end', 'Enter'],
    ['title'],
  ];

  for (const [screen, ...keys] of steps) {
    await page.waitForSelector(`html[data-screen="${screen}"]`);
    for (const key of keys) await page.keyboard.press(key);
  }
  expect(await page.evaluate(() => window.finiteFront)).toBeUndefined();
});

test('a retry starts within a second of a death', async () => {
  const game = await openGame('level=1-1');
  await game.stepUntilStateChanges(1800);
  expect(await game.state()).toEqual(inLevel('LOST'));

  await game.step(60);
  expect(await game.world()).toMatchObject({ outcome: 'undecided', tick: expect.toSatisfy((tick) => tick > 0) });
});

test('the first level prompts for each control until it has been used, and a right click lays a mine', async () => {
  const game = await openGame('level=1-1');
  await game.page.evaluate(() => Object.assign(window.finiteFront!.world!.players[0]!, { safeUntil: 1e6 }));
  await game.press('KeyD');
  await game.step(320);
  expect((await game.texts()).filter((text) => ['Drive', 'Aim', 'Fire'].includes(text))).toEqual(['Aim', 'Fire']);

  await game.page.mouse.click(300, 300, { button: 'right' });
  await game.step(1);
  expect(await game.world()).toMatchObject({ mines: [{ ownerId: 0 }], shells: [] });
});
