import { expect, test } from 'vitest';
import { openGame } from '../support/game-page.ts';

test('a key released during a pause does not stick, and its next press counts', async () => {
  const game = await openGame('screen=miniGame');
  const { keyboard } = game.page;
  await Promise.all([keyboard.down('KeyS'), keyboard.down('Space')]);
  await game.step(3);
  await game.press('Escape');
  await Promise.all([keyboard.up('KeyS'), keyboard.up('Space')]);
  await game.press('Escape');

  const { at, firedAt } = (await game.world()).players[0]!;
  await game.step(40);
  expect((await game.world()).players[0]!).toMatchObject({ at, firedAt });
  await game.press('KeyS');
  expect((await game.world()).players[0]!.at.y).toBeGreaterThan(at.y);
});

test('a tab that is hidden for a minute comes back paused where it was', async () => {
  const game = await openGame('screen=level');
  await game.step(100);
  const [world, texts] = [await game.world(), await game.texts()];

  // A headless tab cannot really be hidden. This is what the page would be told, and the one long frame after.
  await game.page.evaluate(() => {
    for (const hidden of [true, false]) {
      Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }
    window.finiteFront!.game.step(0, 60_000);
  });
  await game.stepTo('pause');
  expect(await game.world()).toEqual(world);

  await game.press('Escape');
  expect([(await game.world()).tick, texts, await game.texts()]).toEqual([
    world.tick + 1,
    expect.arrayContaining(['0:29']),
    expect.arrayContaining(['0:29']),
  ]);
});

test('when WebGL loses its context the game pauses, and all is drawn again when it is back', async () => {
  // With no weather, which would drift between the two pictures.
  const game = await openGame('screen=pause&renderer=webgl', { reducedMotion: 'reduce' });
  const picture = () =>
    game.page.evaluate(() => {
      const { game: phaser, step } = window.finiteFront!;
      step(1);
      return phaser.canvas.toDataURL();
    });
  const [before, world] = [await picture(), await game.world()];

  await game.page.keyboard.press('Escape');
  await game.page.evaluate(async () => {
    const { game: phaser } = window.finiteFront!;
    const event = (type: string) => new Promise((done) => phaser.canvas.addEventListener(type, () => setTimeout(done)));
    const context = (phaser.renderer as any).gl.getExtension('WEBGL_lose_context');

    // Resumes, with no tick.
    phaser.headlessStep(0, 0);
    context.loseContext();
    await event('webglcontextlost');
    window.finiteFront!.step(30);
    context.restoreContext();
    await event('webglcontextrestored');
  });

  expect([await game.screen(), await game.world()]).toEqual(['pause', world]);
  expect((await picture()) === before).toBe(true);
  expect(game.problems.splice(0).filter((problem) => !/context/i.test(problem))).toEqual([]);
});

test.each([2, 3])(
  'at a pixel ratio of %i, a window that shrinks to nothing and grows is sharp, and the mouse true',
  async (ratio) => {
    const game = await openGame('screen=level', { viewport: { width: 320, height: 180 }, deviceScaleFactor: ratio });
    const width = Math.floor(2560 / ratio);
    const resize = async (change: () => Promise<unknown>) => {
      await change();
      await game.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
      await game.step(2);
    };

    await resize(() => game.page.evaluate(() => document.body.style.setProperty('display', 'none')));
    await game.page.mouse.move(5, 5);
    await resize(() => game.page.evaluate(() => document.body.style.removeProperty('display')));
    await resize(() => game.page.setViewportSize({ width, height: 900 }));

    const box = (await game.page.locator('canvas').boundingBox())!;
    const drawn = await game.page.evaluate(() => {
      const { canvas, scene } = window.finiteFront!.game;
      const all = (object: any) => [object, ...(object.list?.flatMap(all) ?? [])];
      const { children, cameras } = scene.scenes[0]!;
      const objects = children.list.flatMap(all);
      return {
        width: canvas.width,
        zoom: cameras.main.zoom,
        ground: objects.find((object) => object.texture?.key.startsWith('painting')).width,
      };
    });
    expect([box.width, drawn]).toEqual([width, { width: 2560, zoom: 2, ground: 2560 }]);

    const [tank, unit] = [await game.placeOf('player-hull'), box.width / 1280];
    await game.click(box.x + (tank.x - 240) * unit, box.y + (tank.y - 180) * unit);
    await game.step(15);
    expect((await game.world()).players[0]!.turret).toEqual({ x: expect.closeTo(-0.8, 1), y: expect.closeTo(-0.6, 1) });
  },
);

test('at 4K the picture fills the window, and the menus grow with it', async () => {
  const game = await openGame('', { viewport: { width: 3840, height: 2160 } });
  expect(await game.page.locator('canvas').boundingBox()).toEqual({ x: 0, y: 0, width: 3840, height: 2160 });
  expect((await game.page.getByRole('button', { name: 'Settings' }).boundingBox())!.width).toBeCloseTo(960, -1);
});
