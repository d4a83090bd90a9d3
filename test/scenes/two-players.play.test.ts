import { expect, test } from 'vitest';
import { padOf, plugInPad } from '../support/fake-pad.ts';
import { type GamePage, openGame } from '../support/game-page.ts';
import { mapOf } from '../support/save-map.ts';

async function hold(game: GamePage, keys: string[], frames: number) {
  for (const key of keys) await game.page.keyboard.down(key);
  await game.step(frames);
  for (const key of keys) await game.page.keyboard.up(key);
}

/** Each tank's way from where it was, as the signs of its two coordinates. */
async function movesDuring(game: GamePage, act: () => Promise<unknown>) {
  const before = (await game.world()).players;
  await act();
  return (await game.world()).players.map(({ at }, index) =>
    (['x', 'y'] as const).map((axis) => Math.sign(Math.round(10 * (at[axis] - before[index]!.at[axis]))) + 0),
  );
}

async function playMap(game: GamePage, drawing: string, properties: object = {}) {
  await game.drop({ 'ours.tmx': mapOf(drawing, { name: 'Ours', ...properties }) });
  await game.stepUntilItSays('Ours');
}

test('two on a keyboard and two with pads join from the title, and each drives, fires and lays mines alone', async () => {
  const game = await openGame('', { prepare: plugInPad });
  const pads = [padOf(game, 1), padOf(game, 3)];
  await pads[1]!.plugIn();
  await game.choose('Two players');
  await game.press('ArrowDown', 'ArrowUp', 'Space', 'Slash');
  for (const pad of pads) await pad.tap('A');
  expect(await game.caption()).toBe('Take a tank. Blue: Keyboard. Green: Keyboard. Pink: Gamepad 2. White: Gamepad 4.');

  await game.choose('Co-op');
  await playMap(game, '......... .P.....2. ......... .3.....4. .........');
  const moves = await movesDuring(game, async () => {
    await pads[0]!.tilt([-1, 0]);
    await pads[1]!.tilt([0, 1]);
    await hold(game, ['KeyW', 'ArrowRight'], 8);
  });
  expect(moves).toEqual([
    [0, -1],
    [1, 0],
    [-1, 0],
    [0, 1],
  ]);

  await game.press('Slash', 'KeyE', 'KeyR');
  await pads[0]!.tap('RT');
  await pads[1]!.tap('LT');
  const { shells, mines, tick } = await game.world();
  expect([shells, mines].map((things) => things.map(({ ownerId }) => ownerId))).toEqual([
    [1, 2],
    [0, 3],
  ]);
  // R has not restarted it.
  expect(tick).toBeGreaterThan(10);
});

test('a friend brings a fallen player back, the result says so, and only a fall of both is a loss', async () => {
  const game = await openGame('players=2');
  await playMap(game, 'P....2.*E', { goal: 'reachExit' });
  await game.press('KeyE');
  await game.step(230);
  expect(await game.texts()).toContain('Drive to the wreck to bring Blue back');

  await hold(game, ['ArrowLeft'], 90);
  expect((await game.world()).players.map(({ health }) => health)).toEqual([1, 1]);
  await hold(game, ['KeyD', 'ArrowRight'], 150);
  expect(await game.caption()).toContain(
    'Blue: hits 0, stars 0, rescues 0, points 0. Green: hits 0, stars 1, rescues 1, points 100.',
  );
  expect(await game.page.locator('.tallies tbody tr').allInnerTexts()).toEqual([
    expect.stringMatching(/Blue\s+0\s+0\s+0\s+0/),
    expect.stringMatching(/Green\s+0\s+1\s+1\s+100/),
  ]);

  await game.choose('Play again');
  await game.press('KeyE', 'Period');
  await game.step(230);
  expect(await game.texts()).toContain('All down!');
});

test('with aim assist a held trigger finds an enemy behind, and waits while there is none; without, the turret follows the hull', async () => {
  const game = await openGame('screen=join');
  await game.press('Space', 'Slash');
  await game.page.getByRole('region', { name: 'Green' }).getByRole('button', { name: 'Aim assist' }).click();
  await playMap(game, `s...P${'.'.repeat(15)} ${'#'.repeat(20)} s...2${'.'.repeat(15)}`);

  await hold(game, ['KeyD', 'Space', 'ArrowRight', 'Slash'], 70);
  const { enemies, shells, players } = await game.world();
  expect([enemies.map(({ at }) => at.y), players[1]!.turret]).toEqual([[2.5], { x: 1, y: 0 }]);
  expect(shells.filter(({ ownerId, velocity, canBounce }) => ownerId === 0 && velocity.x > 0 && canBounce)).toEqual([]);
});

