import type { Role } from '../diagram/flow.ts';
import { GRID, type Size } from '../diagram/geometry.ts';
import type { Block, Wire } from './blocks.ts';

/** How much a line's length counts, and how much it counts that it runs to the left or upward. */
const PULLS: Readonly<Record<Role, { length: number; backward: number }>> = {
  main: { length: 6, backward: 6 },
  forward: { length: 2, backward: 1 },
  other: { length: 1, backward: 0 },
};
/** A second line between two states merges with the first, so it adds only this share. */
const SECOND_LINE = 0.2;
/** Draws an initial state to the top left of its parent. */
const INITIAL_PULL = 2.5;
const MOST_OBSTACLES = 2;
/** Beside the mean length of a line: the size at which the chart fits, and the side of a square of its area. */
const SIZE_PULL = { fit: 1.8, area: 0.25 };

interface Pair {
  readonly from: Block;
  readonly to: Block;
  /** The containers that it may have to go round. */
  readonly obstacles: readonly Block[];
  length: number;
  backward: number;
}

function obstaclesFor(from: Block, to: Block): Block[] {
  const rooms = [...from.ancestors, ...to.ancestors];
  const passed = [from, to, ...rooms];
  const shared = from.ancestors.filter((block) => to.ancestors.includes(block)).slice(1);

  return [...new Set(rooms.flatMap((room) => (shared.includes(room) ? [] : room.children)))]
    .filter((block) => block.children.length > 0 && !passed.includes(block))
    .sort((a, b) => b.width * b.height - a.width * a.height)
    .slice(0, MOST_OBSTACLES);
}

/** How much further it is between two points that a stretch from `low` to `high` lies across. */
function wayRound(one: number, other: number, low: number, high: number): number {
  return 2 * Math.max(Math.min(Math.min(one, other) - low, high - Math.max(one, other)), 0);
}

function pairsOf(wires: readonly Wire[]): Pair[] {
  const pairs: Pair[] = [];
  for (const { from, to, row } of wires) {
    const { length, backward } = PULLS[row.role];
    const known = pairs.find((pair) => pair.from === from && pair.to === to);
    if (known)
      Object.assign(known, {
        length: Math.max(known.length, length) + SECOND_LINE,
        backward: Math.max(known.backward, backward),
      });
    else pairs.push({ from, to, obstacles: obstaclesFor(from, to), length, backward });
  }
  return pairs;
}

function costOfPair({ from, to, obstacles, length, backward }: Pair): number {
  const x = from.x + from.headWidth / 2;
  const y = from.y + from.headHeight / 2;
  const across = to.x + to.headWidth / 2 - x;
  const down = to.y + to.headHeight / 2 - y;

  let way =
    Math.max(to.x - from.x - from.headWidth, from.x - to.x - to.width, 0) +
    Math.max(to.y - from.y - from.headHeight, from.y - to.y - to.height, 0) +
    0.2 * (Math.abs(across) + Math.abs(down));
  for (const { x: left, y: top, width, height } of obstacles) {
    if (x < left !== x + across < left) way += wayRound(y, y + down, top, top + height);
    if (y < top !== y + down < top) way += wayRound(x, x + across, left, left + width);
  }
  return length * way + backward * (Math.max(-across, 0) + Math.max(-down, 0));
}

/** Returns a judge of the page's present places, in steps of the grid. Lower reads better. */
export function costOf(page: Block, wires: readonly Wire[], frame: Size): () => number {
  const pairs = pairsOf(wires);
  const initial = page.all.filter(({ box }) => box?.state.isInitial);
  const containers = page.all.filter(({ children }) => children.length > 0);
  const weight = pairs.reduce((sum, { length }) => sum + length, page.all.length / 2);
  const side = Math.sqrt(frame.width * frame.height) / GRID;

  return () => {
    let sum = 0;
    for (const pair of pairs) sum += costOfPair(pair);
    for (const { x, y, parent } of initial) sum += INITIAL_PULL * (x - (parent?.x ?? 0) + y - (parent?.y ?? 0));
    for (const { width, height } of containers) sum += Math.sqrt(width * height);

    // What fits at its own size gains nothing by shrinking.
    const shrink = Math.max((page.width * GRID) / frame.width, (page.height * GRID) / frame.height, 1);
    return sum / weight + SIZE_PULL.fit * shrink * side + SIZE_PULL.area * Math.sqrt(page.width * page.height);
  };
}
