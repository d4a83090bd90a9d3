import type { Driver } from 'finite-front/testing';
import { currentRun } from '../../machines/context.ts';
import { EMPTY_LOGBOOK } from '../../machines/expedition/logbook.ts';
import { RUN_LENGTH } from '../../machines/expedition/roads.ts';
import { isUnfinished, offersOf, withTryBegun, withWin } from '../../machines/expedition/run.ts';
import type { GameMachine, GameSnapshot } from '../../machines/game.ts';
import { EXPEDITIONS_KEY } from '../../src/game/expedition/expedition-store.ts';
import { printExpeditions } from '../../src/game/expedition/format.ts';
import { fragmentOf } from '../../src/game/expedition/run-link.ts';
import { sampleRun } from '../../src/game/expedition/sample-run.ts';
import type { GamePage } from '../support/game-page.ts';
import { runBefore } from '../support/runs.ts';
import { COURSE, type GameStep, INTO_A_RUN, isInLeg, isOnExpedition, isPaused } from './game-model.ts';

// A whole run would take ten minutes. So another tab hands the walks runs that are about to take a transition, each at
// a battle of its own number.

const FIRST = 1;
const SURVIVAL = 2;
const DEFEAT = 3;
const TWO_PICKS = 5;

export const RUNS_OF_ANOTHER_TAB = [
  runBefore(SURVIVAL, ({ goal, danger }) => goal === 'survive' && danger === 1),
  { ...runBefore(DEFEAT, ({ goal, danger }) => goal === 'reachExit' && danger === 1), lives: 2 },
  withWin(
    withTryBegun(
      runBefore(TWO_PICKS, ({ reward }) => reward === 'double'),
      1,
    ),
    { seconds: 30, points: 900 },
  ),
  sampleRun(RUN_LENGTH - 1, 'roads'),
  sampleRun(RUN_LENGTH, 'won'),
].map((run) => ({ run, logbook: EMPTY_LOGBOOK }));

/** The screens between battles heed no trigger for half a second. */
const LULL_FRAMES = 32;

function canCauseInLeg({ from, event, wait }: GameStep) {
  const { legs, lives } = currentRun(from.context);
  if (isPaused(from)) return ['resume', 'giveUp'].includes(event.type);
  if (!from.hasTag('playing')) return wait !== undefined;
  if (wait !== undefined) return legs.length === SURVIVAL || (legs.length === DEFEAT && lives > 0);
  if (event.type === 'died') return legs.length === DEFEAT && lives === 0;
  if (event.type === 'won') return legs.length === RUN_LENGTH;
  return legs.length === FIRST && ['scored', 'pause'].includes(event.type);
}

export function isOfExpedition({ from, event }: GameStep) {
  return from.context.run !== undefined || isOnExpedition(from) || INTO_A_RUN.includes(event.type);
}

export function canCauseOnExpedition(step: GameStep) {
  const { from, event } = step;
  const { run, invitation } = from.context;
  if (from.matches('loading') || !from.can(event as never)) return false;
  if (event.type === 'runLoaded') return event.run?.legs.length !== run?.legs.length && !isPaused(from);
  if (isInLeg(from)) return canCauseInLeg(step);
  // The editor holds the arena, and not the draft that the Workshop's walks expect.
  if (from.matches('workshop')) return event.type === 'runOpened';
  if (event.type === 'runOpened') return invitation === undefined;
  return event.type !== 'pickRoad' || run?.legs.length === RUN_LENGTH - 1;
}

export function expeditionCausesIn(game: GamePage) {
  async function pick(cards: string, index: number) {
    await game.step(LULL_FRAMES);
    await game.page.locator(cards).nth(index).click();
    await game.step(1);
  }

  async function choose(label: string) {
    await game.step(LULL_FRAMES);
    await game.button(label).click();
    await game.step(1);
  }

  async function untilHeard(cause: () => Promise<unknown>) {
    const before = await game.page.evaluateHandle(() => window.finiteFront!.actor.getSnapshot());
    await cause();
    await game.page.waitForFunction((old) => window.finiteFront!.actor.getSnapshot() !== old, before);
  }

  function labelOfCarryingOn(from: GameSnapshot) {
    if (from.matches({ expedition: 'summary' })) return 'Go on';
    return isUnfinished(from.context.run) ? 'Continue' : 'Last run';
  }

  return {
    openExpedition: () => game.choose('Expedition'),
    runOpened: () => untilHeard(() => game.page.goto(`${game.page.url()}${fragmentOf(COURSE)}`)),
    async runLoaded({ event }) {
      const [tab, address] = [await game.page.context().newPage(), new URL('blank', game.page.url()).href];
      await tab.route(address, (route) => route.fulfill({ contentType: 'text/html', body: '' }));
      await tab.goto(address);
      await untilHeard(() =>
        tab.evaluate(([key, text]) => localStorage.setItem(key!, text!), [EXPEDITIONS_KEY, printExpeditions(event)]),
      );
      await tab.close();
      if (await game.notice()) await game.clickOn('Dismiss');
    },
    setOut: ({ from }) => choose(from.matches({ expedition: { camp: 'asking' } }) ? 'Give it up' : 'New run'),
    carryOn: ({ from }) => choose(labelOfCarryingOn(from)),
    pickUpgrade: ({ from, event }) => pick('.offer', offersOf(currentRun(from.context)).indexOf(event.id)),
    pickRoad: ({ event }) => pick('.road', event.road),
    edit: ({ from }) => pick('.arena', currentRun(from.context).legs.length - 1),
  } satisfies Partial<Driver<GameMachine>['events']>;
}
