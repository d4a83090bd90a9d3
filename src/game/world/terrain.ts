import { add, distance, subtract, type Vector } from './vector.ts';

export type Terrain = 'ground' | 'wall' | 'water' | 'crate';

interface TerrainRules {
  readonly blocksTanks: boolean;
  readonly shell: 'passes' | 'bounces' | 'breaksIt';
}

export const TERRAIN: Readonly<Record<Terrain, TerrainRules>> = {
  ground: { blocksTanks: false, shell: 'passes' },
  wall: { blocksTanks: true, shell: 'bounces' },
  water: { blocksTanks: true, shell: 'passes' },
  crate: { blocksTanks: true, shell: 'breaksIt' },
};

export interface Grid {
  readonly width: number;
  readonly height: number;
  /** Row by row from the top left. */
  readonly tiles: readonly Terrain[];
}

export function withTerrain({ width, height, tiles }: Grid, change: (tile: Terrain) => Terrain): Grid {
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

/** Everything outside the grid is wall. */
export function terrainAt(grid: Grid, point: Vector): Terrain {
  return grid.tiles[tileIndex(grid, point)] ?? 'wall';
}

export function blocksTanks(grid: Grid, point: Vector): boolean {
  return TERRAIN[terrainAt(grid, point)].blocksTanks;
}

export function blocksShells(grid: Grid, point: Vector): boolean {
  return TERRAIN[terrainAt(grid, point)].shell !== 'passes';
}

const SAMPLES_PER_TILE = 8;

export function isLineClear(from: Vector, to: Vector, isBlocked: (point: Vector) => boolean): boolean {
  const samples = Math.ceil(distance(from, to) * SAMPLES_PER_TILE);
  const line = subtract(to, from);

  for (let sample = 1; sample <= samples; sample++) {
    if (isBlocked(add(from, line, sample / samples))) return false;
  }
  return true;
}
