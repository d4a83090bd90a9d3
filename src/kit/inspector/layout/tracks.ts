import type { Point } from '../diagram/geometry.ts';
import type { Block } from './blocks.ts';

/** Right, down, left and up. The even ones run across. */
export type Direction = 0 | 1 | 2 | 3;

/** Bits, for the ways that a line may run through a point. */
const ACROSS = 1;
const DOWN = 2;

export function axisOf(direction: number): number {
  return direction % 2 === 0 ? ACROSS : DOWN;
}

/** The points of the grid, row by row, with what stands on each and which lines pass it. */
export class Tracks {
  readonly columns: number;
  /** What to add to a point to take a step in each direction. */
  readonly steps: readonly [number, number, number, number];
  readonly blocks: readonly Block[];
  /** The innermost container, as its index in `blocks`. */
  readonly rooms: Uint16Array;
  /** None on a state's head. A border can only be crossed. */
  readonly axes: Uint8Array;
  /** 1 where a line would run close to a border. */
  readonly isTight: Uint8Array;
  /** The target of the line that passes across, and of the one that passes down, as an index. The page's means none. */
  readonly across: Uint16Array;
  readonly down: Uint16Array;

  constructor(page: Block) {
    const count = (page.width + 1) * (page.height + 1);
    this.columns = page.width + 1;
    this.steps = [1, this.columns, -1, -this.columns];
    this.blocks = page.all;
    this.rooms = new Uint16Array(count);
    this.axes = new Uint8Array(count).fill(ACROSS | DOWN);
    this.isTight = new Uint8Array(count);
    this.across = new Uint16Array(count);
    this.down = new Uint16Array(count);

    for (const [index, block] of this.blocks.entries()) this.#add(block, index);
  }

  pointAt(x: number, y: number): number {
    return y * this.columns + x;
  }

  placeOf(point: number): Point {
    return { x: point % this.columns, y: Math.floor(point / this.columns) };
  }

  /** The line that a step in this direction would run along. */
  lineAlong(point: number, direction: number): number {
    return (direction % 2 === 0 ? this.across[point] : this.down[point]) ?? 0;
  }

  occupy(point: number, direction: number, line: number): void {
    (direction % 2 === 0 ? this.across : this.down)[point] = line;
  }

  #fill(array: Uint8Array | Uint16Array, value: number, x: number, y: number, width: number, height: number): void {
    for (let row = y; row <= y + height; row++)
      array.fill(value, this.pointAt(x, row), this.pointAt(x + width, row) + 1);
  }

  #add({ x, y, width, height, headWidth, headHeight, box, children }: Block, index: number): void {
    if (box) this.#fill(this.isTight, 1, x - 1, y - 1, width + 2, height + 2);
    if (children.length > 0) {
      this.#fill(this.rooms, index, x, y, width, height);
      this.#fill(this.isTight, 0, x + 2, y + 2, width - 4, height - 4);
      for (const edge of [y, y + height]) this.#fill(this.axes, box ? DOWN : 0, x, edge, width, 0);
      for (const edge of [x, x + width]) this.#fill(this.axes, box ? ACROSS : 0, edge, y, 0, height);
      for (const edge of [x, x + width]) for (const end of [y, y + height]) this.#fill(this.axes, 0, edge, end, 0, 0);
    }
    if (!box) return;
    // A container with only a title shows no edge round its head, so lines may come closer from below.
    const bottom = children.length > 0 && box.rows.length === 0 ? headHeight - 1 : headHeight;
    this.#fill(this.axes, 0, x, y, headWidth, bottom);
    this.#fill(this.isTight, 1, x, y, headWidth + 1, bottom + 1);
  }
}
