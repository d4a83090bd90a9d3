import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EMPTY_LOGBOOK } from '../../machines/expedition/logbook.ts';
import { RUN_LENGTH } from '../../machines/expedition/roads.ts';
import type { Run } from '../../machines/expedition/run.ts';
import { nameOf } from '../../scenes/art/liveries.ts';
import { sampleRun } from '../../src/game/expedition/sample-run.ts';
import { padOf, plugInPad } from '../support/fake-pad.ts';
import { type GamePage, openGame } from '../support/game-page.ts';
import { sweep } from '../support/sweep.ts';

const SEED = Number(process.env.MONKEY_SEED ?? 1);
/** So many turns are spent in a mode, before the monkey is led back to the title. */
const STINT = sweep(20, 50);
const KEYS =
  'Enter Enter Enter Escape Escape ArrowUp ArrowDown ArrowLeft ArrowRight KeyW KeyA KeyS KeyD KeyJ Space KeyE KeyP KeyM KeyQ KeyR Tab Slash Period KeyV KeyT KeyX KeyZ';
const SIZES = [
  [1280, 720],
  [390, 844],
  [844, 390],
  [1, 1],
  [700, 700],
] as const;

const key = fc.constantFrom(...KEYS.split(' '));
const share = fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100);
const mischief = fc.oneof(
  { weight: 24, arbitrary: fc.record({ press: key }) },
  { weight: 4, arbitrary: fc.record({ button: fc.constantFrom('A', 'A', 'B', 'RT', 'LT', 'Start', 'Down', 'Left') }) },
  { weight: 1, arbitrary: fc.record({ plug: fc.constant(true) }) },
  { weight: 4, arbitrary: fc.record({ hold: key }) },
  { weight: 5, arbitrary: fc.record({ click: fc.tuple(share, share, fc.constantFrom('left', 'left', 'right')) }) },
  { weight: 3, arbitrary: fc.record({ tap: fc.tuple(share, share) }) },
  { weight: 1, arbitrary: fc.record({ resize: fc.constantFrom(...SIZES) }) },
  { weight: 1, arbitrary: fc.record({ focus: fc.constantFrom('blur', 'focus') }) },
);
/** Some mischief, and then so many frames. */
const turn = fc.tuple(
  fc.array(mischief, { minLength: 1, maxLength: 3 }),
  fc.constantFrom(0, 1, 2, 9, 30, 120, 400, 900),
);

/** By the keys that a lost player would try. */
async function goToTitle(game: GamePage) {
  for (let tries = 0; tries < 20; tries++) {
    await game.settle();
    await game.finishFetching();
    const screen = await game.screen();
    const texts = await game.texts();
    if (screen === 'title' && texts.includes('Workshop')) return;

    if (screen === 'pause' && texts.includes('Leave to the map')) await game.choose('Leave');
    else if (screen === 'pause' && texts.includes('Leave the match')) await game.choose('Leave');
    else if (screen === 'pause' && texts.includes('Back to the editor')) await game.choose('Back to the editor');
    else if (screen === 'pause' && texts.includes('Retreat to camp (costs a life)')) await game.choose('Retreat');
    else if (screen === 'pause') await game.press('Escape').then(() => game.step(160));
    else await game.press(screen === 'end' ? 'ArrowUp' : 'Escape', ...(screen === 'end' ? ['Enter'] : []));
  }
  throw new Error(`There is no way to the title from ${JSON.stringify(await game.state())}.`);
}

/** From the title to the list of drafts, and on to an example in the editor. */
async function goToWorkshop(game: GamePage, mode: string) {
  await game.choose('Workshop');
  await game.arriveAt('workshop');
  if (mode === 'Drafts') return;
  await game.button(/^Open Sesame.*Example/).dispatchEvent('click');
  await game.arriveAt('editor');
  if (mode === 'Test') await game.press('KeyT').then(() => game.arriveAt('level'));
}

const RUNS: Record<string, Run> = {
  summary: sampleRun(RUN_LENGTH, 'won'),
  upgrade: sampleRun(7, 'upgrade'),
  roads: sampleRun(RUN_LENGTH - 1, 'roads'),
};

/** From the title to a screen of a run, which is put there as another tab would. */
async function goOnExpedition(game: GamePage, screen: string) {
  const event = { type: 'runLoaded', run: RUNS[screen], logbook: EMPTY_LOGBOOK } as const;
  await game.page.evaluate((loaded) => window.finiteFront!.actor.send(loaded), event);
  await game.choose('Expedition');
  await game.arriveAt('expedition');
  await game.choose(screen === 'summary' ? 'Last run' : 'Continue');
  await game.arriveAt(screen);
}

