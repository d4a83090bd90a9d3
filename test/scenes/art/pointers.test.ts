import { expect, test } from 'vitest';
import { placePointers } from '../../../scenes/art/arena/pointers/place-pointers.ts';
import { sightsIn } from '../../../scenes/art/arena/pointers/sights.ts';
import { PortalGlide } from '../../../scenes/art/arena/portal-glide.ts';
import { stepWorld } from '../../../src/game/world/step-world.ts';
import { NO_ORDERS, type World } from '../../../src/game/world/world.ts';
import { RIGHT, scenario } from '../../support/scenario.ts';

/** With only the first five columns in view. */
const pointedTo = (world: World) => sightsIn(world, ({ x }) => x > 5).map(({ role, icon }) => `${role} ${icon}`);

test.each([
  ['reachExit', 'P.......s.E', ['goal goal-flag']],
  ['reachExit', 'P.E.......E', []],
  ['collectAll', 'P.*....*.*.*', ['goal star', 'goal star']],
  ['survive', 'P......*.*.?', ['goal star']],
  ['destroyAll', 'P.s....g.%s%', ['goal gunner-hull']],
  ['destroyAll', 'P.s.s..g.g.g', []],
  ['beatBoss', 'P......s..A.', ['goal warden-hull']],
  ['defendBase', 'P......B..c.', ['ally base-hull', 'goal chaser-hull']],
  ['escortTruck', 'P......T...E', ['ally truck-hull', 'goal goal-flag']],
] as const)('to %s in %s, the pointers are %j', (goal, drawing, pointers) => {
  expect(pointedTo(scenario(drawing, { goal }).world)).toEqual(pointers);
});

test('an enemy out of sight is pointed to as it takes aim, and then its rocket is', () => {
  const { world, run } = scenario('P......r.');
  const seen = new Set<string>();
  while (world.outcome === 'undecided' && world.tick < 600) {
    run(1 / 60);
    seen.add(pointedTo(world).join());
  }
  expect([...seen]).toEqual(['', 'threat rocketeer-hull', 'threat rocket']);
});

test('pointers lie on the frame, never on each other, and are five at most', () => {
  const place = (points: number[][]) =>
    placePointers(
      points.map(([x = 0, y = 0]) => ({ at: { x, y } })),
      { frame: { x: 0, y: 0, width: 100, height: 100 }, eye: { x: 50, y: 50 }, apart: 10 },
    ).map(({ at }) => [Math.round(at.x), Math.round(at.y)]);

  expect(
    place([
      [300, 50],
      [300, 60],
      [100, -50],
    ]),
  ).toEqual([
    [100, 50],
    [75, 0],
  ]);
  expect(place([0, 1, 2, 3, 4, 5, 6].map((angle) => [900 * Math.cos(angle), 900 * Math.sin(angle)]))).toHaveLength(5);
});

test('the camera glides after a tank that goes through a portal, and has caught up in half a second', () => {
  const { world } = scenario(`P@#${'.'.repeat(30)}@....`);
  const [glide, player] = [new PortalGlide(), world.players[0]!];
  const path: number[] = [];
  for (let tick = 0; tick < 45; tick++) {
    glide.hear(world, stepWorld(world, [{ ...NO_ORDERS, move: RIGHT }]));
    path.push(glide.pointFor(player, world, 1, { middleFor: (point) => point }).x / 48);
  }

  const strides = path.slice(1).map((x, tick) => x - path[tick]!);
  expect(Math.max(...strides.slice(1).map((stride, tick) => Math.abs(stride - strides[tick]!)))).toBeLessThan(0.35);
  expect(player.at.x).toBeGreaterThan(34);
  expect(path.at(-1)).toBeCloseTo(player.at.x);
});
