import { expect, test } from 'vitest';
import { parseLevel } from '../../src/game/levels/link/level-link.ts';
import { padOf, plugInPad } from '../support/fake-pad.ts';
import { fingersOn } from '../support/fingers.ts';
import { type GamePage, type OpenOptions, openGame } from '../support/game-page.ts';

async function openEditor(options?: OpenOptions) {
  const game = await openGame('screen=editor', options);
  await game.stepUntilItSays('Survive the clock · 1:00');
  return game;
}

/** As it is stored. */
async function draftOf({ page }: GamePage) {
  const stored = await page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.includes('/draft')));
  expect(stored).toHaveLength(1);
  const { name, layout } = parseLevel(JSON.parse(stored[0][1]).level);
  const walls = layout.tiles.flatMap((tile, index) =>
    tile === 'wall' ? `${index % 25},${Math.floor(index / 25)}` : [],
  );
  return { name, walls, ...layout };
}

async function click(game: GamePage, name: string) {
  await game.page.getByRole('button', { name, exact: true }).click();
  await game.step(1);
}

test('with the keys, a level is drawn, named, tested and won, and its link carries the win', async () => {
  const game = await openEditor();
  await game.page.keyboard.down('Space');
  await game.step(1);
  await game.press('ArrowUp', 'ArrowUp');
  await game.page.keyboard.up('Space');
  await game.step(1);
  await game.press('KeyX');
  expect((await draftOf(game)).walls).toEqual(['12,5', '12,6']);
  await game.press('Control+z');
  expect((await draftOf(game)).walls).toEqual(['12,4', '12,5', '12,6']);

  await game.press('KeyP', 'ArrowDown', 'Enter', 'ArrowDown', 'ArrowDown', ...Array(6).fill('ArrowLeft'), 'Enter');
  await game.step(1);
  expect(await game.caption()).toBe('Editor. Tile 6, 6: Exit flag, Ground. Reach the flag, 1:00.');

  // Every one of these letters is a shortcut too.
  await click(game, 'Details');
  await game.page.getByLabel('Name').click();
  await game.page.keyboard.type('pzt wasd <b>');
  await game.press('Escape', 'KeyT');
  await game.stepTo('level');
  expect((await game.world()).level.name).toBe('pzt wasd <b>');

  await game.page.keyboard.down('KeyD');
  await game.stepUntilStateChanges(300);
  await game.page.keyboard.up('KeyD');
  await game.press('Escape');
  await game.stepTo('editor');
  await click(game, 'Share');
  await game.page.getByRole('button', { name: /^Attach my win in 0\.\d\d s/ }).click();
  await game.step(1);
  await game.page.goto(
    await game.page
      .getByLabel('The link')
      .inputValue()
      .then((link) => link.replace('#', '?debug#')),
  );
  await game.finishLoading();
  await expect
    .poll(() => game.settle().then(() => game.caption()), { timeout: 30_000 })
    .toContain('its maker won it in');
});

test('a fault keeps a map from its test, and is pointed at', async () => {
  const game = await openEditor();
  await click(game, 'Pieces');
  await click(game, 'Portal');
  await game.press('Enter', 'ArrowDown', 'KeyT');
  await game.settle();
  expect(await game.screen()).toBe('editor');
  expect(await game.caption()).toContain('Tile 12, 6: Portal');
  expect(await game.texts()).toContain('The portal leads nowhere. Wire it to another portal.');
});

test('a pad draws, erases, undoes, spells a name, goes to the test and back, and shares', async () => {
  const game = await openEditor({ prepare: plugInPad });
  const pad = padOf(game);
  const tap = async (...buttons) => {
    for (const button of buttons) await pad.tap(button);
  };

  await tap('RB');
  await pad.set('A', true);
  await tap('Right', 'Down');
  await pad.set('A', false);
  await tap('LB', 'X');
  expect((await draftOf(game)).walls).toEqual(['12,6', '13,6', '12,7']);
  await tap('LT');
  expect((await draftOf(game)).walls).toHaveLength(4);

  await tap('Select', 'A', 'Down', 'A', 'A', 'Right', 'A', 'B');
  expect(await game.state()).toEqual({ workshop: { editor: 'details' } });
  expect((await draftOf(game)).name).toBe('Ab');
  await tap('LT');
  expect(await game.page.getByLabel('Name').inputValue()).toBe('');
  await tap('Start');
  await game.stepTo('level');
  await tap('B');
  await game.stepTo('editor');

  const prompts = () => game.page.locator('.shortcuts').textContent();
  const focused = () => game.page.locator('.editor [data-focused]').textContent();
  expect(await game.state()).toEqual({ workshop: { editor: 'details' } });
  await tap('B');
  await game.step(2);
  expect(await prompts()).toMatch(/^A DrawX Erase.*Select Buttons/);
  await tap('Select', 'Right', 'Right', 'Right');
  await game.step(1);
  expect(await prompts()).toMatch(/^A ChooseY Pieces.*Select Map/);
  await tap('A', 'Down', 'Down', 'Up');
  expect(await focused()).toBe('Copy code');
  await tap('A');
  await game.page.getByText('The code is copied.').waitFor();

  // B dismisses a notice, and only the next one goes back.
  await game.page.evaluate(() => Object.assign(window.location, { hash: '#run=0' }));
  await expect.poll(() => game.notice()).toContain('cannot be opened');
  await tap('B');
  expect([await game.notice(), await game.state()]).toEqual([undefined, { workshop: { editor: 'sharing' } }]);
  await tap('B');
  expect(await game.state()).toEqual({ workshop: { editor: 'drawing' } });
});

