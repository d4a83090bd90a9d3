import { expect, test } from 'vitest';
import { beltRunsOf } from '../../../scenes/art/arena/devices/belt-runs.ts';

const [LEFT, RIGHT, DOWN] = [
  { x: -1, y: 0 },
  { x: 1, y: 0 },
  { x: 0, y: 1 },
];
const row = (xs: number[], y: number, forward: typeof LEFT) =>
  xs.map((x) => ({ at: { x: x + 0.5, y: y + 0.5 }, forward }));
const runsOf = (...rows: ReturnType<typeof row>[]) =>
  beltRunsOf(rows.flat())
    .map(({ middle, length }) => `${length} at ${middle.x}, ${middle.y}`)
    .sort();

test('a gap, a turn or a change of way ends a run, in whatever order the tiles come', () => {
  expect(runsOf(row([2, 0, 1, 4], 0, LEFT), row([5, 6], 0, RIGHT), row([7], 0, DOWN), row([7], 1, DOWN))).toEqual([
    '1 at 4.5, 0.5',
    '2 at 6, 0.5',
    '2 at 7.5, 1',
    '3 at 1.5, 0.5',
  ]);
});

test('belts side by side stay apart, and a long one is cut to fit the picture', () => {
  expect(runsOf(row([0, 1, 2, 3, 4, 5, 6, 7, 8, 9], 0, RIGHT), row([0, 1], 1, RIGHT))).toEqual([
    '2 at 1, 1.5',
    '2 at 9, 0.5',
    '8 at 4, 0.5',
  ]);
});
