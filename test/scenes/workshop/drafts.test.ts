import { expect, test } from 'vitest';
import { SOLO } from '../../../machines/battle.ts';
import { EXAMPLES } from '../../../scenes/workshop/drafts/examples.ts';
import { whenOf } from '../../../scenes/workshop/drafts/when.ts';
import { faultsOf, warningsOf } from '../../../src/game/levels/checks/faults.ts';
import { botOrders } from '../../../src/game/world/bot/bot.ts';
import { play } from '../../../src/game/world/bot/play.ts';

test.each(EXAMPLES)('the example $name has no fault, and the bot wins it', (level) => {
  expect([faultsOf(level), warningsOf(level)]).toEqual([[], []]);
  expect(play({ ...SOLO, level, seed: 1 }, botOrders).isWon).toBe(true);
});

test.each([
  [0.9, /^just now$/],
  [-5, /^just now$/],
  [59.9, /^59 min\.? ago$/],
  [60, /^1 hr\.? ago$/],
  [6.9 * 24 * 60, /^6 days ago$/],
  [7 * 24 * 60, /^3 Mar 2027$/],
])('after %d minutes, a draft was changed %s', (minutes, words) => {
  const then = new Date(2027, 2, 3, 12).getTime();
  expect(whenOf(then, then + minutes * 60_000)).toMatch(words);
});
