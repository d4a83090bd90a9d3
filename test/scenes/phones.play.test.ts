import { describe, expect, test } from 'vitest';
import { newLevel } from '../../src/game/workshop/new-level.ts';
import { storingDrafts } from '../support/drafts.ts';
import { type GamePage, openGame } from '../support/game-page.ts';
import { faultsOfLayout } from '../support/legibility.ts';
import { holds, overlap } from '../support/overlaps.ts';

const UPRIGHT = { width: 390, height: 844 };
const SIDEWAYS = { width: 844, height: 390 };
const PHONE = { hasTouch: true, isMobile: true, deviceScaleFactor: 2 };

/** Where each screen is found, and what leads on from there to the next look. */
const SCREENS: [query: string, ...choices: string[]][] = [
  ['screen=title&level=2-1', 'New game'],
  ['screen=settings', 'Controls', 'Set up a gamepad'],
  ['screen=join', 'Add a bot'],
  ['screen=map&level=4-5&players=4', 'Players'],
  ['mode=versus&players=4'],
  ['screen=pause&players=2'],
  ['screen=pause&players=3'],
  ['screen=map&level=1-3'],
  ['level=1-1'],
  ['level=4-5'],
  ['level=4-2'],
  ['miniGame=demolition-yard'],
  ['screen=pause'],
  ['screen=gameOver&level=3-3'],
  ['screen=map&level=7-2'],
  ['screen=end', 'Sail to'],
  ['screen=replay'],
  ['screen=workshop&level=1-3'],
  ['screen=editor', 'Pieces', 'Details', 'Brains', 'Bot', 'Share', 'Test'],
  ['screen=upgrade'],
  ['screen=roads', 'Camp', 'New run'],
  ['screen=summary'],
  ['daily=2027-03-01&screen=pause', 'Resume'],
  ['level=9-9'],
];

const SMALLEST = { width: 640, height: 360 };

test.each([
  ['touch', [UPRIGHT, SMALLEST, SIDEWAYS, { width: 390, height: 664 }], SCREENS],
  ['keys', [SMALLEST, { width: 800, height: 450 }], SCREENS],
])('in small windows, with %s, every word can be read, and none is cut off', async (device, sizes, screens) => {
  const isPhone = device === 'touch';
  const prepare = storingDrafts([
    { ...newLevel(), name: 'A name that is far too long for its card' },
    'damaged',
    '{"version":2}',
  ]);
  const game = await openGame('', { viewport: sizes[0], hasTouch: isPhone, isMobile: isPhone, prepare });
  const faults: string[] = [];

  for (const [query, ...choices] of screens) {
    await game.page.goto(`${game.page.url().split('?')[0]}?${query}&debug`);
    await game.finishLoading();

    for (const choice of ['', ...choices]) {
      if (choice) await game.page.getByRole('button', { name: choice }).first().dispatchEvent('click');
      await (choice === 'Test' ? game.arriveAt('level') : game.settle());

      for (const size of sizes) {
        await turnTo(game, size);
        faults.push(...(await faultsOfLayout(game)).map((fault) => `${query} ${choice} at ${size.width}: ${fault}`));
        expect(await game.page.locator('#frame canvas').boundingBox()).toEqual({ x: 0, y: 0, ...size });
      }
    }
  }
  expect(faults).toEqual([]);
});

test('that check finds words that are small, cut off or covered', async () => {
  const game = await openGame('screen=pause', { viewport: SIDEWAYS });
  await game.page.addStyleTag({
    content: 'kbd { font-size: 9px !important } .heading { translate: 0 -300px } .menu .slab { position: absolute }',
  });
  expect(await faultsOfLayout(game)).toEqual(
    expect.arrayContaining(['"WASD" is 9 px', '"Paused" leaves the window', '"Resume" is under "Restart"']),
  );
});

test("in a draft's test, the enemy's chart, the briefing and the buttons keep clear of each other", async () => {
  const game = await openGame('screen=editor', { hasTouch: true, isMobile: true, viewport: UPRIGHT });
  const boxOf = async (selector: string) => (await game.page.locator(selector).boundingBox())!;

  async function expectApart(...selectors: string[]) {
    for (const size of [UPRIGHT, SIDEWAYS, SMALLEST]) {
      await turnTo(game, size);
      await game.page.evaluate(() => document.getAnimations().map((animation) => animation.finish()));
      const boxes = await Promise.all(selectors.map(boxOf));
      const pairs = boxes.flatMap((box, index) =>
        boxes.flatMap((other, at) => (at > index && overlap(box, other) ? [[selectors[index], selectors[at]]] : [])),
      );
      expect(pairs, `at ${size.width}`).toEqual([]);
      expect(holds(await boxOf('.hud .bar'), await boxOf('.hud .clock'))).toBe(true);
    }
  }

  await game.settle();
  for (const name of ['Brains', 'Gunner', 'Place it']) {
    await game.page.getByRole('button', { name }).first().tap();
    await game.step(1);
  }
  await game.page.locator('canvas.board').tap();
  await game.page.getByRole('button', { name: 'Test' }).tap();
  await game.arriveAt('level');
  await expect.poll(() => game.step(1).then(() => game.page.locator('.live-brains').count())).toBe(1);
  // For a power-up's badge.
  await game.page.evaluate(() => {
    window.finiteFront!.world!.frozenUntil = 300;
  });
  await game.step(1);
  await expectApart('.live-brains', '.briefing', '.edit', '.pause');
  await expectApart('.live-brains', '.powers');

  await game.page.evaluate(() => void window.finiteFront!.world!.enemies.splice(0));
  await game.stepUntilStateChanges(120);
  await game.settle();
  expect(await game.state()).toMatchObject({ play: { mode: { test: 'FINISHED' } } });
  await expectApart('.watch', '.live-brains');
  await expectApart('.watch', '.banner h2', '.banner p');
});