test('a click takes a tank that aims and fires with the mouse, for that player alone', async () => {
  const game = await openGame('screen=join');
  await game.press('Space');
  await game.page.getByRole('button', { name: /^Join/ }).click();
  await playMap(game, 'P....2... ......... .........');
  const { x, y } = await game.placeOf('player2-hull');
  await game.click(x, y + 90);
  await game.step(6);
  const { players, shells } = await game.world();
  expect([players[1]!.turret.y, players[0]!.turret.y, shells.map(({ ownerId }) => ownerId)]).toEqual([
    expect.closeTo(1),
    0,
    [1],
  ]);
});

test('an unplugged pad pauses the game, and its player comes back on another, and then drops out', async () => {
  const game = await openGame('screen=map', { prepare: plugInPad });
  const [first, spare] = [padOf(game, 1), padOf(game, 2)];
  await first.tap('Start');
  await game.stepTo('join');
  await game.press('Space');
  await first.tap('A');
  await game.press('Escape');
  await game.stepTo('map');
  await game.press('Enter');
  await game.stepTo('level');

  await first.unplug();
  await game.step(1);
  await game.step(60);
  await game.press('Escape', 'Space');
  expect([await game.screen(), await game.caption()]).toEqual([
    'pause',
    expect.stringContaining("Green's gamepad is unplugged"),
  ]);

  await spare.plugIn();
  await spare.tap('A');
  expect(await game.focused()).toBe('Resume');
  await spare.tap('A');
  expect(await movesDuring(game, () => spare.tilt([0, -1]).then(() => game.step(5)))).toEqual([
    [0, 0],
    [0, -1],
  ]);

  const { tick } = await game.world();
  await spare.unplug();
  await game.settle();
  await game.choose('Go on without Green', 'Resume');
  const world = await game.world();
  expect([world.tick > tick, world.players.map(({ hasLeft }) => hasLeft), (await game.context()).lives]).toEqual([
    true,
    [false, true],
    3,
  ]);
});

test('on a map that scrolls, the view draws back to keep both in sight', async () => {
  const game = await openGame('players=2');
  const row = '.'.repeat(100);
  await playMap(game, [row, `${'.'.repeat(49)}P2${'.'.repeat(49)}`, row].join(' '));
  await hold(game, ['KeyA', 'ArrowRight'], 600);

  const [left, right] = [await game.placeOf('player-hull'), await game.placeOf('player2-hull')];
  const { players } = await game.world();
  expect([players[1]!.at.x - players[0]!.at.x > 75, left.x > 40, right.x < 1240]).toEqual([true, true, true]);
});

test('one person plays versus by touch against a bot, loses, and has a rematch in one tap', async () => {
  const game = await openGame('seed=1', { hasTouch: true, isMobile: true, viewport: { width: 844, height: 390 } });
  async function tap(name: string) {
    await game.page.getByRole('button', { name }).tap();
    await game.settle();
  }
  for (const name of ['Two players', 'Add a bot', 'Normal bot', 'Versus']) await tap(name);
  expect((await game.context()).seats).toMatchObject([{ device: 'touch' }, { strength: 'hard' }]);

  await game.step(95);
  const touch = await game.page.context().newCDPSession(game.page);
  const moves = await movesDuring(game, async () => {
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 100, y: 250 }] });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x: 100, y: 190 }] });
    await game.step(6);
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  });
  expect(moves[0]).toEqual([0, -1]);

  for (let changes = 0; changes < 30 && !JSON.stringify(await game.state()).includes('matchOver'); changes++)
    await game.stepUntilStateChanges(3000);
  await game.step(1);
  expect(await game.texts()).toContain('Green wins the match!');
  await tap('Rematch');
  expect((await game.context()).match).toMatchObject({ round: 1, wins: [0, 0, 0, 0] });

  // Co-op would be refused.
  await game.press('Escape');
  await game.choose('Leave the match');
  await game.stepTo('join');
  expect(await game.focused()).toBe('Versus');
});
