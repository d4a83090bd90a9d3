import type { Grid, Terrain } from '../../../machines/level.ts';
import type { Vector } from './vector.ts';

interface TerrainRules {
  readonly blocksTanks: boolean;
  readonly shell: 'passes' | 'bounces' | 'breaksIt';
  /** Times a tank's usual speed. */
  readonly pace: number;
  /** How much of the way to its wanted velocity a tank gets in a tick. */
  readonly grip: number;
  readonly hides: boolean;
}

const OPEN: TerrainRules = { blocksTanks: false, shell: 'passes', pace: 1, grip: 1, hides: false };

export const TERRAIN: Readonly<Record<Terrain, TerrainRules>> = {
  ground: OPEN,
  wall: { ...OPEN, blocksTanks: true, shell: 'bounces' },
  water: { ...OPEN, blocksTanks: true },
  crate: { ...OPEN, blocksTanks: true, shell: 'breaksIt' },
  mud: { ...OPEN, pace: 0.5 },
  ice: { ...OPEN, pace: 1.25, grip: 0.04 },
  thicket: { ...OPEN, hides: true },
};

export function withTerrain({ width, height, tiles }: Grid, change: (tile: Terrain, index: number) => Terrain): Grid {
  return { width, height, tiles: tiles.map(change) };
}

/** The position of a point's tile in `tiles`, or -1 outside the grid. */
export function tileIndex(grid: Grid, { x, y }: Vector): number {
  const isInside = x >= 0 && y >= 0 && x < grid.width && y < grid.height;
  return isInside ? Math.floor(y) * grid.width + Math.floor(x) : -1;
}

export function tileCentre(grid: Grid, index: number): Vector {
  return { x: (index % grid.width) + 0.5, y: Math.floor(index / grid.width) + 0.5 };
}

export function middleOfTile({ x, y }: Vector): Vector {
  return { x: Math.floor(x) + 0.5, y: Math.floor(y) + 0.5 };
}

/** Everything outside the grid is wall. */
export function terrainAt(grid: Grid, point: Vector): Terrain {
  const index = tileIndex(grid, point);
  return (index >= 0 && grid.tiles[index]) || 'wall';
}

export function blocksTanks(grid: Grid, point: Vector): boolean {
  return TERRAIN[terrainAt(grid, point)].blocksTanks;
}

export function blocksShells(grid: Grid, point: Vector): boolean {
  return TERRAIN[terrainAt(grid, point)].shell !== 'passes';
}
