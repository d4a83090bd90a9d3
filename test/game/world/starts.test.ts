import fc from 'fast-check';
import { expect, test } from 'vitest';
import { miniGamesOf } from '../../../machines/campaign-data.ts';
import type { Layout } from '../../../machines/level.ts';
import { findLevel, LEVELS } from '../../../src/game/levels/built-in.ts';
import { CAMPAIGN } from '../../../src/game/levels/campaign.ts';
import { sketch } from '../../../src/game/levels/sketch.ts';
import { routeTo } from '../../../src/game/world/route.ts';
import { startsFor } from '../../../src/game/world/starts.ts';
import { distance } from '../../../src/game/world/vector.ts';

const columnsOf = (drawing: string, count: number) => startsFor(sketch(drawing), count).map(({ x }) => Math.floor(x));

test.each([...LEVELS, ...miniGamesOf(CAMPAIGN)].map(({ id }) => id))(
  '%s has four starts, close together and clear of harm',
  (id) => {
    const { layout } = findLevel(id);
    const starts = startsFor(layout, 4);
    expect([starts[0], new Set(starts.map(({ x, y }) => `${x} ${y}`)).size]).toEqual([layout.start, 4]);

    for (const at of starts) {
      expect(routeTo(layout, layout.start).stepsFrom(at)).toBeLessThanOrEqual(4);
      for (const harm of [...layout.mines, ...layout.enemies.map((enemy) => enemy.at)])
        expect(distance(at, harm)).toBeGreaterThanOrEqual(Math.min(distance(layout.start, harm), 2));
    }
  },
);

test.each([
  ['an enemy', '...P....s', 1],
  ['an enemy on the other side', 's....P...', 7],
  ['a mine', '!..P...', 5],
  ['the exit', 'E...P...', 6],
  ['what lies behind a wall', '..#P..', 5],
  ['what lies behind a crate', '..xP..', 5],
])('the second start keeps away from %s', (_name, drawing, column) => expect(columnsOf(drawing, 2)[1]).toBe(column));

test('with no room, tanks share the first start', () => expect(columnsOf('#P.#..', 4)).toEqual([1, 2, 1, 1]));

test("a map's own starts come first, and the rest are found", () => {
  const layout = { ...sketch('P......'), otherStarts: [{ x: 6.5, y: 0.5 }] };
  expect([1, 2, 3].map((count) => startsFor(layout, count).map(({ x }) => x))).toEqual([
    [0.5],
    [0.5, 6.5],
    [0.5, 6.5, 2.5],
  ]);
});

test('in any layout, every start can be driven to from the first, and has nothing on it', () => {
  const marks = fc.array(fc.constantFrom(...'....##~x,_%!sE*'), { minLength: 36, maxLength: 36 });
  fc.assert(
    fc.property(marks, fc.nat(35), (drawn, place) => {
      const layout: Layout = sketch(drawn.with(place, 'P').join('').replace(/.{6}/g, '$& '));
      for (const at of startsFor(layout, 4)) {
        expect(routeTo(layout, layout.start).stepsFrom(at)).toBeLessThan(9);
        expect([...layout.mines, ...layout.exits, ...layout.enemies.map((enemy) => enemy.at)]).not.toContainEqual(at);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
