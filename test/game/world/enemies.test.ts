import { expect, test } from 'vitest';
import { DOWN, RIGHT, scenario } from '../../support/scenario.ts';

test('a chaser waits two seconds, finds its way round a wall and rams the player', () => {
  const { world, log, run } = scenario('P#c .#. ...');
  run(1.95);
  expect(world.enemies[0]!.at).toEqual(world.enemies[0]!.post);
  run(5);
  expect(log).toEqual(['enemyDestroyed +0', 'died']);
});

test('a chaser with no way to the player lies in wait until there is one', () => {
  const { world, log, run, shoot } = scenario('Px..c');
  run(4);
  expect(world.enemies[0]!.at).toEqual(world.enemies[0]!.post);
  shoot(RIGHT);
  run(3);
  expect(log.at(-1)).toBe('died');
});

test('being rammed by the last enemy is a death, not a win', () => {
  const { log, run } = scenario('P.c', { goal: 'destroyAll' });
  run(5);
  expect(log).toEqual(['enemyDestroyed +0', 'died']);
});

test('a destroyed chaser returns to its post when the level says so', () => {
  const { world, log, run, shoot } = scenario('P..c', { returnSeconds: { chaser: 1 } });
  shoot(RIGHT);
  run(1);
  expect(world.enemies).toEqual([]);
  run(0.5);
  expect(log).toEqual(['fired', 'enemyDestroyed +50', 'enemyArrived']);
  expect(world.enemies[0]!.at).toEqual({ x: 3.5, y: 0.5 });
});

test('a sentry signals half a second before it fires, and hits a tank that stays', () => {
  const { world, log, run } = scenario('P....s ......');
  run(2.1);
  expect([world.enemies[0]!.firesAt, log]).toEqual([150, []]);
  run(2);
  expect(log).toEqual(['fired', 'died']);
});

test('a sentry keeps the aim that it signalled, so a tank that moves is missed', () => {
  const { log, run } = scenario('P....s ...... ......');
  run(2.1);
  run(1.6, { move: DOWN });
  expect(log).toEqual(['fired', 'bounced']);
});

test.each(['P.#.s', 'P.x.s', 'P~c~s'])('a sentry holds its fire when something is in the way: %s', (drawing) => {
  const { log, run } = scenario(drawing);
  run(6);
  expect(log).toEqual([]);
});

test('a gunner hunts down a player who hides', () => {
  const { log, run } = scenario('P.#.g ..#.. .....');
  run(10);
  expect(log).toEqual(['fired', 'died']);
});

test('a target glides to and fro in its lane', () => {
  const { world, run } = scenario('P~. .~t .~.', { goal: 'practise' });
  const places = Array.from({ length: 100 }, () => {
    run(0.1);
    return world.enemies[0]!.at;
  });

  expect(new Set(places.map(({ x }) => x))).toEqual(new Set([2.5]));
  expect(places.some(({ y }) => y < 1) && places.some(({ y }) => y > 2)).toBe(true);
});
