import { expect, test } from 'vitest';
import type { GamePage } from '../support/game-page.ts';
import { type InspectorPage, openInspector } from '../support/inspector-page.ts';

const sliderOf = ({ page }: InspectorPage) => page.getByRole('slider', { name: 'Time' });

/** All that a seek must bring back, as JSON, and the game's clock. */
function momentOf(game: GamePage) {
  return game.page.evaluate(() => {
    const { actor, world } = window.finiteFront!;
    const { value, context } = actor.getSnapshot();
    const clock = document.querySelector('.hud .clock')?.textContent;
    return JSON.parse(
      JSON.stringify({ value, context, world, clock, screen: document.documentElement.dataset.screen }),
    );
  });
}

/** Redraws come on a timer, so a control is pressed first, whose answer shows the latest. */
async function tickOf(dock: InspectorPage) {
  await dock.click('Freeze');
  const tick = Number(await sliderOf(dock).inputValue());
  await dock.button('Freeze').click();
  await dock.page.keyboard.press('Escape');
  return tick;
}

async function seek(dock: InspectorPage, tick: number) {
  await sliderOf(dock).fill(String(tick));
  await dock.game.step(1);
}

test('the slider brings back any tick, across screens and levels, in silence, and so does its trace in another tab', async () => {
  const { game, dock } = await openInspector('screen=map&level=1-2', {
    prepare: (page) =>
      page.addInitScript(
        'window.sounds = 0; { const { start } = AudioBufferSourceNode.prototype; AudioBufferSourceNode.prototype.start = function (...args) { sounds++; start.apply(this, args) } }',
      ),
  });
  const moments: [number, unknown][] = [];
  async function play(frames: number, ...keys: string[]) {
    for (const key of keys) await game.page.keyboard.down(key);
    await game.step(frames);
    for (const key of keys) await game.page.keyboard.up(key);
    moments.push([await tickOf(dock), await momentOf(game)]);
  }

  await play(30);
  await play(200, 'Enter');
  await play(170, 'KeyD', 'KeyW', 'Space');
  await game.press('Escape');
  await game.choose('Leave to the map');
  await play(20, 'KeyQ');
  await play(150, 'Enter');
  await game.stepUntilStateChanges(900);
  await play(10);
  await play(190, 'KeyS');
  await game.step(30);
  expect(new Set(moments.map(([, { world }]: any) => world?.level.name)).size).toBe(3);

  await dock.click('Freeze');
  await expect.poll(() => game.page.evaluate('sounds')).toBeGreaterThan(0);
  await game.page.evaluate('sounds = 0');
  for (const index of [2, 5, 0, 6, 3, 1, 4]) {
    await seek(dock, moments[index]![0]);
    expect(await momentOf(game)).toEqual(moments[index]![1]);
  }
  expect(await game.page.evaluate('sounds')).toBe(0);
  expect(await game.page.locator('.filmstrip canvas').count()).toBeGreaterThan(3);
  expect(await game.page.locator('.marks i').count()).toBe(await game.page.locator('.entry').count());

  const { tick } = await game.world();
  for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowRight']) await sliderOf(dock).press(key);
  await game.step(1);
  expect((await game.world()).tick).toBe(tick - 1);

  const [trace] = await Promise.all([game.page.waitForEvent('download'), dock.click('Export trace')]);
  const other = await openInspector();
  await other.game.page.locator('.files input').setInputFiles(await trace.path());
  await other.dock.says(/^Imported \d+ events\. The game is at 0:\d\d\.\d\d, frozen\.$/);
  await other.game.step(1);
  expect(await momentOf(other.game)).toEqual(await momentOf(game));
  for (const index of [5, 2]) {
    await seek(other.dock, moments[index]![0]);
    expect(await momentOf(other.game)).toEqual(moments[index]![1]);
  }

  // Playing on from there is a new battle from that tick.
  const from = await other.game.world();
  await other.dock.button('Freeze').click();
  await other.game.step(10);
  expect([(await other.game.world()).tick - from.tick, await tickOf(other.dock)]).toEqual([10, moments[2]![0] + 10]);
  expect(await sliderOf(other.dock).getAttribute('max')).toBe(String(moments[2]![0] + 10));
});

test("a click on a frozen tank shows its brain, a breakpoint there freezes on that tick, and a switch names each enemy's state", async () => {
  const { game, dock } = await openInspector('level=1-1');
  const { page } = game;
  await dock.click('Freeze');
  const tank = await game.placeOf('chaser-hull');
  const { width } = (await page.locator('#frame canvas').boundingBox())!;
  await dock.button('Show the brain of chaser 1').waitFor();
  await page.mouse.click((tank.x * width) / 1280, (tank.y * width) / 1280);
  await dock.lists('.step h2', ['chaser 1 hunting']);

  await page.getByRole('tab', { name: 'Breaks' }).click();
  await page.getByRole('combobox', { name: 'Add a breakpoint' }).selectOption('enters revving');
  await dock.click('Freeze');
  await game.step(600);
  await dock.says(/^Frozen at a breakpoint: chaser \d enters revving\.$/);
  const { enemies } = await game.world();
  expect(enemies.filter(({ state }) => state === 'revving')).toMatchObject([{ ticksInState: 1 }]);
  await dock.lists('[role=timer]', [/^2\d\./, '0.43 s']);

  await dock.button('Enemy states').click();
  await dock.lists(
    '#tags span',
    enemies.map(({ state }) => state),
  );
  await game.photograph('rewind');

  await sliderOf(dock).press('ArrowLeft');
  await game.step(1);
  await dock.lists('.step h2', [/^chaser \d hunting$/]);
});

test('"Watch" and the viewer are rewound too, and a step back from between entries goes to the earlier', async () => {
  const { game, dock } = await openInspector('screen=map&level=1-1');
  async function tickAfter(frames: number) {
    await game.step(frames);
    return tickOf(dock);
  }
  const fresh = await tickAfter(30);
  await game.press('Enter');
  await game.stepTo('level');
  await game.stepUntilStateChanges(1800);
  const lost = await game.world();
  await game.stepUntilStateChanges(300);
  await game.settle();
  await game.press('KeyP');
  await game.choose('Leave to the map');
  const afterLoss = await tickAfter(30);
  await game.press('KeyV');
  await game.stepTo('replay');
  await game.step(40);
  await game.press('KeyP');
  const paused = await tickAfter(30);
  await game.press('KeyP');
  await game.step(30);

  await seek(dock, paused);
  expect(await game.page.getByRole('button', { name: 'Play', exact: true }).count()).toBe(1);
  await dock.page.getByText('‹ Back').click();
  await game.step(1);
  await expect.poll(async () => Number(await sliderOf(dock).inputValue())).toBeLessThan(paused);
  expect([await game.state(), Number(await sliderOf(dock).inputValue())]).toEqual([
    'replay',
    expect.closeTo(afterLoss, -1),
  ]);

  await seek(dock, fresh);
  expect(await game.texts()).not.toContain('Watch');
  await seek(dock, afterLoss);
  await dock.button('Freeze').click();
  await game.page.getByRole('button', { name: 'Watch', exact: true }).click();
  await game.stepTo('replay');
  await game.step(lost.tick + 60);
  expect(await game.world()).toEqual(lost);
});
