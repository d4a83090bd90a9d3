import { expect, test } from 'vitest';
import { type GamePage, openGame } from '../support/game-page.ts';

const PHONE = { deviceScaleFactor: 3, hasTouch: true, isMobile: true };

/** Real touches, several at a time. */
async function fingersOn({ page }: GamePage) {
  const session = await page.context().newCDPSession(page);
  const down = new Map<number, { id: number; x: number; y: number }>();

  return {
    async put(id: number, x: number, y: number) {
      const type = down.has(id) ? 'touchMove' : 'touchStart';
      down.set(id, { id, x, y });
      await session.send('Input.dispatchTouchEvent', { type, touchPoints: [...down.values()] });
      // Moves are delivered with the next frame.
      await page.evaluate(() => new Promise(requestAnimationFrame));
    },
    async lift() {
      down.clear();
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    },
  };
}

/** Every target is at least 44 px each way, and in the window or in a sheet that scrolls. */
async function expectLargeTargets(game: GamePage) {
  const faults = await game.page.evaluate(() =>
    [...document.querySelectorAll('.layer:not([hidden]) :is(button, input)')].flatMap((target) => {
      const { width, height, left, right, top, bottom } = target.getBoundingClientRect();
      const isInView =
        left >= 0 && right <= innerWidth && (target.closest('.sheet') || (top >= 0 && bottom <= innerHeight));
      return width >= 44 && height >= 44 && isInView ? [] : target.outerHTML;
    }),
  );
  expect(faults).toEqual([]);
}

test.each([
  ['sideways', { width: 667, height: 375 }],
  ['upright', { width: 360, height: 640 }],
])('touch alone plays the game on a phone held %s', async (way, viewport) => {
  const game = await openGame('', { ...PHONE, viewport });
  const fingers = await fingersOn(game);
  const { width, height } = viewport;

  async function tap(...names: string[]) {
    for (const name of names) {
      await expectLargeTargets(game);
      await game.page.locator('.layer:not([hidden]) button', { hasText: name }).first().tap();
      await game.settle();
    }
  }

  await tap('Settings', 'Aim assist', 'Aim assist', 'Keys and buttons', 'Reset', 'Back', 'Back', 'Play', 'Attack');
  expect(await game.texts()).toContain('Push to the rim');
  const start = (await game.world()).player.at;

  await fingers.put(1, 90, height - 90);
  await fingers.put(1, 30, height - 90);
  await fingers.put(2, width - 120, height - 70);
  await fingers.put(2, width - 120, height - 100);
  await game.step(20);
  const { player, shells } = await game.world();
  expect([player.at.x < start.x - 1, player.turret, shells]).toEqual([true, { x: 0, y: -1 }, []]);

  await fingers.put(2, width - 120, height - 125);
  const mine = (await game.page.getByRole('button', { name: 'Mine' }).boundingBox())!;
  await fingers.put(3, mine.x + 30, mine.y + 30);
  await game.step(10);
  expect(await game.world()).toMatchObject({ shells: [{}], mines: [{}] });
  await game.photograph(`phone-${way}`);

  await fingers.lift();
  await game.step(10);
  const stopped = (await game.world()).player;
  await game.page.touchscreen.tap(width - 120, height - 70);
  await game.step(10);
  expect((await game.world()).player).toMatchObject({
    at: stopped.at,
    firedAt: expect.toSatisfy((at) => at > stopped.firedAt),
  });

  await tap('Pause', 'Resume', 'Pause', 'Leave');
  const canvas = (await game.page.locator('canvas').boundingBox())!;
  await game.page.touchscreen.tap(canvas.x + (175 / 1280) * canvas.width, canvas.y + (250 / 720) * canvas.height);
  await game.step(60);
  await tap('Sail home', 'Finish', 'New game', 'Erase', 'Title');
  expect(await game.screen()).toBe('title');
});
