import { GRID, type Point, type Rect, type Size } from '../diagram/geometry.ts';
import type { Box, Outline, Row } from '../diagram/outline.ts';
import { arrange } from './arrange.ts';
import { type Block, blocksOf, LEAST_GAP, type Wire } from './blocks.ts';
import { placeAll } from './placement.ts';
import { Router } from './router.ts';

export interface PlacedBox extends Rect {
  readonly box: Box;
  readonly isRegion: boolean;
  readonly depth: number;
}

export interface PlacedLine {
  readonly row: Row;
  /** The ids of states. */
  readonly from: string;
  readonly to: string;
  readonly points: readonly Point[];
}

/** An outline with a place for everything. Parents come before their children. */
export interface Layout extends Size {
  readonly boxes: readonly PlacedBox[];
  readonly lines: readonly PlacedLine[];
}

/** How often gaps are widened before lines to different states are left to share a track. */
const MOST_WIDENINGS = 6;
/** In steps of the grid. */
const MOST_SPREAD = 3;

/** The main flow gets the straightest lines, and after it the short ones, which have the fewest ways to go. */
function rankOf({ row, from, to }: Wire): number {
  return row.role === 'main' ? -1 : Math.abs(from.x - to.x) + Math.abs(from.y - to.y);
}

function placedBoxOf({ box, parent, ancestors, x, y, width, height }: Block, { isParallel }: Outline): PlacedBox[] {
  if (!box) return [];
  const isRegion = box.state.type !== 'history' && (parent?.box ? parent.box.state.type === 'parallel' : isParallel);
  return [
    {
      box,
      isRegion,
      depth: ancestors.length - 1,
      x: x * GRID,
      y: y * GRID,
      width: width * GRID,
      height: height * GRID,
    },
  ];
}

/** A chart that has room to spare gives it to its lines. */
function spread(page: Block, frame: Size): void {
  const wired = page.all.filter(({ gap }) => gap > LEAST_GAP);
  for (let steps = 0; steps < MOST_SPREAD; steps++) {
    for (const container of wired) container.gap += 1;
    placeAll(page);
    if (page.width * GRID <= frame.width && page.height * GRID <= frame.height) continue;
    for (const container of wired) container.gap -= 1;
    return;
  }
}

/** Lays an outline out so that it can be drawn large in a frame. It yields often, so that the caller can share out the time. */
export function* layOut(outline: Outline, frame: Size): Generator<void, Layout> {
  const { page, wires } = blocksOf(outline);
  yield* arrange(page, wires, frame);
  spread(page, frame);

  for (let widenings = 0; ; widenings++) {
    placeAll(page);
    const router = new Router(page, wires.length);
    const lines: PlacedLine[] = [];
    for (const wire of wires.toSorted((a, b) => rankOf(a) - rankOf(b))) {
      const [from = '', to = ''] = [wire.from.box?.state.id, wire.to.box?.state.id];
      lines.push({
        row: wire.row,
        from,
        to,
        points: router.route(wire).map(({ x, y }) => ({ x: x * GRID, y: y * GRID })),
      });
      yield;
    }

    if (router.crowded.size === 0 || widenings === MOST_WIDENINGS) {
      const boxes = page.all.flatMap((block) => placedBoxOf(block, outline));
      return { width: page.width * GRID, height: page.height * GRID, boxes, lines };
    }
    for (const container of router.crowded) {
      container.gap += 1 + widenings;
      container.margin += 1;
    }
  }
}
