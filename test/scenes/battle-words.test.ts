import { expect, test } from 'vitest';
import { wordsOfLoss } from '../../scenes/battle/loss-words.ts';
import { truckCueOf } from '../../scenes/battle/truck-cue.ts';
import { battleResultOf } from '../../src/game/replay/result.ts';
import { DOWN, scenario } from '../support/scenario.ts';

test.each([
  ['P#.B...s', { goal: 'defendBase' }, 'baseDestroyed', 'The base has fallen'],
  ['P#.....T..s.E', { goal: 'escortTruck' }, 'truckDestroyed', 'The truck is wrecked'],
  ['P#s .#. .#. .#.', { goal: 'destroyAll', shells: 1 }, 'outOfShells', 'Out of shells'],
  ['P...s', { goal: 'destroyAll' }, undefined, 'Knocked out'],
] as const)('the loss of %s says why', (drawing, level, lostBy, words) => {
  const { world, run, shoot } = scenario(drawing, level);
  if ('shells' in level) shoot(DOWN);
  run(50);

  const result = battleResultOf(world);
  expect([result.outcome, result.lostBy, wordsOfLoss(world)]).toEqual(['lost', lostBy, words]);
});

test.each([
  ['PT......E', undefined],
  ['P.....T.E', 'The truck is waiting: stay in its ring'],
  ['YPT.G...E', 'The truck is blocked: clear its way'],
])('in %s, the cue is %s', (drawing, cue) => {
  const { world, run } = scenario(drawing, { goal: 'escortTruck' });
  run(1.5);
  expect(truckCueOf(world)).toBe(cue);
});
