import type { Layout } from '../../../machines/level.ts';
import { openedGridOf } from '../../../src/game/world/devices/devices.ts';
import { tileCentre, tileIndex } from '../../../src/game/world/terrain.ts';
import { truckRouteOf } from '../../../src/game/world/truck.ts';
import { add, distance, SIDES, type Vector } from '../../../src/game/world/vector.ts';

export interface Waymark {
  readonly at: Vector;
  readonly heading: Vector;
  /** Tiles to the exit. */
  readonly steps: number;
}

/** In tiles. */
const STRIDE = 0.25;
const STRIDES_APART = 4;

/** Marks a tile apart, along the way that the truck will drive. */
export function waymarksOf(layout: Layout): Waymark[] {
  const [grid, { exit, headingFrom, stepsFrom }] = [openedGridOf(layout), truckRouteOf(layout)];
  const marks: Waymark[] = [];
  let at = layout.ally?.at ?? exit;
  const mostStrides = Number.isFinite(stepsFrom(at)) ? (2 * stepsFrom(at)) / STRIDE : 0;

  for (let stride = 1; stride < mostStrides && distance(at, exit) > 1; stride++) {
    const heading = headingFrom(at);
    at = add(at, heading, STRIDE);

    const otherEnd = grid.portals?.[tileIndex(grid, at)];
    if (otherEnd !== undefined) {
      const sides = SIDES.map((side) => add(tileCentre(grid, otherEnd), side));
      at = sides.reduce((best, side) => (stepsFrom(side) < stepsFrom(best) ? side : best));
    } else if (stride % STRIDES_APART === 0) marks.push({ at, heading, steps: stepsFrom(at) });
  }
  return marks;
}
