import type { Grid } from '../../../../machines/level.ts';
import { TERRAIN, withTerrain } from '../terrain.ts';
import type { World } from '../world.ts';

const smoothed = new WeakMap<Grid, Grid>();

/** A grid as the players' tanks find it. To one that hovers, water, mud, ice and conveyors are ground. */
export function drivingGridOf(world: World, grid = world.grid): Grid {
  if (!world.abilities.hovers) return grid;

  const smooth =
    smoothed.get(grid) ??
    withTerrain(grid, (tile) =>
      tile === 'water' || TERRAIN[tile].pace !== 1 || TERRAIN[tile].carries ? 'ground' : tile,
    );
  smoothed.set(grid, smooth).set(smooth, smooth);
  return smooth;
}
