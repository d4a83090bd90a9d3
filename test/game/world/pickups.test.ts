import { expect, test } from 'vitest';
import { RIGHT, scenario } from '../../support/scenario.ts';

const LANE = '.'.repeat(60);
const shots = (log: string[]) => log.filter((line) => line === 'fired').length;

test.each([
  ['one that is picked up', 'P+...s', {}],
  ['the prize of armour plating', 'P....s', { perks: ['shield'] }],
] as const)('a shield takes one hit: %s', (_name, drawing, options) => {
  const { log, run } = scenario(drawing, options);
  run(0.2, { move: RIGHT });
  run(7);
  expect(log.filter((line) => line !== 'collected +0')).toEqual(['fired', 'shieldBroken', 'fired', 'died']);
});

test('a second shield waits until the first has gone', () => {
  const { world, run } = scenario('P++.');
  run(1, { move: RIGHT });
  expect(world.pickups).toHaveLength(1);
});

test('rapid fire lasts ten seconds', () => {
  const { world, log, run } = scenario(`PR${LANE}`);
  world.players[0]!.safeUntil = Number.POSITIVE_INFINITY;
  run(0.2, { move: RIGHT });
  run(1, { fire: true });
  expect(shots(log)).toBe(8);
  run(16);
  run(1, { fire: true });
  expect(shots(log)).toBe(8 + 4);
});

test('a spread fires three shells that count as one', () => {
  const { log, run } = scenario(
    [...Array(15).fill(`..${LANE}`), `PW${LANE}`, ...Array(15).fill(`..${LANE}`)].join(' '),
  );
  run(0.2, { move: RIGHT });
  run(2, { fire: true });
  expect(shots(log)).toBe(12);
});

test('a stopwatch stops the enemies for five seconds', () => {
  const { brainChanges, run } = scenario('PF...s');
  run(0.2, { move: RIGHT });
  run(4.7);
  expect(brainChanges).toEqual([]);
  run(0.5);
  expect(brainChanges).toContain('warning');
});

test('the last star wins a level of collecting, whatever else lies about', () => {
  const { log, run } = scenario('P*.*.R', { goal: 'collectAll' });
  run(2, { move: RIGHT });
  expect(log).toEqual(['collected +100', 'collected +100', 'won']);
});

test('on the rink a star that is taken comes back elsewhere', () => {
  const { world, log, run } = scenario('P*........', { goal: 'gatherStars' });
  run(0.2, { move: RIGHT });
  expect([log, world.pickups.length, world.pickups[0]!.at.x > 4]).toEqual([['collected +1'], 1, true]);
});

test('a hit stops the world for a moment, and a press during it still fires', () => {
  const { world, log, run, shoot } = scenario(`P....s${LANE}`);
  shoot(RIGHT);
  while (world.enemies.length > 0) run(1 / 60);
  run(2 / 60, { move: RIGHT, fire: true });
  expect(world.players[0]!.at.x).toBe(0.5);
  run(0.1);
  expect(shots(log)).toBe(2);
});
