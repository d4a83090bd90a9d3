import type { Size } from '../screen-size.ts';
import { add, SIDES, type Vector } from '../world/vector.ts';
import type { Plan } from './plan.ts';

/** From one corner tile to the opposite one, both included. */
export interface Box {
  readonly from: Vector;
  readonly to: Vector;
}

export function isOnMap({ width, height }: Size, { x, y }: Vector): boolean {
  return x >= 0 && y >= 0 && x < width && y < height;
}

export function nearestOnMap({ width, height }: Size, { x, y }: Vector): Vector {
  return { x: Math.min(Math.max(x, 0), width - 1), y: Math.min(Math.max(y, 0), height - 1) };
}

/** The tiles after `from`, up to `to`. Each touches the last by a side, so a quick stroke leaves no gap in a wall. */
export function lineOf(from: Vector, to: Vector): Vector[] {
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  const tiles: Vector[] = [];

  for (let [x, y] = [0, 0]; x < across || y < down; ) {
    if ((2 * x + 1) * down < (2 * y + 1) * across) x += 1;
    else y += 1;
    tiles.push({ x: from.x + x * Math.sign(to.x - from.x), y: from.y + y * Math.sign(to.y - from.y) });
  }
  return tiles;
}

/** With `from` at its top left. */
export function boxOf(a: Vector, b: Vector): Box {
  return {
    from: { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y) },
    to: { x: Math.max(a.x, b.x), y: Math.max(a.y, b.y) },
  };
}

export function isInBox({ from, to }: Box, { x, y }: Vector): boolean {
  return x >= from.x && x <= to.x && y >= from.y && y <= to.y;
}

export function tilesIn({ from, to }: Box): Vector[] {
  const width = to.x - from.x + 1;
  return Array.from({ length: width * (to.y - from.y + 1) }, (_, index) =>
    add(from, { x: index % width, y: Math.floor(index / width) }),
  );
}

/** All of one terrain that is joined to a tile. A gate bounds it, as a wall does. */
export function patchAt(plan: Plan, start: Vector): Vector[] {
  const indexOf = ({ x, y }: Vector): number => y * plan.width + x;
  const gates = plan.things.filter(({ name }) => name === 'gate').map(({ tile }) => indexOf(tile));
  const [seen, tiles] = [new Set([indexOf(start), ...gates]), [start]];

  for (const tile of tiles) {
    for (const next of SIDES.map((side) => add(tile, side))) {
      if (!isOnMap(plan, next) || seen.has(indexOf(next))) continue;
      seen.add(indexOf(next));
      if (plan.tiles[indexOf(next)] === plan.tiles[indexOf(start)]) tiles.push(next);
    }
  }
  return tiles;
}
