import { expect, test } from 'vitest';
import { sketch } from '../../../src/game/levels/sketch.ts';
import { isHiddenFrom } from '../../../src/game/world/hiding.ts';
import { DOWN, RIGHT, scenario } from '../../support/scenario.ts';

test('a chaser waits two seconds, finds its way round a wall and rams the player', () => {
  const { world, log, run } = scenario('P#c .#. ...');
  run(1.95);
  expect(world.enemies[0]!.at).toEqual(world.enemies[0]!.spawn.at);
  run(5);
  expect(log).toEqual(['enemyDestroyed +0', 'died']);
});

test('a chaser with no way to the player lies in wait until there is one', () => {
  const { world, log, run, shoot } = scenario('Px..c');
  run(4);
  expect(world.enemies[0]!.at).toEqual(world.enemies[0]!.spawn.at);
  shoot(RIGHT);
  run(3);
  expect(log.at(-1)).toBe('died');
});

test('being rammed by the last enemy is a death, not a win', () => {
  const { log, run } = scenario('P.c', { goal: 'destroyAll' });
  run(5);
  expect(log).toEqual(['enemyDestroyed +0', 'died']);
});

test('a destroyed chaser returns to its spawn when the level says so', () => {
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
  expect([world.enemies[0]!.state, log]).toEqual(['warning', []]);
  run(0.4);
  expect(log).toEqual([]);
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
  const { world, run } = scenario('P~. .~t .~.', { goal: 'shootTargets' });
  const places = Array.from({ length: 100 }, () => {
    run(0.1);
    return world.enemies[0]!.at;
  });

  expect(new Set(places.map(({ x }) => x))).toEqual(new Set([2.5]));
  expect(places.some(({ y }) => y < 1) && places.some(({ y }) => y > 2)).toBe(true);
});

test('a chaser revs before it lunges, and a tank that steps aside is missed', () => {
  const { log, brainChanges, run } = scenario('P..c. ..... ..... ..... .....');
  run(2.5);
  expect(brainChanges).toEqual(['revving']);
  run(0.8, { move: DOWN });
  expect([brainChanges.slice(0, 3), log]).toEqual([
    ['revving', 'lunging', 'stalled'],
    expect.not.arrayContaining(['died']),
  ]);
});

test('a patroller keeps to its round, and sees only what is ahead', () => {
  const { world, log, run } = scenario('.....p .####. ...... ###### P.....');
  const visited = new Set<string>();
  for (let second = 0; second < 100; second++) {
    run(0.1);
    visited.add(`${Math.floor(world.enemies[0]!.at.x)},${Math.floor(world.enemies[0]!.at.y)}`);
  }
  expect([visited.size, log]).toEqual([14, []]);

  const behind = scenario('.p.............. ................ P...............');
  Object.assign(behind.world.enemies[0]!, { hull: RIGHT, course: RIGHT });
  behind.run(5);
  expect(behind.brainChanges).toEqual([]);
});

test('a patroller fires a burst of three', () => {
  const { log, run } = scenario('P.....p');
  run(3.3);
  expect(log.filter((line) => line === 'fired')).toHaveLength(3);
});

test('a sniper hits a tank behind a wall, with a bounce', () => {
  const { log, run } = scenario('P.#.n ..#.. .....');
  run(5);
  expect(log).toEqual(['fired', 'bounced', 'died']);
});

test('a miner keeps at most four mines down, and does not trip them', () => {
  const { world, log, run } = scenario(`P#${'.'.repeat(14)}m ${`.#${'.'.repeat(15)} `.repeat(9)}`);
  run(17);
  expect([world.mines.length, world.enemies.length, log.includes('mineTripped')]).toEqual([4, 1, false]);
});

test("a mortar's bomb flies over a wall, and lands where the player was", () => {
  const [stays, moves] = [scenario('P.#.o ..#.. ..#..'), scenario('P.#.o ..#.. ..#..')];
  stays.run(4);
  moves.run(2.6);
  moves.run(1.4, { move: DOWN });
  expect([stays.log, moves.log]).toEqual([
    ['lobbed', 'blast', 'died'],
    ['lobbed', 'blast'],
  ]);
});

test('shells glance off the front of a bulwark, and destroy it from behind', () => {
  const { world, log, run, shoot } = scenario('P...b.');
  shoot(RIGHT);
  run(0.5);
  world.enemies[0]!.hull = RIGHT;
  shoot(RIGHT);
  run(0.5);
  expect(log).toEqual(['fired', 'deflected', 'fired', 'enemyDestroyed +300']);
});

test('a lurker cannot be seen until it is near and takes aim', () => {
  const { world, run } = scenario('P.........l');
  const isHidden = () => isHiddenFrom(world, world.enemies[0]!, world.players[0]!.at);
  run(3);
  expect(isHidden()).toBe(true);
  run(1.2);
  expect(isHidden()).toBe(false);
});

test('a wave comes at its time, or soon after the arena is empty, and must be destroyed too', () => {
  const layout = sketch('P.s.s');
  const enemies = layout.enemies.map((spawn, index) => ({ ...spawn, arriveSeconds: index * 60 }));
  const { log, run, shoot } = scenario('P', { goal: 'destroyAll', layout: { ...layout, enemies } });
  shoot(RIGHT);
  run(1.4);
  shoot(RIGHT);
  run(0.6);
  expect(log).toEqual(['fired', 'enemyDestroyed +100', 'enemyArrived', 'fired', 'enemyDestroyed +100', 'won']);
});
