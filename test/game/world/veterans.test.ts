import { expect, test } from 'vitest';
import { length } from '../../../src/game/world/vector.ts';
import { RIGHT, scenario } from '../../support/scenario.ts';

test('each stripe takes a hit, and only the last hit scores', () => {
  const { world, run, shoot, log } = scenario('P..t', { veterancy: 2 });
  world.frozenUntil = 1e6;
  for (let shot = 0; shot < 3; shot++) {
    shoot(RIGHT);
    run(0.6);
  }
  expect(log.filter((entry) => entry !== 'fired')).toEqual(['stripeLost', 'stripeLost', 'enemyDestroyed +1']);
});

test('a fraction gives that share of them one more, and a boss none', () => {
  const { world } = scenario(`P${'.'.repeat(19)} ${`${'s'.repeat(20)} `.repeat(5)}`, { veterancy: 1.25 });
  expect(world.enemies.filter(({ stripes }) => stripes === 2)).toHaveLength(25);
  expect(world.enemies.filter(({ stripes }) => stripes === 1)).toHaveLength(75);
  expect(scenario('P..... ...H.. ......', { veterancy: 3 }).world.enemies.map(({ stripes }) => stripes)).toEqual([0]);
});

test.each([
  [0, 5.5],
  [2, 9.35],
  [9, 11],
])('at a veterancy of %d, a sentry fires at %d tiles a second', (veterancy, speed) => {
  const { world, run } = scenario('P......s', { veterancy });
  while (world.shells.length === 0) run(1 / 60);
  expect(60 * length(world.shells[0].velocity)).toBeCloseTo(speed);
});

test('a veteran that rams is destroyed by it, as any other is', () => {
  const { world, run } = scenario('P...c', { veterancy: 3, perks: ['shield'] });
  run(5);
  expect([world.enemies, world.players[0].hasShield]).toEqual([[], false]);
});
