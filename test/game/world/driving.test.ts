import { expect, test } from 'vitest';
import { TANK_RADIUS } from '../../../src/game/world/tank-kinds.ts';
import { distance } from '../../../src/game/world/vector.ts';
import { DOWN, RIGHT, scenario } from '../../support/scenario.ts';

test('a tank drives four tiles a second, and no faster on a diagonal', () => {
  const { world, run } = scenario('P.... ..... ..... ..... .....');
  run(1, { move: { x: 1, y: 1 } });
  expect(distance(world.players[0]!.at, world.level.layout.start)).toBeCloseTo(4);
});

test('half a tilt of the stick is half the speed', () => {
  const { world, run } = scenario('P....');
  run(1, { move: { x: 0.5, y: 0 } });
  expect(world.players[0]!.at.x).toBeCloseTo(2.5);
});

test.each(['P.#.', 'P.~.', 'P.x.', 'P.'])('walls, water, crates and the edge stop a tank: %s', (drawing) => {
  const { world, run } = scenario(drawing);
  run(2, { move: RIGHT });
  expect(world.players[0]!.at.x).toBeCloseTo(2 - TANK_RADIUS);
});

test('a tank that clips a corner slides round it', () => {
  const { world, run } = scenario('P.#. ....');
  world.players[0]!.at = { x: 0.5, y: 1.15 };
  run(1.5, { move: RIGHT });
  expect(world.players[0]!.at.x).toBeGreaterThan(3);
});

test('the turret aims apart from the hull', () => {
  const { world, run } = scenario('P....');
  run(0.5, { move: RIGHT, aim: DOWN });
  expect([world.players[0]!.hull, world.players[0]!.turret]).toEqual([RIGHT, DOWN]);
});

test('a tank cannot drive through a sentry, or push it', () => {
  const { world, run } = scenario('P.s.');
  run(1.5, { move: RIGHT });
  expect(world.enemies[0]!.at.x).toBe(2.5);
  expect(world.players[0]!.at.x).toBeCloseTo(2.5 - 2 * TANK_RADIUS);
});

test('a star is collected once', () => {
  const { log, run } = scenario('P.*.');
  run(2, { move: RIGHT });
  expect(log).toEqual(['collected +100']);
});

test('reaching the exit wins, once, and the world then stands still', () => {
  const { world, log, run } = scenario('P.E...', { goal: 'reachExit' });
  run(2, { move: RIGHT });
  expect(log).toEqual(['won']);
  expect(world.players[0]!.at.x).toBeLessThan(2.5);
});