/** From the title, everyone leaves. Then two people and a bot begin co-op or versus, or else one goes back alone. */
async function joinAndPlay(game: GamePage, mode: string) {
  await game.choose('Two players');
  await padOf(game).plugIn();
  for (const { id } of (await game.context()).seats) {
    await game.page.getByRole('button', { name: `Remove ${nameOf(id)}` }).dispatchEvent('click');
    await game.step(1);
  }
  if (mode === 'Back') return game.choose(mode);
  if (mode === 'Alone') {
    await game.choose('Back');
    await game.choose((await game.texts()).includes('Continue') ? 'Continue' : 'Play');
    return game.press('Enter');
  }
  await game.press('Slash');
  await padOf(game).tap('A');
  await game.choose('Add a bot', mode);
  if (mode === 'Co-op') await game.press('Enter');
}

test.each([
  [
    'alone',
    sweep(10_000, 60_000),
    ['Alone', 'Back', 'Back'],
    ['title', 'map', 'level', 'pause', ...sweep([], ['settings'])],
  ],
  ['with two', sweep(8000, 40_000), ['Versus', 'Co-op'], [...sweep([], ['join']), 'versus', 'co-op']],
  ['in the Workshop', sweep(1600, 4000), ['Editor', 'Test', 'Drafts'], ['workshop', 'editor', 'level']],
  ['on an expedition', sweep(1600, 8000), Object.keys(RUNS), ['upgrade', 'roads', 'summary', 'level']],
])(
  'a monkey at the keys, a pad, the pointer and the window, %s, breaks nothing, and can always get back to the title',
  async (_name, length, modes, reaches) => {
    const game = await openGame('', { hasTouch: true, prepare: plugInPad });
    const pad = padOf(game);
    const isInWorkshop = modes.includes('Editor');
    const isOnExpedition = modes.includes('summary');
    const isInMenus = isInWorkshop || isOnExpedition;
    const enter = isInWorkshop ? goToWorkshop : isOnExpedition ? goOnExpedition : joinAndPlay;
    let isPluggedIn = true;
    const { page } = game;
    const held = new Set<string>();
    const screens = new Set<string | undefined>();
    page.on('filechooser', () => {});
    // The window of a browser in full screen cannot be resized.
    await page.evaluate(() => Object.defineProperty(document, 'fullscreenEnabled', { value: false }));

    async function make({ press, hold, click, tap, resize, focus, button, plug }: any) {
      const { width, height } = page.viewportSize()!;
      if (press) await page.keyboard.press(press);
      if (hold) await (held.delete(hold) ? page.keyboard.up(hold) : held.add(hold) && page.keyboard.down(hold));
      if (click) await page.mouse.click(click[0] * width, click[1] * height, { button: click[2] });
      if (tap) await page.touchscreen.tap(tap[0] * width, tap[1] * height);
      if (resize) await page.setViewportSize({ width: resize[0], height: resize[1] });
      if (button && isPluggedIn) await pad.tap(button);
      if (plug) isPluggedIn = await (isPluggedIn ? pad.unplug().then(() => false) : pad.plugIn().then(() => true));
      if (focus) await page.evaluate((type) => window.dispatchEvent(new Event(type)), focus);
    }

    let frames = 0;
    for (const [index, [deeds, wait]] of fc.sample(turn, { seed: SEED, numRuns: 2000, unbiased: true }).entries()) {
      if (frames >= length) break;
      // Little happens there by waiting.
      const count = isInMenus ? Math.min(wait, 60) : wait;
      if (index % STINT === 0) {
        await enter(game, modes[(index / STINT) % modes.length]!);
        isPluggedIn ||= !isInMenus;
      }
      for (const deed of deeds) await make(deed);
      screens.add(
        await page.evaluate((left) => {
          for (let frame = 0; frame < left; frame++) window.finiteFront!.game.headlessStep(0, 1000 / 60);
          const { world } = window.finiteFront!;
          const team = world?.level.goal === 'lastTank' ? 'versus' : 'co-op';
          return world && world.players.length > 1 ? team : document.documentElement.dataset.screen;
        }, count),
      );
      frames += count;
      expect(game.problems).toEqual([]);

      if (index % STINT === STINT - 1 || frames >= length) {
        for (const key of held) held.delete(key) && (await page.keyboard.up(key));
        await goToTitle(game);
      }
    }

    expect(frames).toBeGreaterThanOrEqual(length);
    expect([...screens]).toEqual(expect.arrayContaining(reaches));
    expect([...screens]).not.toContain('error');
  },
  400_000,
);
