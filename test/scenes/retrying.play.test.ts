import { expect, test } from 'vitest';
import { SAVE_KEY } from '../../src/game/save/save-slots.ts';
import { playUntilDecided } from '../../tools/bot-at-the-keys.ts';
import { inLevel } from '../support/chart.ts';
import { fakePad, padOf, plugInPad } from '../support/fake-pad.ts';
import { openGame } from '../support/game-page.ts';
import { saveWith, storing } from '../support/saves.ts';

test('R, the pause menu and a pad each restart a level, and take back its points', async () => {
  const game = await openGame('level=1-1');
  const restarts = [
    () => game.press('KeyR'),
    () => game.press('Escape').then(() => game.choose('Restart')),
    () => game.press('Escape', 'KeyR'),
    () => game.page.evaluate(fakePad).then(() => padOf(game).tap('Select')),
  ];

  for (const [index, restart] of restarts.entries()) {
    await playUntilDecided(game, { hasDoneEnough: async () => (await game.context()).battle!.points > 0 });
    await game.step(1);
    expect(await game.texts()).toContain(String((await game.context()).battle!.points));

    await restart();
    await game.settle();
    expect([await game.screen(), await game.texts(), await game.context()]).toEqual([
      'level',
      expect.arrayContaining(['0:30', '0/9', '0']),
      expect.objectContaining({ attempt: index + 2, lives: 3, score: 0, bestScore: 0 }),
    ]);
  }
});

test('a restart does not save the last life once it is lost, and the game over leads straight back in', async () => {
  const save = saveWith({
    progress: { place: 'clover-fields', won: [], records: {}, prizes: [], lives: 1, score: 900, bestScore: 900 },
  });
  const game = await openGame('', { prepare: storing({ [SAVE_KEY]: save }) });
  await game.choose('Continue');
  await game.press('Enter');
  await game.stepTo('level');
  await game.stepUntilStateChanges(1800);

  await game.press('KeyR', 'Escape');
  expect([await game.state(), await game.texts()]).toEqual([
    inLevel('LOST', 'paused'),
    expect.not.arrayContaining(['Restart']),
  ]);
  await game.press('KeyR', 'Escape');
  await game.stepTo('gameOver', 90);
  expect(await game.caption()).toMatch(/with 900 points\. That is your best score!/);

  await game.press('Enter');
  await game.stepTo('level');
  expect(JSON.parse((await game.stored())!).progress).toMatchObject({ lives: 3, score: 0, bestScore: 900 });
  await game.press('Escape');
  await game.choose('Leave');
  expect(await game.texts()).toEqual(expect.arrayContaining(['BEST SCORE', '900']));
});

test("keys, Tab and a pad go round the levels that are reached on the map's card", async () => {
  const game = await openGame('screen=map&level=3-4', { prepare: plugInPad });
  const after = async (act: () => Promise<unknown>) => {
    await act();
    await game.step(1);
    return (await game.caption())!.replace('Map: Glass Peaks. ', '');
  };

  expect(await game.texts()).toEqual(expect.arrayContaining(['Q', 'E', 'Level']));
  expect(await after(() => game.press('KeyQ'))).toBe('Play again: 3-3 The Long Slide.');
  expect(await after(() => game.press('KeyE'))).toBe('Next up: 3-4 Cold Snap.');
  expect(await after(() => padOf(game).tap('RB'))).toBe('Play again: 3-1 Thin Ice.');
  expect(await after(() => padOf(game).tap('LB'))).toBe('Next up: 3-4 Cold Snap.');
  expect(await after(() => game.press('Tab', 'Tab', 'Tab'))).toBe('Play again: 3-3 The Long Slide.');
  await after(() => game.press('KeyQ'));
  expect(await game.page.locator(':focus').getAttribute('title')).toBe('3-2 Mirror Lake');

  await game.press('Space');
  await game.stepTo('level');
  expect(await game.texts()).toContain('3-2  Mirror Lake');
});

test.each([
  ['a mouse', {}],
  ['a finger, sideways', { hasTouch: true, isMobile: true, viewport: { width: 568, height: 320 } }],
  ['a finger, upright', { hasTouch: true, isMobile: true, viewport: { width: 320, height: 568 } }],
])('%s plays a level from the card, unless it is not reached', async (name, device) => {
  const game = await openGame('screen=map&level=3-4', device);
  async function press(level: string) {
    const { x, y, width, height } = (await game.page.getByRole('button', { name: level }).boundingBox())!;
    const at = [x + width / 2, y + height / 2] as const;
    await ('hasTouch' in device ? game.page.touchscreen.tap(...at) : game.page.mouse.click(...at));
    await game.settle();
  }

  await game.photograph(`card-${name.split(' ').at(-1)}`);
  await press('3-5');
  expect(await game.caption()).toMatch(/You have not reached 3-5 yet/);
  await press('3-2 Mirror Lake');
  expect([await game.screen(), await game.texts()]).toEqual(['level', expect.arrayContaining(['3-2  Mirror Lake'])]);
});

test('a mini game whose prize is won is played for a best score, which is saved', async () => {
  const save = saveWith({ progress: { place: 'gunnery-range', miniGameBests: { 'gunnery-range': 2 } } });
  const game = await openGame('', { prepare: storing({ [SAVE_KEY]: save }) });
  await game.choose('Continue');
  expect(await game.caption()).toMatch(/beat your best of 2\?/);
  await game.press('Enter');
  await game.stepTo('miniGame');
  expect(await game.texts()).toEqual(expect.arrayContaining(['Beat your best of 2', '0/2']));

  await playUntilDecided(game);
  await game.step(20);
  await game.photograph('mini-game-best');
  const { points } = (await game.context()).battle!;
  expect(await game.texts()).toEqual(expect.arrayContaining(['New best!', `You scored ${points}`]));
  expect(JSON.parse((await game.stored())!).progress).toMatchObject({
    lives: 2,
    miniGameBests: { 'gunnery-range': points },
  });

  await game.press('KeyR');
  await game.settle();
  expect(await game.texts()).toContain(`Beat your best of ${points}`);
});
