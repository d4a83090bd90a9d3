import type { Driver } from 'finite-front/testing';
import type { Page, Route } from 'playwright-core';
import { expect } from 'vitest';
import { findPlace } from '../../machines/campaign-data.ts';
import { currentLevel, currentPlace, type GameContext } from '../../machines/context.ts';
import type { GameMachine } from '../../machines/game.ts';
import { hasPointsForPrize } from '../../machines/modes/mini-game.ts';
import { isUnderWay, landingOf } from '../../machines/progress.ts';
import { areShared } from '../../machines/seats.ts';
import { nameOf } from '../../scenes/art/liveries.ts';
import { CAMPAIGN } from '../../src/game/levels/campaign.ts';
import { printSave } from '../../src/game/save/format.ts';
import { DEFAULT_SETTINGS } from '../../src/game/save/settings.ts';
import { playUntilDecided } from '../../tools/bot-at-the-keys.ts';
import { padOf } from '../support/fake-pad.ts';
import type { GamePage } from '../support/game-page.ts';
import { fixtureOf } from '../support/replays.ts';
import { mapOf } from '../support/save-map.ts';
import { expeditionCausesIn } from './expedition.ts';
import { isInLeg, isInSecret, isInVersus, isOnOwnLayout, isPaused, OWN_LAYOUT } from './game-model.ts';
import { solveAtThePad } from './puzzle-at-the-pad.ts';
import { playRehearsed } from './rehearsal.ts';
import { workshopCausesIn } from './workshop.ts';

/** Keeps the game loading, by holding its requests for fonts until a step decides their fate. */
export class FontGate {
  #held: Route[] = [];
  #answer: ((route: Route) => Promise<void>) | undefined;

