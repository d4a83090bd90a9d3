import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SOLO } from '../../../machines/battle.ts';
import { dailyCourse } from '../../../machines/expedition/days.ts';
import { type Road, RUN_LENGTH, roadsTo, TOP_RANK } from '../../../machines/expedition/roads.ts';
import { GOALS, LOOKS } from '../../../machines/level.ts';
import { SEAT_IDS } from '../../../machines/seats.ts';
import { lairsOf } from '../../../src/game/expedition/arenas/lairs.ts';
import { FIELDS, TRAILS } from '../../../src/game/expedition/arenas/schemes.ts';
import { siteFor } from '../../../src/game/expedition/arenas/site.ts';
import { generateArena } from '../../../src/game/expedition/generate-arena.ts';
import { faultsOf, warningsOf } from '../../../src/game/levels/checks/faults.ts';
import { parseLevel, printLevel } from '../../../src/game/levels/link/level-link.ts';
import { sketch } from '../../../src/game/levels/sketch.ts';
import { play } from '../../../src/game/world/bot/play.ts';
import { createWorld } from '../../../src/game/world/create-world.ts';
import { isLineClear } from '../../../src/game/world/ray.ts';
import { isBoss } from '../../../src/game/world/tank-kinds.ts';
import { distance } from '../../../src/game/world/vector.ts';
import { NO_ORDERS } from '../../../src/game/world/world.ts';
import { varietyOf } from '../../../tools/arena-difference.ts';

const anyRoad = fc
  .record({
    seed: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
    rank: fc.integer({ min: 1, max: TOP_RANK }),
    number: fc.oneof(
      { arbitrary: fc.integer({ min: 1, max: RUN_LENGTH }), weight: 4 },
      fc.integer({ min: 13, max: 999 }),
    ),
    side: fc.constantFrom(0, 1),
  })
  .map(({ number, side, ...course }) => roadsTo(course, number)[side]);
const roadsOf = (course: { seed: number; rank: number }): Road[] =>
  Array.from({ length: RUN_LENGTH }, (_, index) => roadsTo(course, index + 1)).flat();
const roads = [1, 2, 3, 4, 5, 6].flatMap((seed) => roadsOf({ seed, rank: 1 }));

test('an arena is what its road says, passes the checks, and starts four players in safety', () => {
  fc.assert(
    fc.property(anyRoad, (road) => {
      const level = generateArena(road);
      const { players, enemies, mines, grid } = createWorld({ ...SOLO, level, players: SEAT_IDS, seed: 1 });

      expect(level).toMatchObject({ goal: road.goal, look: road.look, seconds: road.seconds });
      expect([...faultsOf(level), ...warningsOf(level)]).toEqual([]);
      expect(enemies.flatMap(({ kind }) => (isBoss(kind) ? kind : []))).toEqual(road.boss ? [road.boss] : []);
      expect(new Set(players.map(({ at }) => `${at.x} ${at.y}`)).size).toBe(4);
      for (const { at } of players) {
        const seesIt = enemies.filter((one) => distance(one.at, at) <= 12 && isLineClear(grid, one.at, at));
        expect(seesIt.filter(({ kind }) => !isBoss(kind))).toEqual([]);
        expect(level.layout.enemies.filter((one) => distance(one.at, at) < 7)).toEqual([]);
        expect(mines.filter((mine) => distance(mine.at, at) < 4)).toEqual([]);
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('a road always gives the same arena, which a link can hold however late the battle', () => {
  fc.assert(
    fc.property(anyRoad, (road) => {
      const level = generateArena(road);
      expect(generateArena(road)).toEqual(level);
      expect(parseLevel(printLevel(level)).layout.enemies).toHaveLength(level.layout.enemies.length);
    }),
    { seed: 2, numRuns: 20 },
  );
});

test('every scheme can make a fair arena', () => {
  const uses = [
    ...FIELDS.map((scheme) => ({ scheme, suits: ({ goal }: Road) => goal === 'destroyAll' })),
    ...TRAILS.map((scheme) => ({ scheme, suits: ({ goal }: Road) => goal === 'reachExit' })),
    ...[...new Set(roads.flatMap(({ boss }) => boss ?? []))].flatMap((kind) =>
      lairsOf(kind).map((scheme) => ({ scheme, suits: ({ boss }: Road) => boss === kind })),
    ),
  ];
  const unused = uses.filter(
    ({ scheme, suits }) =>
      !roads
        .filter(suits)
        .some((road) => siteFor({ seed: road.seed }, { ...road, look: scheme.looks?.[0] ?? road.look }, scheme)),
  );
  expect(new Set(roads.flatMap(({ boss }) => boss ?? [])).size).toBe(LOOKS.length);
  expect(unused.map(({ scheme }) => scheme.nouns[0])).toEqual([]);
});

test.each(GOALS)('a tank that stands still does not win the gentlest arenas of %s', (goal) => {
  const gentlest = roads.filter((road) => road.goal === goal).sort((a, b) => a.number - b.number);
  const results = gentlest
    .slice(0, 2)
    .map((road) => play({ ...SOLO, level: generateArena(road), seed: 1 }, () => NO_ORDERS));
  expect(results.map(({ isWon }) => isWon)).toEqual([false, false]);
});

test('a mirror image counts as a twin, and any other arena by the tiles that differ', () => {
  const arenaWith = (top: string) =>
    sketch([top.padEnd(25, '.'), ...Array(11).fill('.'.repeat(25)), 'P'.padEnd(25, '.')].join('\n'));
  const variety = varietyOf([arenaWith('##'), arenaWith('##'.padStart(25, '.')), arenaWith('##~~~')]);
  expect(variety).toEqual({ mean: expect.closeTo(1 / 325), least: 0, twins: 2 });
});

// Players compare a day's run across versions. Once a version is released, never update this fixture.
test('a day keeps its roads and arenas', async () => {
  const lines = ['2027-01-01', '2028-02-29', '2031-07-19'].flatMap((day) =>
    roadsOf(dailyCourse(day)).map((road) => {
      const level = generateArena(road);
      const digest = createHash('sha256')
        .update(JSON.stringify([road, level.layout]))
        .digest('hex')
        .slice(0, 10);
      return `${day} ${String(road.number).padStart(2)} ${digest} ${road.boss ?? road.goal}, ${road.look}: ${level.name}\n`;
    }),
  );
  await expect(lines.join('')).toMatchFileSnapshot('fixtures/days.txt');
});
