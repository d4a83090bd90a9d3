import type { Look, Vector } from '../../../../machines/level.ts';
import { random, shuffled } from '../../../../machines/random.ts';
import { add, distance } from '../../world/vector.ts';
import { type Dice, type Drawing, MIDDLE, markAt, pick, placesOf, setMark } from './drawing.ts';

/** Whether a tile is covered, by how far across and down it is from the middle. */
type Patch = (x: number, y: number) => boolean;

const oval = (x: number, y: number, wide: number, high: number): boolean =>
  (x * x) / (wide * wide) + (y * y) / (high * high) < 1;

const PATCHES: readonly Patch[] = [
  (x, y) => !oval(x, y, 12.6, 7.6),
  (x, y) => oval(x, y, 4.5, 2.5),
  (x, y) => oval(x - 7, y, 2.5, 3.2),
  (x, y) => oval(x, y - 6, 5.5, 2.4),
  (x, y) => oval(x - 6, y - 4, 3.2, 1.8),
  (x, y) => oval(x, y, 8.2, 4.8) && !oval(x, y, 5.8, 3.2),
  (x, y) => oval(x - 7, y - 6, 3.2, 2.2) || oval(x, y, 2.5, 1.5),
  (x, y) => oval(x - 3, y - 3, 2.4, 1.6) || oval(x - 9, y - 2, 1.6, 1.6),
];
const SHEETS: readonly Patch[] = [
  (x, y) => oval(x, y, 10.6, 6.4),
  (x, y) => oval(x, y, 11.6, 6.6) && !oval(x, y, 3.6, 2.2),
  (x, y) => x + y < 12,
  (x, y) => oval(x - 5, y, 4.6, 6.4),
  (x, y) => x < 9 && !oval(x - 5, y - 3, 1.6, 1.2),
];
const COVERS: Readonly<Partial<Record<Look, { mark: string; patches: readonly Patch[] }>>> = {
  desert: { mark: ',', patches: PATCHES },
  snow: { mark: '_', patches: SHEETS },
  night: { mark: '%', patches: PATCHES },
};
/** In tiles. */
const FIRM_ROUND_THE_START = 2.3;

/** Lays the look's sand, ice or thickets over bare ground, but for where the players and a boss begin. */
export function cover(dice: Dice, drawing: Drawing, look: Look, start: Vector): void {
  const { mark, patches } = COVERS[look] ?? {};
  const isCovered = patches ? pick(dice, patches) : () => false;
  const firm = [start, ...placesOf(drawing, 'Z')];

  for (const at of placesOf(drawing, '.,_%')) {
    if (firm.some((other) => distance(at, other) < FIRM_ROUND_THE_START)) setMark(drawing, at, '.');
    else if (mark && isCovered(Math.abs(at.x - MIDDLE.x), Math.abs(at.y - MIDDLE.y))) setMark(drawing, at, mark);
  }
}

/** Breaks the symmetry: here and there, a crate stops a hole in a wall. */
export function breach(dice: Dice, drawing: Drawing): void {
  const isBetween = (at: Vector, way: Vector, mark: string): boolean =>
    markAt(drawing, add(at, way)) === mark && markAt(drawing, add(at, way, -1)) === mark;
  const thin = placesOf(drawing, '#').filter(
    (at) =>
      (isBetween(at, { x: 1, y: 0 }, '#') && isBetween(at, { x: 0, y: 1 }, '.')) ||
      (isBetween(at, { x: 0, y: 1 }, '#') && isBetween(at, { x: 1, y: 0 }, '.')),
  );
  for (const at of shuffled(dice, thin).slice(0, Math.floor(random(dice) * 3))) setMark(drawing, at, 'x');
}
