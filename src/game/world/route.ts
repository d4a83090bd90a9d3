import type { Grid } from '../../../machines/level.ts';
import { hasRoom } from './ray.ts';
import { TANK_RADIUS } from './tank-kinds.ts';
import { blocksTanks, blocksTheWay, TERRAIN, terrainAt, tileCentre, tileIndex } from './terrain.ts';
import { add, directionTo, SIDES_THEN_CORNERS, type Vector } from './vector.ts';

const UNREACHED = -1;
const MOST_KEPT = 200;

/** By grid, and then by the goal's tile. A grid is never changed, so what is kept here stays true. */
const floods = new WeakMap<Grid, Map<number, Int16Array>>();

const openTiles = new WeakMap<Grid, Uint8Array>();

/** 1 for each tile that a tank can drive on. */
function openTilesOf(grid: Grid): Uint8Array {
  const isOpen = openTiles.get(grid) ?? new Uint8Array(grid.tiles.map((tile) => (TERRAIN[tile].blocksTanks ? 0 : 1)));
  openTiles.set(grid, isOpen);
  return isOpen;
}

function flood(grid: Grid, goal: number): Int16Array {
  const [{ width, tiles, portals }, isOpen] = [grid, openTilesOf(grid)];
  const steps = new Int16Array(tiles.length).fill(UNREACHED);
  const queue = new Int32Array(tiles.length + 1);
  let queued = 0;
  if (goal >= 0) queue[queued++] = goal;
  steps[goal] = 0;

  function reach(beside: number, count: number): void {
    // Whoever can reach this tile from a portal can do so by driving into its other end.
    const next = portals?.[beside] ?? beside;
    if (isOpen[next] !== 1 || steps[next] !== UNREACHED) return;
    steps[next] = count;
    queue[queued++] = next;
  }

  for (let done = 0; done < queued; done++) {
    const index = queue[done] ?? 0;
    const column = index % width;
    const count = (steps[index] ?? 0) + 1;
    if (column + 1 < width) reach(index + 1, count);
    if (column > 0) reach(index - 1, count);
    if (index + width < tiles.length) reach(index + width, count);
    if (index >= width) reach(index - width, count);
  }
  return steps;
}

function stepsTo(grid: Grid, goal: Vector): Int16Array {
  const kept = floods.get(grid) ?? new Map<number, Int16Array>();
  const index = tileIndex(grid, goal);
  if (kept.size > MOST_KEPT) kept.clear();

  const known = kept.get(index);
  if (known) return known;

  const steps = flood(grid, index);
  floods.set(grid, kept.set(index, steps));
  return steps;
}

/** The ways to one goal from everywhere on a grid. */
export interface Route {
  /** How many tiles lie between a point and the goal: infinitely many if there is no way. */
  stepsFrom(point: Vector): number;
  /** The direction to drive in. With no way to the goal, there is none. */
  headingFrom(from: Vector): Vector;
}

export function routeTo(grid: Grid, goal: Vector): Route {
  let flooded: Int16Array | undefined;

  function stepsFrom(point: Vector): number {
    flooded ??= stepsTo(grid, goal);
    const steps = flooded[tileIndex(grid, point)] ?? UNREACHED;
    return steps === UNREACHED ? Number.POSITIVE_INFINITY : steps;
  }

  function headingFrom(from: Vector): Vector {
    const here = tileCentre(grid, tileIndex(grid, from));
    let [best, fewestSteps] = [from, stepsFrom(here)];
    if (fewestSteps === 0 || hasRoom(grid, from, goal, TANK_RADIUS)) return directionTo(from, goal);

    for (const offset of SIDES_THEN_CORNERS) {
      const next = add(here, offset);
      // Round a portal is as far as through it and back, which would only bring a tank out where it went in.
      const steps = stepsFrom(next) + (terrainAt(grid, next) === 'portal' ? 0.5 : 0);
      if (steps >= fewestSteps) continue;

      const blocks = offset.x * offset.y === 0 ? blocksTanks : blocksTheWay;
      const cutsCorner = blocks(grid, { x: next.x, y: here.y }) || blocks(grid, { x: here.x, y: next.y });
      if (!cutsCorner) [best, fewestSteps] = [next, steps];
    }
    return directionTo(from, best);
  }

  return { stepsFrom, headingFrom };
}

export function canDrive(grid: Grid, from: Vector, to: Vector): boolean {
  return Number.isFinite(routeTo(grid, to).stepsFrom(from));
}
