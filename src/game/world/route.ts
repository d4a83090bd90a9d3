import type { Grid } from '../../../machines/level.ts';
import { SIDES_THEN_CORNERS } from './drive.ts';
import { hasRoom } from './ray.ts';
import { TANK_RADIUS } from './tank-kinds.ts';
import { blocksTanks, blocksTheWay, TERRAIN, terrainAt, tileCentre, tileIndex } from './terrain.ts';
import { add, directionTo, type Vector } from './vector.ts';

const UNREACHED = -1;
const MOST_KEPT = 200;

/** By grid, and then by the goal's tile. A grid is never changed, so what is kept here stays true. */
const floods = new WeakMap<Grid, Map<number, Int16Array>>();

function flood({ width, tiles, portals }: Grid, goal: number): Int16Array {
  const steps = new Int16Array(tiles.length).fill(UNREACHED);
  const queue = goal >= 0 ? [goal] : [];
  steps[goal] = 0;

  for (const index of queue) {
    const column = index % width;
    for (const beside of [
      column + 1 < width ? index + 1 : -1,
      column > 0 ? index - 1 : -1,
      index + width,
      index - width,
    ]) {
      // Whoever can reach this tile from a portal can do so by driving into its other end.
      const next = portals?.[beside] ?? beside;
      if (steps[next] !== UNREACHED || TERRAIN[tiles[next] ?? 'wall'].blocksTanks) continue;
      steps[next] = (steps[index] ?? 0) + 1;
      queue.push(next);
    }
  }
  return steps;
}

function stepsTo(grid: Grid, goal: Vector): Int16Array {
  const kept = floods.get(grid) ?? new Map<number, Int16Array>();
  const index = tileIndex(grid, goal);
  if (kept.size > MOST_KEPT) kept.clear();

  const steps = kept.get(index) ?? flood(grid, index);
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
  function stepsFrom(point: Vector): number {
    const steps = stepsTo(grid, goal)[tileIndex(grid, point)] ?? UNREACHED;
    return steps === UNREACHED ? Number.POSITIVE_INFINITY : steps;
  }

  function headingFrom(from: Vector): Vector {
    const here = tileCentre(grid, tileIndex(grid, from));
    let [best, fewestSteps] = [from, stepsFrom(here)];
    if (fewestSteps === 0 || hasRoom(grid, from, goal, TANK_RADIUS)) return directionTo(from, goal);

    for (const offset of SIDES_THEN_CORNERS) {
      const next = add(here, offset);
      const cutsCorner = [
        { x: next.x, y: here.y },
        { x: here.x, y: next.y },
      ].some((corner) => (offset.x * offset.y === 0 ? blocksTanks : blocksTheWay)(grid, corner));
      // Round a portal is as far as through it and back, which would only bring a tank out where it went in.
      const steps = stepsFrom(next) + (terrainAt(grid, next) === 'portal' ? 0.5 : 0);
      if (!cutsCorner && steps < fewestSteps) [best, fewestSteps] = [next, steps];
    }
    return directionTo(from, best);
  }

  return { stepsFrom, headingFrom };
}
