import { expect, test } from 'vitest';
import { RIGHT, scenario } from '../../support/scenario.ts';

test('a shell bounces once, and is spent on its second wall', () => {
  const { world, log, run, shoot } = scenario('P..... ...... ......');
  shoot({ x: 1, y: 1 });
  run(2);
  expect(log).toEqual(['fired', 'bounced', 'shellSpent']);
  expect(world.shells).toEqual([]);
});

test('a bank shot reaches round a wall, and earns double', () => {
  const { log, run, shoot } = scenario('P.#.s ..#.. .....');
  shoot({ x: 2, y: 2.5 });
  run(1);
  expect(log).toEqual(['fired', 'bounced', 'enemyDestroyed +200']);
});

test('a shell flies over water, and the last enemy down wins the level', () => {
  const { log, run, shoot } = scenario('P~~s~c', { goal: 'destroyAll' });
  shoot(RIGHT);
  run(0.5);
  expect(log).toEqual(['fired', 'enemyDestroyed +100']);
  shoot(RIGHT);
  run(0.7);
  expect(log.slice(2)).toEqual(['fired', 'enemyDestroyed +50', 'won']);
});

test('a shell breaks one crate, and the level keeps its own for the next attempt', () => {
  const { world, log, run, shoot } = scenario('P.xx');
  shoot(RIGHT);
  run(1);
  expect(log).toEqual(['fired', 'crateBroken']);
  expect(world.grid.tiles).toEqual(['ground', 'ground', 'ground', 'crate']);
  expect(world.level.layout.tiles).toEqual(['ground', 'ground', 'crate', 'crate']);
});

test.each([
  ['destroys its owner from afar', 'P.....', 'survive', 'died'],
  ['spares its owner at point-blank range', 'P#', 'survive', 'shellSpent'],
  ['spares its owner in practice', 'P.....', 'shootTargets', 'shellSpent'],
] as const)('a returning shell %s', (_name, drawing, goal, ending) => {
  const { log, run, shoot } = scenario(drawing, { goal });
  run(2);
  shoot(RIGHT);
  run(2);
  expect(log).toEqual(['fired', 'bounced', ending]);
});

test('a gun pressed against a wall does not fire through it', () => {
  const { world, run, shoot } = scenario('P#s');
  run(0.2, { move: RIGHT });
  shoot(RIGHT);
  run(1);
  expect(world.enemies).toHaveLength(1);
});

test('a shell does not slip between two walls that touch at a corner', () => {
  const { world, run, shoot } = scenario('P... ..#. .#.. ...s');
  shoot({ x: 1, y: 1 });
  run(1);
  expect(world.enemies).toHaveLength(1);
});

test('a held trigger keeps four shells in flight at most', () => {
  const { log, run } = scenario(`P${'.'.repeat(40)}`);
  run(3, { fire: true });
  expect(log).toEqual(['fired', 'fired', 'fired', 'fired', 'gunEmpty']);
});

test.each([
  [0.2, 2],
  [0.05, 1],
])('a press %f s into a reload of 0.3 s makes %i shots in all', (seconds, shots) => {
  const { log, run } = scenario(`P${'.'.repeat(40)}`);
  run(1 / 60, { fire: true });
  run(seconds);
  run(1 / 60, { fire: true });
  run(1);
  expect(log).toHaveLength(shots);
});

test('a shot waits for the turret to reach its aim, even from the far side', () => {
  const { world, run } = scenario('.........P.........');
  const aim = { x: -1, y: 0 };
  run(1 / 60, { aim, fire: true });
  run(0.3, { aim });
  expect(world.shells.map(({ velocity }) => velocity)).toEqual([{ x: -0.15, y: 0 }]);
});

test("a shell can shoot down an enemy's shell", () => {
  const { log, run, shoot } = scenario('P.......s');
  run(2.6);
  shoot(RIGHT);
  run(0.8);
  expect(log).toEqual(['fired', 'fired', 'shellSpent']);
});

test('a slow click is one shot', () => {
  const { log, run } = scenario(`P${'.'.repeat(30)}`);
  run(0.25, { fire: true });
  run(1);
  expect(log).toEqual(['fired']);
});
