import { describe, expect, test } from 'vitest';
import { padOf, plugInPad } from '../support/fake-pad.ts';
import { openGame } from '../support/game-page.ts';

describe('a held confirm never carries into the next screen', () => {
  test('by key, even as it repeats', async () => {
    const game = await openGame();
    for (let repeat = 0; repeat < 12; repeat++) {
      await game.page.keyboard.down('Enter');
      await game.step(5);
    }
    expect(await game.screen()).toBe('map');

    await game.page.keyboard.up('Enter');
    await game.press('Enter');
    await game.stepTo('level');
  });

  test('by pad', async () => {
    const game = await openGame('', { prepare: plugInPad });
    await padOf(game).set('A', true);
    await game.step(60);
    expect(await game.screen()).toBe('map');
  });

  test('by mouse, where it would fire the gun', async () => {
    const game = await openGame('screen=map');
    await game.page.mouse.move(205, 430);
    await game.page.mouse.down();
    await game.stepTo('level');
    await game.step(20);
    expect((await game.world()).shells).toEqual([]);
  });

  test('nor does a second press in the same frame, or one during the fade', async () => {
    const game = await openGame();
    await game.page.keyboard.press('Enter');
    await game.press('Enter');
    await game.step(11);
    await game.press('Enter');
    await game.step(60);
    expect(await game.screen()).toBe('map');
  });
});

describe('the keyboard', () => {
  test('drives by position: on AZERTY, the key that prints Z goes up', async () => {
    const game = await openGame('screen=level');
    const session = await game.page.context().newCDPSession(game.page);
    await session.send('Input.dispatchKeyEvent', {
      type: 'keyDown',
      code: 'KeyW',
      key: 'z',
      windowsVirtualKeyCode: 90,
    });
    await game.step(30);

    const {
      players: [player],
    } = await game.world();
    expect(player.at.y).toBeCloseTo(6.5 - 2);
  });

  test('alone can aim and fire, and a tap between two frames is one shot', async () => {
    const game = await openGame('screen=level');
    await game.page.keyboard.down('KeyI');
    await game.press('Space');
    await game.step(30);
    expect((await game.world()).shells.map(({ velocity }) => velocity)).toEqual([{ x: 0, y: -0.15 }]);
  });

  test('a key released in another window does not stick, and the game has paused', async () => {
    const game = await openGame('screen=level');
    await game.page.keyboard.down('KeyD');
    await game.step(5);
    await game.page.evaluate(() => window.dispatchEvent(new Event('blur')));
    await game.stepTo('pause');

    const { at } = (await game.world()).players[0]!;
    await game.press('Escape');
    await game.step(20);
    expect([await game.screen(), (await game.world()).players[0]!.at]).toEqual(['level', at]);
  });
});

describe('the mouse', () => {
  test('alone goes from the title across the map to the end', async () => {
    const game = await openGame();
    await game.click(100, 300);
    await game.step(30);
    expect(await game.screen()).toBe('title');

    const play = await game.page.getByRole('button', { name: 'Play', exact: true }).boundingBox();
    await game.click(play.x + play.width / 2, play.y + play.height / 2);
    await game.stepTo('map');
    await game.click(175, 250);
    await game.step(90);
    expect(await game.context()).toMatchObject({ place: 'ferry' });

    await game.click(175, 250);
    await game.stepTo('end');
    await game.photograph('withdrawal');
  });

  test('aims true in a window of another shape, on a dense screen', async () => {
    const game = await openGame('screen=level', { viewport: { width: 640, height: 600 }, deviceScaleFactor: 3 });
    // The tank is in the middle of the room under a bar of 38 pixels, between margins of 9 and 8.
    await game.click(320 - 120, (47 + 592) / 2 - 90);
    await game.step(15);

    const {
      players: [player],
      shells,
    } = await game.world();
    expect([player.turret.x, player.turret.y, shells.length]).toEqual([expect.closeTo(-0.8), expect.closeTo(-0.6), 1]);
  });
});

describe('a pad', () => {
  test('alone starts a level, drives, aims, fires, pauses and leaves', async () => {
    const game = await openGame('', { prepare: plugInPad });
    const pad = padOf(game);
    await pad.tap('A');
    await game.stepTo('map');
    await pad.tap('A');
    await game.stepTo('level');
    expect(await game.texts()).toContain('Right stick');

    await pad.tilt([1, 0, 0, -1]);
    await pad.tap('RT');
    await game.step(13);
    const {
      players: [player],
      shells,
    } = await game.world();
    expect([player.at.x, player.turret, shells.length]).toEqual([expect.closeTo(13.5), { x: 0, y: -1 }, 1]);

    await pad.tilt([0, 0, 0, 0]);
    for (const [button, screen] of [
      ['Start', 'pause'],
      ['B', 'level'],
      ['Start', 'pause'],
      ['Up', 'pause'],
      ['A', 'map'],
    ] as const) {
      await pad.tap(button);
      await game.stepTo(screen);
    }
  });

  test('alone goes from a game over through the end and a new game to the map and the title', async () => {
    const game = await openGame('screen=gameOver&level=1-2', { prepare: plugInPad });
    const pad = padOf(game);

    for (const [buttons, screen] of [
      [['Down', 'Down', 'A'], 'end'],
      [['A'], 'title'],
      [['Up', 'A', 'Down', 'A'], 'map'],
      [['B'], 'title'],
    ] as const) {
      for (const button of buttons) await pad.tap(button);
      await game.stepTo(screen);
    }
    expect(await game.texts()).toEqual(expect.arrayContaining(['Play', 'A']));
  });

  test('pauses the game when it is unplugged', async () => {
    const game = await openGame('screen=level', { prepare: plugInPad });
    await padOf(game).unplug();
    await game.stepTo('pause');
  });
});