/** In CSS pixels. */
async function drawnAt(game: GamePage, sprite: string) {
  const { width, height } = game.page.viewportSize()!;
  const unit = Math.min(Math.max(width, height) / 1280, Math.min(width, height) / 720);
  const { x, y } = await game.placeOf(sprite);
  return { x: x * unit, y: y * unit };
}

async function turnTo(game: GamePage, size: { width: number; height: number }) {
  await game.page.setViewportSize(size);
  await game.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  await game.step(1);
}

/** How the sprites of one kind are turned on the screen, in quarters. */
function turnsOf(game: GamePage, sprite: string) {
  return game.page.evaluate((key) => {
    const all = (object: any) => [object, ...(object.list?.flatMap(all) ?? [])];
    const objects = window.finiteFront!.game.scene.scenes.flatMap((scene) => scene.children.list.flatMap(all));
    const turns = objects
      .filter(
        (object) => object.type === 'Image' && object.parentContainer?.visible && object.texture.key.startsWith(key),
      )
      .map((object) => object.getWorldTransformMatrix())
      .map(({ a, b }) => Math.round(Math.atan2(b, a) / (Math.PI / 2)) + 0);
    return [...new Set(turns)];
  }, sprite);
}

describe('upright', () => {
  test.each([
    [390, 844],
    [360, 640],
  ])(
    'at %d by %d the arena fills 70%% of the window, and keys and the mouse go the way that they look',
    async (width, height) => {
      const game = await openGame('level=1-1', { viewport: { width, height } });
      const [from, start] = [await drawnAt(game, 'player-hull'), (await game.world()).players[0]!.at];

      await game.page.keyboard.down('KeyW');
      await game.step(30);
      await game.page.keyboard.up('KeyW');
      await game.step(30);
      const [to, end] = [await drawnAt(game, 'player-hull'), (await game.world()).players[0]!.at];
      const tile = (from.y - to.y) / (end.x - start.x);
      expect([to.x, end.x - start.x > 1]).toEqual([expect.closeTo(from.x), true]);
      expect((25 * 13 * tile ** 2) / (width * height)).toBeGreaterThanOrEqual(0.7);

      await game.page.mouse.move(to.x + 120, to.y - 90);
      await game.step(15);
      expect((await game.world()).players[0]!.turret).toEqual({ x: expect.closeTo(0.6, 1), y: expect.closeTo(0.8, 1) });
    },
  );

  test('turning the phone in a pause loses nothing, and what has a right way up keeps it', async () => {
    const game = await openGame('level=1-3', { ...PHONE, viewport: SIDEWAYS });
    await game.step(40);
    await game.press('Space', 'KeyP');
    const [world, texts] = [await game.world(), await game.texts()];

    for (const [size, hull] of [
      [UPRIGHT, -1],
      [SIDEWAYS, 0],
    ] as const) {
      await turnTo(game, size);
      expect([await game.world(), await game.screen()]).toEqual([world, 'pause']);
      expect(await Promise.all(['painting', 'crate', 'star', 'flag'].map((sprite) => turnsOf(game, sprite)))).toEqual([
        [0],
        [0],
        [0],
        [0],
      ]);
      expect(await turnsOf(game, 'player-hull')).toEqual([hull]);
    }
    expect(await game.texts()).toEqual(texts);
  });

  test('turning it in the fight goes on with the same battle', async () => {
    const [turned, still] = [
      await openGame('level=1-1&seed=4', { ...PHONE, viewport: UPRIGHT }),
      await openGame('level=1-1&seed=4'),
    ];
    await turned.step(60);
    await turnTo(turned, SIDEWAYS);
    await turned.step(59);
    await still.step(120);
    expect(await turned.world()).toEqual(await still.world());
  });
});

test('a phone vibrates when the tank is hit, unless that is turned off', async () => {
  const game = await openGame('level=1-1', {
    ...PHONE,
    viewport: UPRIGHT,
    prepare: (page) => page.addInitScript('window.shakes = []; navigator.vibrate = (ms) => shakes.push(ms)'),
  });
  const tap = async (...names: string[]) => {
    for (const name of names) {
      await game.page.getByRole('button', { name, exact: true }).or(game.page.getByRole('switch', { name })).tap();
      await game.settle();
    }
  };
  async function shakesOfADeath() {
    await game.stepUntilStateChanges(1800);
    expect((await game.world()).outcome).toBe('lost');
    await game.step(200);
    return game.page.evaluate('shakes.splice(0)');
  }

  await tap('Pause', 'Resume');
  expect(await shakesOfADeath()).toContain(320);
  await tap('Pause', 'Settings', 'Controls', 'Rumble', 'Back', 'Back', 'Resume');
  expect(await shakesOfADeath()).toEqual([]);
});
