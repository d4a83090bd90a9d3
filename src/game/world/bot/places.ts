import type { Grid } from '../../../../machines/level.ts';
import { routeTo } from '../route.ts';
import { blocksTheWay, tileCentre, tileCentres, withTerrain } from '../terrain.ts';
import { distance, type Vector } from '../vector.ts';

/** More steps than any way has, so that what is cut off comes last. */
const OUT_OF_REACH = 1000;
const MOST_KEPT = 300;

/** It is asked for once for every switch. */
let lastInReach: { grid: Grid; from: Vector; tiles: readonly number[] } | undefined;
const cleared = new WeakMap<Grid, Grid>();
const found = new WeakMap<Grid, Map<string, boolean[]>>();

/** The bot plans as if crates were not there, and shoots those that it meets. */
export function withoutCrates(grid: Grid): Grid {
  const open = cleared.get(grid) ?? withTerrain(grid, (tile) => (tile === 'crate' ? 'ground' : tile));
  cleared.set(grid, open);
  return open;
}

export function nearestByRoute<T extends { at: Vector }>(
  grid: Grid,
  from: Vector,
  things: readonly T[],
): T | undefined {
  const route = routeTo(grid, from);
  const stepsTo = ({ at }: T): number => Math.min(route.stepsFrom(at), OUT_OF_REACH + distance(from, at));
  return things.toSorted((a, b) => stepsTo(a) - stepsTo(b))[0];
}

/** The nearest tile that it can drive to and that passes a test. */
export function nearestSpot(grid: Grid, from: Vector, isGood: (at: Vector) => boolean): Vector | undefined {
  const route = routeTo(grid, from);
  const spots = tileCentres(grid).filter((at) => Number.isFinite(route.stepsFrom(at)));
  return spots.sort((a, b) => route.stepsFrom(a) - route.stepsFrom(b)).find(isGood);
}

/** Their indices, nearest first. */
function tilesInReach(grid: Grid, from: Vector): readonly number[] {
  if (lastInReach?.grid === grid && lastInReach.from === from) return lastInReach.tiles;

  const { stepsFrom } = routeTo(grid, from);
  const byDistance: number[][] = [];
  for (let index = 0; index < grid.tiles.length; index++) {
    const at = tileCentre(grid, index);
    const steps = stepsFrom(at);
    if (!Number.isFinite(steps) || blocksTheWay(grid, at)) continue;
    byDistance[steps] ??= [];
    byDistance[steps].push(index);
  }
  lastInReach = { grid, from, tiles: byDistance.flat() };
  return lastInReach.tiles;
}

/** The tiles that it can drive to and that pass a test, nearest first. The test is slow and depends on the grid alone, so its results are kept under `name`. */
export function spotsWhere(grid: Grid, from: Vector, name: string, isGood: (at: Vector) => boolean): Vector[] {
  const kept = found.get(grid) ?? new Map<string, boolean[]>();
  if (kept.size > MOST_KEPT) kept.clear();
  const results = kept.get(name) ?? new Array<boolean>(grid.tiles.length);
  found.set(grid, kept.set(name, results));

  return tilesInReach(grid, from)
    .filter((index) => {
      results[index] ??= isGood(tileCentre(grid, index));
      return results[index];
    })
    .map((index) => tileCentre(grid, index));
}
