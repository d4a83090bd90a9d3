import { expect, test } from 'vitest';
import { climaxOf, landingsIn, landingTickOf, nameOfBoss } from '../../../scenes/art/arena/staging/cues.ts';
import { stepWorld } from '../../../src/game/world/step-world.ts';
import { NO_ORDERS } from '../../../src/game/world/world.ts';
import { RIGHT, scenario } from '../../support/scenario.ts';

const BOSS_ARENA = '............ P.......H..c ............';

test('a boss lands once, before it wakes, and no other enemy does', () => {
  const { world, run } = scenario(BOSS_ARENA);
  const landed: string[] = [];
  while (world.tick < world.enemies[0]!.wakesAt) {
    run(1 / 60);
    landed.push(...landingsIn(world, world.tick - 1).map(nameOfBoss));
  }
  expect(landed).toEqual(['The Harvester']);
});

test('a seek that ends on the landing does not set it off', () => {
  const { world, run } = scenario(BOSS_ARENA);
  run(landingTickOf(world.enemies[0]!) / 60);

  const from = [0, world.tick - 1, world.tick, world.tick + 1];
  expect(from.map((tickShown) => landingsIn(world, tickShown).length)).toEqual([0, 1, 0, 0]);
});

test.each([
  ['P..s..s', 'destroyAll', { fire: true, aim: RIGHT }, 'kill', 6.5],
  ['P...E', 'reachExit', { move: RIGHT }, 'goal', 4],
  ['P#', 'survive', { layMine: true }, 'loss', 0.5],
] as const)('in %s, only what decides the battle has a finale', (drawing, goal, orders, kind, x) => {
  const { world } = scenario(drawing, { goal });
  const climaxes = [];
  while (world.outcome === 'undecided' && world.tick < 600)
    climaxes.push(climaxOf(world, stepWorld(world, [{ ...NO_ORDERS, ...orders }])));

  expect(climaxes.filter(Boolean)).toEqual([{ kind, at: { x: expect.closeTo(x, 0), y: 0.5 } }]);
});
