import { GRID } from '../diagram/geometry.ts';
import type { Wire } from './blocks.ts';
import type { Direction } from './tracks.ts';

/** A point on the edge of a box, in steps of the grid, and the way that a line runs there. */
export interface End {
  readonly x: number;
  readonly y: number;
  readonly direction: Direction;
  /** In steps: how much longer a line may be, to end in a better place. */
  readonly cost: number;
}

const [RIGHT, DOWN, LEFT, UP] = [0, 1, 2, 3] as const;
/** From the top of a box to the middle of its title. */
const TITLE = 2;

function between(from: number, to: number): number[] {
  return Array.from({ length: Math.max(to - from + 1, 0) }, (_, index) => from + index);
}

/** Whichever sides of its label are at the edge of the head. */
export function startsOf({ from: { x, y, headWidth }, row }: Wire): End[] {
  const middle = y + row.y / GRID + 1;
  const right: End = { x: x + headWidth, y: middle, direction: RIGHT, cost: 0 };
  const left: End = { x, y: middle, direction: LEFT, cost: 0 };
  return [...(row.x + row.width === headWidth * GRID ? [right] : []), ...(row.x === 0 ? [left] : [])];
}

/** Never beside a row, where it would seem to belong to that. */
export function finishesOf({ from, to }: Wire): End[] {
  const { x, y, width, height, headWidth, headHeight, children } = to;
  if (from.ancestors.includes(to)) {
    const inner = between(x + headWidth + 3, x + width - 2).map((at): End => ({ x: at, y, direction: UP, cost: 6 }));
    return [{ x: x + headWidth, y: y + TITLE, direction: LEFT, cost: 0 }, ...inner];
  }

  const isContainer = children.length > 0;
  const offCentre = (at: number): number => (isContainer ? 0 : Math.abs(at - x - (width >> 1)) >> 2);
  const side = (top: number): number[] => (isContainer ? between(top, y + height - 2) : []);
  return [
    ...between(x + 2, x + width - 2).flatMap((at): End[] => [
      { x: at, y, direction: DOWN, cost: offCentre(at) },
      { x: at, y: y + height, direction: UP, cost: 4 + offCentre(at) },
    ]),
    { x, y: y + TITLE, direction: RIGHT, cost: 0 },
    { x: x + width, y: y + TITLE, direction: LEFT, cost: 0 },
    ...side(y + headHeight + 1).map((at): End => ({ x, y: at, direction: RIGHT, cost: 4 })),
    ...side(y + TITLE + 1).map((at): End => ({ x: x + width, y: at, direction: LEFT, cost: 4 })),
  ];
}
