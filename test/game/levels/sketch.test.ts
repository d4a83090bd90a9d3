import { expect, test } from 'vitest';
import { sketch } from '../../../src/game/levels/sketch.ts';

test('things stand on ground, in the middle of their tiles', () => {
  expect(sketch('P#*~\r\n  xsE.')).toEqual({
    width: 4,
    height: 2,
    tiles: ['ground', 'wall', 'ground', 'water', 'crate', 'ground', 'ground', 'ground'],
    start: { x: 0.5, y: 0.5 },
    exits: [{ x: 2.5, y: 1.5 }],
    pickups: [{ kind: 'star', at: { x: 2.5, y: 0.5 } }],
    mines: [],
    enemies: [{ kind: 'sentry', at: { x: 1.5, y: 1.5 } }],
  });
});

test.each([
  ['P.. ..', 'Row 2 has 2 tiles, but row 1 has 3'],
  ['P.. .$.', '"$" at row 2, column 2'],
  ['', 'exactly one player start'],
  ['PP', 'exactly one player start'],
])('"%s" is refused with its cause', (drawing, message) => {
  expect(() => sketch(drawing)).toThrow(message);
});