  install(page: Page) {
    return page.route('**/*.woff2', (route) => (this.#answer ? this.#answer(route) : this.#held.push(route)));
  }

  hold() {
    this.#answer = undefined;
  }

  async answer(answer: (route: Route) => Promise<void>) {
    this.#answer = answer;
    await Promise.all(this.#held.splice(0).map(answer));
  }
}

/** The next picture that the page draws fails, as it does when the browser has dropped its source. */
function breakNextDrawing() {
  const pen = CanvasRenderingContext2D.prototype;
  const { drawImage } = pen;
  pen.drawImage = () => {
    pen.drawImage = drawImage;
    throw new DOMException('The image is broken.', 'InvalidStateError');
  };
}

function keyToward(fromId: string, toId: string) {
  const [from, to] = [findPlace(CAMPAIGN, fromId).at, findPlace(CAMPAIGN, toId).at];
  if (Math.abs(to.x - from.x) > Math.abs(to.y - from.y)) return to.x > from.x ? 'ArrowRight' : 'ArrowLeft';
  return to.y > from.y ? 'ArrowDown' : 'ArrowUp';
}

/** How each event really comes about: by keys, by frames, by what happens in the world, or by a fault. */
export function eventCausesIn(game: GamePage, fonts: FontGate): Pick<Driver<GameMachine>, 'events' | 'wait'> {
  async function playUntilMore(count: (context: GameContext) => number) {
    const before = count(await game.context());
    await playUntilDecided(game, { hasDoneEnough: async () => count(await game.context()) > before });
  }

  async function driveToTheEnd(key: string) {
    await game.page.keyboard.down(key);
    await game.stepUntilStateChanges(600);
    await game.page.keyboard.up(key);
  }

  /** A puzzle is lost with its last shell, or to one that comes back. */
  async function wasteShells() {
    await game.step(125);
    await game.page.keyboard.down('KeyJ');
    for (let shots = 0; shots < 20 && (await game.world()).outcome === 'undecided'; shots++) {
      await game.page.keyboard.press('Space');
      await game.stepUntilStateChanges(120);
    }
    await game.page.keyboard.up('KeyJ');
  }

  const pad = padOf(game);
  const [inWorkshop, onExpedition] = [workshopCausesIn(game), expeditionCausesIn(game)];

  /** In versus, a tank that stays on its own mine is destroyed. The second player always does. */
  async function sitOnMines({ isDraw }: { isDraw: boolean }) {
    await game.step(125);
    if (isDraw) await game.page.keyboard.press('KeyE');
    await pad.tap('LT');
    await game.stepUntilStateChanges(240);
  }

  /** Goes up from the modes to a seat's buttons, the last seat's first. */
  async function chooseOnSeat(id: number, button: string) {
    const isThere = () =>
      game.page.evaluate(
        (selector) => document.activeElement!.matches(selector),
        `[aria-label=${nameOf(id)}] .${button}`,
      );
    for (let presses = 0; !(await isThere()); presses++) {
      expect(presses).toBeLessThan(20);
      await game.press('ArrowUp');
    }
    await game.press('Enter');
  }

  async function dropReplay() {
    const before = await game.page.evaluateHandle(() => window.finiteFront!.actor.getSnapshot());
    await game.drop({ 'mine.ffreplay': fixtureOf('1-2') });
    await game.page.waitForFunction((old) => window.finiteFront!.actor.getSnapshot() !== old, before);
  }

  async function fail(words: string, fault: () => Promise<unknown>) {
    await fault();
    await game.settle();
    await expect.poll(() => game.problems).toContainEqual(expect.stringContaining(words));
    const isExpected = (problem: string) => problem.includes(words) || /ERR_FAILED|font/i.test(problem);
    expect(game.problems.splice(0).filter((problem) => !isExpected(problem))).toEqual([]);
  }

  return {
    events: {
      async confirm({ from }) {
        if (from.matches('error')) {
          // With nothing left to fetch, loading would be over within the frame.
          fonts.hold();
          await game.page.evaluate(() => document.fonts.clear());
        }
        if (from.matches('title'))
          await game.focusOn(
            `${isUnderWay(from.context) ? 'Continue' : 'Play'}${areShared(from.context.seats) ? ' together' : ''}`,
          );
        // Where the ferry crosses, that is the voyage that its card offers first.
        if (from.matches('map') && currentPlace(from.context).kind === 'exit' && landingOf(from.context))
          await game.press('KeyE');
        await game.press('Enter');
      },
      sail: ({ from }) => (from.matches('end') ? game.choose('Sail to') : game.press('Enter')),
      back: ({ from }) =>
        from.matches({ workshop: { editor: 'details' } }) ? game.clickOn('Done') : game.press('Escape'),
      pause: ({ from }) => game.press(from.can({ type: 'back' }) || from.can({ type: 'share' }) ? 'KeyP' : 'Escape'),
      resume: () => game.press('Escape'),
      newGame: () => game.choose('New game'),
      erase: () => game.choose('Erase'),
      giveUp: ({ from }) => game.choose(isInLeg(from) ? 'Retreat to camp (costs a life)' : 'Give up'),
      leaveToMap: () => game.choose('Leave to the map'),
      leaveToTitle: ({ from }) => game.choose(from.matches('gameOver') ? 'Title' : 'Leave to the title'),
      async restart({ from }) {
        if (from.matches('gameOver')) await game.choose('Try again');
        else if (isPaused(from)) await game.choose('Restart');
        else if (from.can({ type: 'back' }) || from.can({ type: 'share' }))
          await game.choose(isInVersus(from) ? 'Rematch' : 'Play again');
        else await game.press('KeyR');
      },
      pickLevel: () => game.press('KeyQ'),
      openSettings: () => game.choose('Settings'),
      openControls: () => game.choose('Controls'),
      openJoin: ({ from }) =>
        from.matches('map')
          ? game.press('KeyP')
          : game.choose(from.matches('title') ? 'Two players' : 'Leave the match'),
      join: ({ event }) => (event.device === 'keys' ? game.press('Space') : pad.plugIn().then(() => pad.tap('A'))),
      // With no event from the browser, so that the chart alone must pause.
      unplugged: () => game.page.evaluate('navigator.getGamepads()[1] = null').then(() => game.step(1)),
      addBot: () => game.choose('Add a bot'),
      changeSeat: ({ event }) => chooseOnSeat(event.seat, 'choice'),
      leave: ({ from, event }) =>
        from.matches('join') ? chooseOnSeat(event.seat, 'leave') : game.choose('Go on without'),
      switchFriendlyFire: () => game.choose('Friendly fire'),
      startCoop: () => game.choose('Co-op'),
      startVersus: () => game.choose('Versus'),
      livesSet: () => game.choose('Endless lives'),
      saveOpened: ({ event }) => game.importSave(printSave({ progress: event.saved, settings: DEFAULT_SETTINGS })),
      drive: ({ from, event }) => game.press(keyToward(from.context.place, event.to)),

      async mapOpened({ event: { level } }) {
        const before = await game.page.evaluateHandle(() => window.finiteFront!.actor.getSnapshot());
        await game.drop({ 'mine.tmx': mapOf(OWN_LAYOUT, { name: 'Mine', goal: level.goal, time: level.seconds }) });
        await game.page.waitForFunction((old) => window.finiteFront!.actor.getSnapshot() !== old, before);
      },

      ...inWorkshop,
      ...onExpedition,
      edit: (step) => (step.from.matches('expedition') ? onExpedition : inWorkshop).edit(step),

      watch: ({ from }) => (isPaused(from) || from.matches('gameOver') ? game.choose('Watch') : game.press('KeyV')),
      replayOpened: dropReplay,

      won({ from, event }) {
        if (isInLeg(from)) return playRehearsed(game, 'won');
        if (isInSecret(from)) return solveAtThePad(game);
        if (event.tookSecretExit) return playUntilDecided(game, { seeksSecretExit: true });
        if (isInVersus(from)) return sitOnMines({ isDraw: false });
        return isOnOwnLayout(from) ? driveToTheEnd('KeyA') : playUntilDecided(game);
      },
      died({ from }) {
        if (isInLeg(from)) return playRehearsed(game, 'died');
        if (isInSecret(from)) return wasteShells();
        if (isInVersus(from)) return sitOnMines({ isDraw: true });
        return isOnOwnLayout(from)
          ? driveToTheEnd('KeyD')
          : game.stepUntilStateChanges(currentLevel(from.context).seconds * 60);
      },
      async scored({ from }) {
        if (isInLeg(from)) return playRehearsed(game, 'scored');
        if (isInSecret(from)) return solveAtThePad(game, { untilPoints: (await game.context()).battle!.points + 1 });
        if (!isOnOwnLayout(from)) {
          const isMiniGame = from.matches({ play: { mode: 'miniGame' } });
          return playUntilMore((context) => (isMiniGame ? Number(hasPointsForPrize(context)) : context.battle!.points));
        }
        for (const key of ['KeyS', 'KeyW']) {
          await game.page.keyboard.down(key);
          await game.step(15);
          await game.page.keyboard.up(key);
        }
      },

      loaded: () => fonts.answer((route) => route.continue()).then(() => game.finishLoading()),
      failed: ({ from }) =>
        from.matches('loading')
          ? fail('Could not load', () => fonts.answer((route) => route.abort()).then(() => game.finishLoading()))
          : fail('The image is broken', () => game.page.evaluate(breakNextDrawing).then(() => game.step(1))),
    },

    wait(ms, { from }) {
      if (isInLeg(from) && from.hasTag('playing')) return playRehearsed(game, 'timeUp');
      const mustSurvive =
        from.matches({ play: { mode: { campaign: 'PLAYING' } } }) && currentLevel(from.context).goal === 'survive';
      return mustSurvive ? playUntilDecided(game) : game.stepUntilStateChanges(Math.ceil((ms * 60) / 1000));
    },
  };
}
