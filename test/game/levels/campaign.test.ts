import { describe, expect, test } from 'vitest';
import { levelsOfRegion } from '../../../src/game/levels/campaign-levels.ts';
import { GUNNERY_RANGE } from '../../../src/game/levels/gunnery-range.ts';
import { CAMPAIGN, nextStop, placeToward } from '../../../src/game/levels/overworld.ts';
import type { Arena } from '../../../src/game/world/arena.ts';
import { botOrders } from '../../../src/game/world/bot.ts';
import { Route } from '../../../src/game/world/route.ts';
import { stepWorld } from '../../../src/game/world/step-world.ts';
import { ticks } from '../../../src/game/world/time.ts';
import { createWorld, NO_ORDERS, type Orders, type World } from '../../../src/game/world/world.ts';

const CLOVER_FIELDS = levelsOfRegion(1);

function play(arena: Arena & { seconds: number }, seed: number, decide: (world: World) => Orders) {
  const world = createWorld(arena, seed);
  let orders = NO_ORDERS;
  let points = 0;

  while (world.outcome === 'undecided' && world.tick < ticks(arena.seconds)) {
    if (world.tick % 6 === 0) orders = decide(world);
    for (const happening of stepWorld(world, orders)) points += 'points' in happening ? happening.points : 0;
  }
  return { points, isWon: world.outcome === (arena.goal === 'survive' ? 'undecided' : 'won') };
}

test('the region has one level for each goal, and opens with three chasers', () => {
  expect(CLOVER_FIELDS.map(({ id, goal }) => `${id} ${goal}`)).toEqual([
    '1-1 survive',
    '1-2 destroyAll',
    '1-3 reachExit',
  ]);
  expect(CLOVER_FIELDS[0].layout.enemies.map(({ kind }) => kind)).toEqual(['chaser', 'chaser', 'chaser']);
});

describe.each(CLOVER_FIELDS)('level $id', (level) => {
  test.each([1, 2, 3])('the bot wins it, and a tank that does nothing does not (seed %i)', (seed) => {
    expect(play(level, seed, botOrders).isWon).toBe(true);
    expect(play(level, seed, () => NO_ORDERS).isWon).toBe(false);
  });

  test('fills the screen, and every star in it can be reached', () => {
    const { layout } = level;
    const cleared = { ...layout, tiles: layout.tiles.map((tile) => (tile === 'crate' ? 'ground' : tile)) };
    const route = new Route(cleared, layout.start);

    expect([layout.width, layout.height]).toEqual([25, 13]);
    expect(layout.pickups.filter(({ at }) => route.stepsFrom(at) === Number.POSITIVE_INFINITY)).toEqual([]);
  });
});

test("the mini game's prize can be earned", () => {
  const rules = CAMPAIGN.places.find((place) => place.kind === 'miniGame')!;
  expect(play({ ...GUNNERY_RANGE, ...rules }, 1, botOrders).points).toBeGreaterThanOrEqual(rules.pointsForPrize);
});

test('every road can be driven both ways with one of the four direction keys', () => {
  const pushes = [
    { x: 1, y: 0 },
    { x: -1, y: 0 },
    { x: 0, y: 1 },
    { x: 0, y: -1 },
  ];

  for (const [from, to] of CAMPAIGN.roads.flatMap((road) => [road, road.toReversed()])) {
    expect(pushes.map((push) => placeToward(from!, push))).toContain(to);
  }
});

test('the way to a far place goes by the crossroads', () => {
  expect(nextStop('clover-fields', 'ferry')).toBe('camp');
  expect(nextStop('camp', 'ferry')).toBe('ferry');
  expect(nextStop('camp', 'camp')).toBeUndefined();
});
