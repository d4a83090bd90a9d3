import { expect, test } from 'vitest';
import { assistAim } from '../../../src/game/world/aim-assist.ts';
import type { World } from '../../../src/game/world/world.ts';
import { RIGHT, scenario } from '../../support/scenario.ts';

const NEAR = { x: 1, y: 0.35 };
const assisted = (world: World, aim: typeof NEAR) => assistAim(world, world.players[0]!, aim);

test('an aim near an enemy is bent on to it', () => {
  expect(assisted(scenario('P....s').world, NEAR)).toEqual(RIGHT);
});

test.each([
  ['further off', 'P....s', { x: 1, y: 0.5 }],
  ['at one behind a wall', 'P.#..s', NEAR],
  ['at one that cannot be seen', 'P....l', NEAR],
])('an aim %s is left alone', (_name, drawing, aim) => {
  expect(assisted(scenario(drawing).world, aim)).toBe(aim);
});

test('a moving enemy is led', () => {
  const { world } = scenario('P....g');
  world.enemies[0]!.velocity = { x: 0, y: 0.03 };
  expect(assisted(world, RIGHT).y).toBeCloseTo(0.158, 2);
});
