import { expect, test } from 'vitest';
import { padOf, plugInPad } from '../support/fake-pad.ts';
import { openGame } from '../support/game-page.ts';

test('an unknown pad is set up in Settings, and plays so after a reload', async () => {
  const game = await openGame('', {
    async prepare(page) {
      await plugInPad(page);
      await page.addInitScript(
        `Object.assign(navigator.getGamepads()[1], { id: 'Odd pad', mapping: '', axes: [0, 0, -1, 0, 0, -1] })`,
      );
    },
  });
  const pad = padOf(game);
  const REST = [0, 0, -1, 0, 0, -1];
  async function push(axis: number, to: number) {
    for (const axes of [REST.with(axis, to), REST]) await pad.tilt(axes).then(() => game.step(1));
  }

  await game.choose('Settings', 'Controls', 'Set up a gamepad');
  expect(await game.texts()).toContain('Push the left stick up, and let go.');
  // Its sticks are the other way round, and A and B too.
  for (const axis of [4, 3, 1, 0]) for (const to of [-1, 1]) await push(axis, to);
  for (const button of ['B', 'A'] as const) await pad.tap(button);
  for (const axis of [2, 5]) await push(axis, 1);
  await pad.tap('Y');
  await game.press('Enter');
  await game.step(1);
  expect([await game.texts(), await game.focused()]).toEqual([
    expect.arrayContaining(['The gamepad is set up.']),
    'Set up a gamepad',
  ]);

  await game.reload();
  for (const screen of ['map', 'level']) await pad.tap('B').then(() => game.stepTo(screen));
  const start = (await game.world()).players[0]!.at;
  await pad.tilt([0, -1, 1, -1, 0, -1]);
  await game.step(25);
  const {
    players: [player],
    shells,
  } = await game.world();
  expect([player.at.x < start.x - 1, player.turret, shells.length]).toEqual([true, { x: 0, y: -1 }, 2]);
});

test('the pad that is played with rumbles when the tank is hit', async () => {
  const game = await openGame('screen=level', {
    async prepare(page) {
      await plugInPad(page);
      await page.addInitScript(`window.effects = [];
        navigator.getGamepads()[1].vibrationActuator = { playEffect: async (...args) => effects.push(args) };`);
    },
  });
  await padOf(game).tap('Y');
  await game.stepUntilStateChanges(1800);
  expect(await game.page.evaluate('effects')).toContainEqual([
    'dual-rumble',
    { duration: 320, strongMagnitude: 1, weakMagnitude: 1 },
  ]);
});

test.each([false, true])('a hovering pen aims and fires as a mouse does (touch screen: %s)', async (hasTouch) => {
  const game = await openGame('screen=level', { hasTouch, isMobile: hasTouch });
  const session = await game.page.context().newCDPSession(game.page);
  const pen = { pointerType: 'pen', x: 400, y: 212 } as const;

  await session.send('Input.dispatchMouseEvent', { type: 'mouseMoved', ...pen });
  await game.step(15);
  expect([(await game.world()).players[0]!.turret, await game.page.locator('.stick').count()]).toEqual([
    { x: expect.closeTo(-0.8), y: expect.closeTo(-0.6) },
    0,
  ]);

  await session.send('Input.dispatchMouseEvent', {
    type: 'mousePressed',
    button: 'left',
    buttons: 1,
    clickCount: 1,
    ...pen,
  });
  await game.step(2);
  expect((await game.world()).shells).toHaveLength(1);
});

test('all that Escape does can be done without it', async () => {
  const game = await openGame('screen=level');
  const screens = [];
  for (const step of [
    'KeyP',
    'Settings',
    'Controls',
    'Backspace',
    'Backspace',
    'Backspace',
    'KeyP',
    'Leave',
    'Backspace',
  ]) {
    if (/^(Key[A-Z]|Backspace)$/.test(step)) await game.press(step).then(() => game.settle());
    else await game.choose(step);
    screens.push(await game.screen());
  }
  expect(screens.join(' ')).toBe('pause settings settings settings pause level pause map title');
});
