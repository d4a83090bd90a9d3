import { expect, test } from 'vitest';
import { fakePad, padOf } from '../support/fake-pad.ts';
import { type GamePage, openGame } from '../support/game-page.ts';

async function backToTheLevel(game: GamePage) {
  while ((await game.screen()) !== 'level') await game.press('Escape');
}

test('keys are remapped from the pause menu, with a conflict and a refusal, and stay so after a reload', async () => {
  const game = await openGame();
  await game.choose('Play');
  await game.press('Enter');
  await game.stepTo('level');
  await game.press('Escape');
  await game.choose('Settings', 'Controls', 'Drive up');
  await game.press('Escape');
  await game.step(1);
  expect(await game.texts()).toEqual(expect.arrayContaining(['Drive up W', 'Nothing was changed.']));

  await game.choose('Fire');
  await game.press('Enter');
  expect(await game.texts()).toContain('Nothing was changed.');
  await game.press('Enter', 'CapsLock');
  expect(await game.texts()).toContain('Caps Lock cannot be used for that. Press another.');
  await game.press('KeyE');
  expect(await game.texts()).toContain('"Fire" is now E. "Lay a mine" had that, and is now Space.');
  await game.choose('Drive up W');
  await game.page.mouse.move(300, 300, { steps: 3 });
  await game.press('ControlLeft');
  expect(await game.texts()).toContain('Control Left cannot be used for that. Press another.');
  await game.press('KeyT');
  await game.photograph('controls');

  await game.reload();
  await game.choose('Continue');
  await game.press('Enter');
  await game.stepTo('level');
  const { at } = (await game.world()).players[0]!;
  expect(await game.texts()).toEqual(expect.arrayContaining(['TASD', 'E']));
  await game.press('KeyW', 'KeyE');
  expect(await game.world()).toMatchObject({ players: [{ at }], shells: [{}], mines: [] });
  await game.press('KeyT', 'Space');
  expect(await game.world()).toMatchObject({
    players: [{ at: { y: expect.toSatisfy((y) => y < at.y) } }],
    mines: [{}],
  });
});

test('a pad that is plugged in late works the settings alone, and its buttons and sticks can be changed', async () => {
  const game = await openGame('screen=pause');
  expect(await game.texts()).toContain('WASD');
  await game.page.evaluate(fakePad);
  const pad = padOf(game);
  const choose = async (label: string) => {
    await game.focusOn(label, () => pad.tap('Down'));
    await pad.tap('A');
  };

  await choose('Settings');
  await game.focusOn('Music', () => pad.tap('Down'));
  await pad.tap('Left');
  expect(await game.focused()).toBe('Music 90%');
  for (const label of ['Controls', 'Fire RT']) await choose(label);
  await pad.tap('Y');
  await choose('Swap');
  for (const _page of ['controls', 'options', 'pause']) await pad.tap('B');

  expect(await game.screen()).toBe('level');
  await pad.tilt([0, -1, 1, 0]);
  await pad.tap('Y');
  await game.step(12);
  expect(await game.world()).toMatchObject({
    players: [{ hull: { x: 1, y: 0 }, turret: { x: 0, y: -1 } }],
    shells: [{}],
  });
  expect(await game.texts()).toEqual(expect.arrayContaining(['Y', 'Start']));
});

test('half speed slows the world and the countdown alike, and endless lives cost none', async () => {
  const game = await openGame('screen=pause');
  await game.choose('Settings');
  await game.focusOn('Game speed');
  await game.page.keyboard.down('ArrowLeft');
  await game.step(90);
  await game.page.keyboard.up('ArrowLeft');
  expect(await game.focused()).toBe('Game speed 50%');
  await game.focusOn('Endless lives');
  await game.press('Space');
  await game.photograph('settings');
  await backToTheLevel(game);

  await game.step(240);
  const { tick } = await game.world();
  expect([tick, await game.texts()]).toEqual([120, expect.arrayContaining(['0:28', '∞'])]);

  await game.stepUntilStateChanges(3600);
  await game.step(1);
  expect([await game.texts(), (await game.context()).lives]).toEqual([
    expect.arrayContaining(['Here comes another try']),
    3,
  ]);
});

test('aim assist turns the turret on to a target', async () => {
  const game = await openGame('screen=miniGame');
  const offTarget = async () => {
    await game.step(90);
    return (await game.world()).players[0]!.turret.y;
  };
  await game.page.keyboard.down('KeyL');
  expect(await offTarget()).toBe(0);

  await game.press('Escape');
  await game.choose('Settings', 'Aim assist');
  await game.press('Escape', 'Escape');
  expect(await offTarget()).not.toBe(0);
});

test.each(['map', 'end'])('with reduced motion, the picture of the %s screen stands still', async (screen) => {
  async function moves(reducedMotion: 'reduce' | 'no-preference') {
    const game = await openGame(`screen=${screen}&renderer=canvas`, { reducedMotion });
    const picture = async () => {
      await game.step(200);
      return game.page.evaluate(() => window.finiteFront!.game.canvas.toDataURL());
    };
    const first = await picture();
    return first !== (await picture());
  }
  expect([await moves('no-preference'), await moves('reduce')]).toEqual([true, false]);
});

test('shake and flashes follow the wish for reduced motion, until they are set', async () => {
  const game = await openGame('level=1-3', { reducedMotion: 'reduce' });

  /** Fires, and blows up a mine under the tank. */
  async function watchABlast() {
    await game.press('Space', 'KeyE');
    return game.page.evaluate(() => {
      const { game: phaser } = window.finiteFront!;
      const scene: any = phaser.scene.scenes[0];
      const all = (object: any) => [object, ...(object.list?.flatMap(all) ?? [])];
      const seen = { shake: false, flashes: false };
      window.finiteFront!.world!.players[0]!.safeUntil = Number.POSITIVE_INFINITY;

      for (let frame = 0; frame < 240; frame++) {
        phaser.headlessStep(0, 1000 / 60);
        const objects = scene.children.list.flatMap(all);
        seen.shake ||= objects[2].x !== 0;
        seen.flashes ||= objects.some(
          (object: any) => /^(flash|fire)$/.test(object.texture?.key) && object.alive?.length !== 0,
        );
      }
      return seen;
    });
  }

  expect(await watchABlast()).toEqual({ shake: false, flashes: false });
  await game.press('Escape');
  await game.choose('Settings', 'Shake Off', 'Flashes Off');
  await backToTheLevel(game);
  expect(await watchABlast()).toEqual({ shake: true, flashes: true });
});

test('full screen is entered from the settings, and leaving it pauses a level', async () => {
  const game = await openGame('screen=pause');
  await game.choose('Settings', 'Full screen Off');
  await game.page.waitForFunction(() => document.fullscreenElement);
  await game.choose('Back', 'Resume');

  await game.page.evaluate(
    () =>
      new Promise((done) => {
        document.addEventListener('fullscreenchange', done);
        document.exitFullscreen();
      }),
  );
  await game.stepTo('pause');
});
