import type { Driver } from 'finite-front/testing';
import type { GameMachine, GameSnapshot } from '../../machines/game.ts';
import { sketch } from '../../src/game/levels/sketch.ts';
import { newLevel } from '../../src/game/workshop/new-level.ts';
import { levelOf, planOf } from '../../src/game/workshop/plan.ts';
import type { GamePage } from '../support/game-page.ts';
import { type GameStep, isInTest, isOnOwnMap, isPaused, OWN_LAYOUT } from './game-model.ts';

// The chart does not hold the draft, so every walk edits this one. Its goal is changed for one test, and changed back.

export const DRAFT = levelOf(
  planOf({ ...newLevel(), name: 'Mine', goal: 'reachExit', seconds: 8, par: 4, layout: sketch(OWN_LAYOUT) }),
);

const isSurvival = ({ context }: GameSnapshot) => context.battle?.setup.level.goal === 'survive';
const OF_THE_WORKSHOP = 'openWorkshop edit test share askBot openPalette openDetails openBrain'.split(' ');

export function canCauseInWorkshop({ from, event, wait }: GameStep) {
  if (isInTest(from) && isSurvival(from)) return wait !== undefined || event.type === 'edit';
  if (!OF_THE_WORKSHOP.includes(event.type)) return true;
  if (!from.can(event as never)) return false;

  if (event.type === 'test')
    return from.matches({ workshop: { editor: event.level.goal === 'survive' ? 'details' : 'drawing' } });
  if (isPaused(from)) return event.type === 'edit' && from.can({ type: 'resume' }) && !isSurvival(from);
  return !isOnOwnMap(from) || (from.hasTag('finished') && !isSurvival(from));
}

export function workshopCausesIn(game: GamePage) {
  return {
    openWorkshop: () => game.choose('Workshop').then(() => game.arriveAt('workshop')),
    async edit({ from }) {
      if (from.matches('workshop')) await game.press('ArrowRight', 'Enter');
      else if (isOnOwnMap(from)) await game.choose('Remix');
      else if (isPaused(from)) await game.choose('Back to the editor');
      else await (from.hasTag('finished') ? game.choose('Edit') : game.press('KeyT'));
      await game.arriveAt('editor');
      if (isSurvival(from)) await game.press('KeyZ');
    },
    openPalette: () => game.clickOn('Pieces'),
    openDetails: () => game.clickOn('Details'),
    openBrain: () => game.clickOn('Brains'),
    askBot: () => game.clickOn('Bot'),
    share: ({ from }) => (isInTest(from) ? game.choose('Share') : game.clickOn('Share')),
    async test({ event }) {
      if (event.level.goal === 'survive') {
        await game.page.getByRole('combobox', { name: 'Goal' }).selectOption({ label: 'Survive the clock' });
        await game.clickOn('Test');
      } else await game.press('KeyT');
      await game.arriveAt('level');
    },
  } satisfies Partial<Driver<GameMachine>['events']>;
}
