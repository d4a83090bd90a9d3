import { expect, test } from 'vitest';
import { SOLO } from '../../../machines/battle.ts';
import { miniGamesOf, regionsOf } from '../../../machines/campaign-data.ts';
import { nextStop, placeToward } from '../../../scenes/map/next-place.ts';
import { findLevel, LEVELS } from '../../../src/game/levels/built-in.ts';
import { CAMPAIGN } from '../../../src/game/levels/campaign.ts';
import { botOrders } from '../../../src/game/world/bot/bot.ts';
import { play } from '../../../src/game/world/bot/play.ts';
import { openedGridOf } from '../../../src/game/world/devices/devices.ts';
import { pointsFor } from '../../../src/game/world/goals.ts';
import { routeTo } from '../../../src/game/world/route.ts';
import { isBoss } from '../../../src/game/world/tank-kinds.ts';
import { withTerrain } from '../../../src/game/world/terrain.ts';
import { directionTo, distance } from '../../../src/game/world/vector.ts';
import { NO_ORDERS } from '../../../src/game/world/world.ts';

// That each level can be won, and not by standing still, is shown by `npm run playthrough`.

test('there are eight regions, each with its own look and a boss of its own at the end', () => {
  const regions = regionsOf(CAMPAIGN).map(({ levels }) => levels.map(({ id }) => findLevel(id)));

  expect(regions.map((levels) => [...new Set(levels.map(({ look }) => look))])).toEqual([
    ['meadow'],
    ['desert'],
    ['snow'],
    ['night'],
    ['harbour'],
    ['factory'],
    ['crystal'],
    ['ruins'],
  ]);
  expect(regions.map((levels) => levels.findIndex(({ goal }) => goal === 'beatBoss'))).toEqual(
    regions.map(({ length }) => length - 1),
  );
  expect(regions.map((levels) => levels.at(-1)!.layout.enemies.find(({ kind }) => isBoss(kind))!.kind)).toEqual([
    'harvester',
    'scarab',
    'citadel',
    'marshal',
    'warden',
    'furnace',
    'prism',
    'phantom',
  ]);
});

test('the first region has every goal, and opens with three chasers', () => {
  expect(LEVELS.slice(0, 5).map(({ goal }) => goal)).toEqual([
    'survive',
    'destroyAll',
    'reachExit',
    'collectAll',
    'beatBoss',
  ]);
  expect(LEVELS[0]!.layout.enemies.map(({ kind }) => kind)).toEqual(['chaser', 'chaser', 'chaser']);
});

test.each(LEVELS)('level $id fills the screen at least, and every pickup in it can be reached', ({ layout }) => {
  const route = routeTo(
    withTerrain(openedGridOf(layout), (tile) => (tile === 'crate' || tile === 'solid' ? 'ground' : tile)),
    layout.start,
  );

  expect([Math.min(layout.width, 25), Math.min(layout.height, 13)]).toEqual([25, 13]);
  expect(layout.pickups.filter(({ at }) => route.stepsFrom(at) === Number.POSITIVE_INFINITY)).toEqual([]);
});

test.each(miniGamesOf(CAMPAIGN))(
  'the prize at $name can be earned, but not by standing still',
  ({ id, pointsForPrize }) => {
    const level = findLevel(id);
    const pointsBy = (decide: typeof botOrders) =>
      play({ ...SOLO, level: level, seed: 1 }, decide).events.reduce((sum, event) => sum + pointsFor(level, event), 0);

    expect(pointsBy(botOrders)).toBeGreaterThanOrEqual(pointsForPrize);
    expect(pointsBy(() => NO_ORDERS)).toBe(0);
  },
);

test('every road can be driven both ways with one of the four direction keys', () => {
  const pushes = [
    { x: 1, y: 0 },
    { x: -1, y: 0 },
    { x: 0, y: 1 },
    { x: 0, y: -1 },
  ];

  for (const [from, to] of CAMPAIGN.islands
    .flatMap(({ roads }) => roads)
    .flatMap((road) => [road, road.toReversed()])) {
    expect(pushes.map((push) => placeToward(CAMPAIGN, from!, push))).toContain(to);
  }
});

test('the way to a far place goes by the crossroads', () => {
  expect(nextStop(CAMPAIGN, 'clover-fields', 'mirewood')).toBe('camp');
  expect(nextStop(CAMPAIGN, 'camp', 'ferry')).toBe('clover-fields');
  expect(nextStop(CAMPAIGN, 'camp', 'camp')).toBeUndefined();
});

test.each([
  ['3-4', { x: 6.5, y: 2.5 }],
  ['3-4', { x: 1.5, y: 6.5 }],
  ['3-5', { x: 12.5, y: 12.5 }],
])('%s is not won by parking at %j and firing at the nearest enemy', (id, start) => {
  const level = LEVELS.find((candidate) => candidate.id === id)!;
  const wins = [1, 2, 3].filter(
    (seed) =>
      play({ ...SOLO, level: { ...level, layout: { ...level.layout, start } }, seed }, ({ enemies }) => {
        const [nearest] = enemies.toSorted((a, b) => distance(a.at, start) - distance(b.at, start));
        return nearest ? { ...NO_ORDERS, aim: directionTo(start, nearest.at), fire: true } : NO_ORDERS;
      }).isWon,
  );
  expect(wins).toEqual([]);
});
