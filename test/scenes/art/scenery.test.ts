import { expect, test } from 'vitest';
import { LOOKS } from '../../../machines/level.ts';
import { sceneryOf } from '../../../scenes/art/arena/ground/scenery.ts';
import { LEVELS } from '../../../src/game/levels/built-in.ts';
import { levelWith, sketch } from '../../../src/game/levels/sketch.ts';
import { blocksTanks, terrainAt } from '../../../src/game/world/terrain.ts';
import { add, distance } from '../../../src/game/world/vector.ts';

const field = (width: number, height: number) => sketch(`P${`${'.'.repeat(width)} `.repeat(height).slice(1)}`);

test('every level has landmarks, on open floor and apart from each other', () => {
  for (const level of LEVELS) {
    const { landmarks } = sceneryOf(level);
    expect(landmarks.length, level.id).toBeGreaterThan(0);

    for (const [index, { at, radius }] of landmarks.entries()) {
      expect(blocksTanks(level.layout, at), level.id).toBe(false);
      for (const other of landmarks.slice(index + 1))
        expect(distance(at, other.at), level.id).toBeGreaterThan(radius + other.radius);
    }
  }
});

test.each(LOOKS)('a home-made %s map has the same scenery each time, and another name gives it another', (look) => {
  const of = (name: string) => sceneryOf(levelWith({ name, look, layout: field(25, 13) })).landmarks;

  expect(new Set(of('Mine').map(({ name }) => name)).size).toBe(3);
  expect(of('Mine')).toEqual(of('Mine'));
  expect(of('Mine')).not.toEqual(of('Yours'));
});

test('a larger map has more, and one with no room has none', () => {
  const count = (width: number, height: number) =>
    sceneryOf(levelWith({ layout: field(width, height) })).landmarks.length;
  expect([count(2, 1), count(25, 13), count(50, 26)]).toEqual([0, 3, 12]);
});

test('only a dark look has lamps, and each stands where no tank can go', () => {
  const { layout } = LEVELS.find(({ id }) => id === '4-3')!;
  const { lamps } = sceneryOf(levelWith({ layout, look: 'night' }));

  expect(new Set(lamps.map(({ at, facing }) => terrainAt(layout, add(at, facing, -0.5))))).toEqual(
    new Set(['wall', 'water']),
  );
  expect(sceneryOf(levelWith({ layout, look: 'meadow' })).lamps).toEqual([]);
});

test('a trail goes round walls to the exit, but not in a look that has wires', () => {
  const layout = sketch('P#E ...');
  expect(sceneryOf(levelWith({ layout })).trail.map(({ x, y }) => `${x} ${y}`)).toEqual([
    '0.5 0.5',
    '0.5 1.5',
    '1.5 1.5',
    '2.5 1.5',
    '2.5 0.5',
  ]);
  expect(sceneryOf(levelWith({ layout, look: 'harbour' })).trail).toEqual([]);
});