test('on an upright phone one finger draws on the turned map, and two zoom without drawing', async () => {
  const game = await openEditor({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });
  const fingers = await fingersOn(game);
  const board = await game.page.locator('.board').boundingBox();
  const [x, y] = [board.x + board.width / 2, board.y + board.height / 2];
  const dragUp = async () => {
    await fingers.put(0, x, y);
    await fingers.put(0, x, y - 66);
    await fingers.lift();
    await game.step(1);
  };

  await dragUp();
  expect((await draftOf(game)).walls).toEqual(['12,6', '13,6', '14,6', '15,6']);
  await click(game, 'Undo');

  await fingers.put(0, x - 40, y);
  await fingers.put(1, x + 40, y);
  await fingers.put(0, x - 120, y);
  await fingers.put(1, x + 120, y);
  await fingers.lift();
  await dragUp();
  expect((await draftOf(game)).walls).toEqual(['12,6', '13,6']);

  await click(game, 'Test');
  await game.stepTo('level');
  await game.step(2);
  await game.page.locator('.briefing').waitFor();
  expect(await game.page.getByRole('button', { name: 'Edit' }).isVisible()).toBe(true);
});

test('no slip costs work: X off the map, a typed number left by the map, or Escape to the list', async () => {
  const game = await openEditor();
  expect(await game.page.locator('.shortcuts').textContent()).toContain('P Pieces');
  await game.press('Enter', 'KeyB', 'KeyX');
  expect(await game.page.locator('.shortcuts').textContent()).toMatch(/^Enter ChooseP Pieces.*B Map/);
  expect((await draftOf(game)).walls).toEqual(['12,6']);

  await click(game, 'Details');
  await game.page.getByRole('spinbutton', { name: 'Height' }).click();
  await game.page.keyboard.press('Control+a');
  await game.page.keyboard.type('15');
  await game.page.locator('.board').dispatchEvent('pointerdown', { pointerType: 'touch' });
  await game.step(1);
  expect((await draftOf(game)).height).toBe(15);
  expect(await game.state()).toEqual({ workshop: { editor: 'drawing' } });

  await game.press('Escape');
  expect(await game.state()).toEqual({ workshop: 'drafts' });
  await game.arriveAt('workshop');
  await game.page.getByRole('button', { name: /^Untitled/ }).click();
  await game.stepTo('editor');
  await game.press('Control+z');
  expect((await draftOf(game)).height).toBe(13);

  await game.press('Digit5', 'Enter', 'ArrowLeft');
  await game.page.keyboard.down('Space');
  await game.step(1);
  await game.press('ArrowRight');
  await game.page.keyboard.up('Space');
  await game.step(1);
  await game.press('Backspace');
  expect((await draftOf(game)).walls).toEqual([]);

  await game.press('Control+z');
  await click(game, 'Details');
  await game.page.getByRole('spinbutton', { name: 'Width' }).fill('10');
  await game.press('Tab');
  expect(await game.page.locator('.panel [role=status]').textContent()).toMatch(/^Cut off: Wall\. /);
});

test('the largest map is shown in plain colours, and in its art from closer', async () => {
  const game = await openEditor();
  const colours = () =>
    game.page.locator('.board').evaluate((board) => {
      const pen = new OffscreenCanvas(100, 100).getContext('2d');
      pen.drawImage(board, -board.width / 2 - 30, -board.height / 2 - 30);
      const { data } = pen.getImageData(0, 0, 100, 100);
      return new Set(new Uint32Array(data.buffer)).size;
    });

  await click(game, 'Details');
  for (const name of ['Width', 'Height']) {
    await game.page.getByRole('spinbutton', { name }).fill('128');
    await game.press('Tab');
  }
  await click(game, 'Done');
  await game.step(1);
  expect(await colours()).toBe(1);

  await game.press('Equal', 'Equal', 'Equal', 'Equal');
  await game.step(12);
  expect(await colours()).toBeGreaterThan(10);
});
