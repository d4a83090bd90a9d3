import { expect, test } from 'vitest';
import { fingersOn } from '../support/fingers.ts';
import { type GamePage, openGame } from '../support/game-page.ts';
import { sweep } from '../support/sweep.ts';

const PHONE = { deviceScaleFactor: 3, hasTouch: true, isMobile: true };

/** Every target is at least 44 px each way, and in the window or in a sheet that scrolls. */
async function expectLargeTargets(game: GamePage) {
  const faults = await game.page.evaluate(() =>
    [...document.querySelectorAll('.layer:not([inert]) :is(button, input)')].flatMap((target) => {
      const { width, height, left, right, top, bottom } = target.getBoundingClientRect();
      const isInView =
        left >= 0 && right <= innerWidth && (target.closest('.sheet') || (top >= 0 && bottom <= innerHeight));
      const slab = target.closest('.slab') ?? target;
      const fits =
        slab.scrollWidth <= slab.clientWidth &&
        (!slab.matches('.row') || slab.clientWidth <= slab.parentElement!.clientWidth);
      return width >= 44 && height >= 44 && isInView && fits ? [] : target.outerHTML;
    }),
  );
  expect(faults).toEqual([]);
}

const WAYS = [
  ['upright', { width: 320, height: 568 }],
  ['sideways', { width: 568, height: 320 }],
] satisfies [string, object][];

test.each(sweep(WAYS.slice(0, 1), WAYS))('touch alone plays the game on a phone held %s', async (way, viewport) => {
  const game = await openGame('', { ...PHONE, viewport });
  const fingers = await fingersOn(game);
  const { width, height } = viewport;

  async function tap(...names: string[]) {
    for (const name of names) {
      await expectLargeTargets(game);
      await game.page.locator('.layer:not([inert]) button', { hasText: name }).first().tap();
      await game.settle();
    }
  }

  await tap('Settings', 'Aim assist', 'Aim assist', 'Controls', 'Drive up');
  expect(await game.page.locator('.layer:not([inert]) .row').first().innerText()).toContain('Swap the sticks');
  expect((await game.texts()).join()).toContain('A tap cancels');
  await tap('Drive up', 'Reset', 'Back', 'Back', 'Play', 'Attack');
  expect(await game.texts()).toContain('Push to the rim');
  const start = (await game.world()).players[0]!.at;

  await fingers.put(1, 90, height - 90);
  await fingers.put(1, 30, height - 90);
  await fingers.put(2, width - 120, height - 70);
  await fingers.put(2, width - 120, height - 100);
  await game.step(20);
  const {
    players: [player],
    shells,
  } = await game.world();
  // Upright, the arena is turned: the screen's left is its top, and the screen's top its right.
  const [driven, turret] =
    way === 'upright' ? [start.y - player.at.y, { x: 1, y: 0 }] : [start.x - player.at.x, { x: 0, y: -1 }];
  expect([driven > 1, player.turret, shells]).toEqual([true, turret, []]);

  await fingers.put(2, width - 120, height - 125);
  const mine = (await game.page.getByRole('button', { name: 'Mine' }).boundingBox())!;
  await fingers.put(3, mine.x + 30, mine.y + 30);
  await game.step(10);
  expect(await game.world()).toMatchObject({ shells: [{}], mines: [{}] });
  await game.photograph(`phone-${way}`);

  await fingers.lift();
  await game.step(10);
  const stopped = (await game.world()).players[0]!;
  await game.page.touchscreen.tap(width - 120, height - 70);
  await game.step(10);
  expect((await game.world()).players[0]!).toMatchObject({
    at: stopped.at,
    firedAt: expect.toSatisfy((at) => at > stopped.firedAt),
  });

  await tap('Pause', 'Resume', 'Pause', 'Leave');
  const ferry = (await game.labels()).find(({ text }) => text === 'The Ferry Home')!;
  await game.page.touchscreen.tap(ferry.x + ferry.width / 2, ferry.y);
  await game.step(60);
  await tap('Sail home', 'Finish', 'New game', 'Erase', 'Title');
  expect(await game.screen()).toBe('title');

  await game.page.goto(`${game.page.url()}&screen=gameOver`);
  await game.finishLoading();
  await game.settle();
  await tap('Try again', 'Pause', 'Restart');
  expect([await game.screen(), (await game.context()).attempt]).toEqual(['level', 2]);
});

test('fingers that stray or stay down do only what is meant', async () => {
  const game = await openGame('screen=level', { ...PHONE, viewport: { width: 320, height: 568 } });
  const fingers = await fingersOn(game);
  const button = (name: string) => game.page.getByRole('button', { name, exact: true });
  const middleOf = async (name: string) => {
    const { x, y, width, height } = (await button(name).boundingBox())!;
    return [x + width / 2, y + height / 2] as const;
  };

  // A thumb that is never lifted fires on after a pause, which another finger begins and ends.
  await fingers.put(1, 250, 540);
  await fingers.put(1, 250, 480);
  for (const name of ['Pause', 'Resume']) {
    await fingers.put(2, ...(await middleOf(name)));
    await fingers.liftOne(2);
    await game.step(2);
  }
  await game.step(45);
  expect((await game.world()).players[0]!.firedAt).toBeGreaterThan(30);
  await fingers.lift();

  await game.press('Escape');
  await game.choose('Settings');
  const track = (await game.page.getByRole('slider', { name: 'Game speed' }).boundingBox())!;
  for (const up of [0, 20, 40, 60]) await fingers.put(1, track.x + 4, track.y + 22 - up);
  await fingers.lift();
  await game.step(1);
  expect(await game.texts()).toContain('Game speed 100%');

  await game.choose('Back', 'Leave');
  await game.press('Escape');
  await game.settle();
  // The second tap of a double tap, with the page's own time held still.
  await (await game.page.context().newCDPSession(game.page)).send('Animation.setPlaybackRate', { playbackRate: 0 });
  await game.choose('New game');
  await game.page.touchscreen.tap(...(await middleOf('Erase and start again')));
  await game.settle();
  expect(await game.state()).toEqual({ title: 'asking' });
});

test('thumbs that are down while the phone is turned let go of their sticks', async () => {
  const game = await openGame('screen=level', { ...PHONE, viewport: { width: 390, height: 844 } });
  const fingers = await fingersOn(game);
  await fingers.put(1, 90, 700);
  await fingers.put(1, 90, 640);
  await game.step(5);
  expect(await game.page.locator('.stick.held').count()).toBe(1);

  await game.page.setViewportSize({ width: 844, height: 390 });
  await expect.poll(() => game.step(1).then(() => game.page.locator('.stick.held').count())).toBe(0);
});
