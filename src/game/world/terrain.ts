import type { Grid, Tile } from '../../../machines/level.ts';
import type { Vector } from './vector.ts';

interface TerrainRules {
  readonly blocksTanks: boolean;
  readonly shell: 'passes' | 'bounces' | 'breaksIt' | 'worksIt' | 'isSentOn';
  /** Times a tank's usual speed. */
  readonly pace: number;
  /** How much of the way to its wanted velocity a tank gets in a tick. */
  readonly grip: number;
  readonly hides: boolean;
  /** The way that it carries what stands on it. */
  readonly carries?: Vector;
}

const OPEN: TerrainRules = { blocksTanks: false, shell: 'passes', pace: 1, grip: 1, hides: false };

export const TERRAIN: Readonly<Record<Tile, TerrainRules>> = {
  ground: OPEN,
  wall: { ...OPEN, blocksTanks: true, shell: 'bounces' },
  water: { ...OPEN, blocksTanks: true },
  crate: { ...OPEN, blocksTanks: true, shell: 'breaksIt' },
  mud: { ...OPEN, pace: 0.5 },
  ice: { ...OPEN, pace: 1.25, grip: 0.04 },
  thicket: { ...OPEN, hides: true },

  solid: { ...OPEN, blocksTanks: true, shell: 'worksIt' },
  mirror: { ...OPEN, blocksTanks: true, shell: 'isSentOn' },
  backMirror: { ...OPEN, blocksTanks: true, shell: 'isSentOn' },
  portal: { ...OPEN, shell: 'isSentOn' },
  conveyorRight: { ...OPEN, carries: { x: 1, y: 0 } },
  conveyorDown: { ...OPEN, carries: { x: 0, y: 1 } },
  conveyorLeft: { ...OPEN, carries: { x: -1, y: 0 } },
  conveyorUp: { ...OPEN, carries: { x: 0, y: -1 } },
};

export function withTerrain(
  { width, height, tiles, portals }: Grid,
  change: (tile: Tile, index: number) => Tile,
): Grid {
  return { width, height, tiles: tiles.map(change), ...(portals && { portals }) };
}

/** The position of a point's tile in `tiles`, or -1 outside the grid. */
export function tileIndex(grid: Grid, { x, y }: Vector): number {
  const isInside = x >= 0 && y >= 0 && x < grid.width && y < grid.height;
  return isInside ? Math.floor(y) * grid.width + Math.floor(x) : -1;
}

export function tileCentre(grid: Grid, index: number): Vector {
  return { x: (index % grid.width) + 0.5, y: Math.floor(index / grid.width) + 0.5 };
}

export function tileCentres(grid: Grid): Vector[] {
  return grid.tiles.map((_tile, index) => tileCentre(grid, index));
}

export function middleOfGrid({ width, height }: Grid): Vector {
  return { x: width / 2, y: height / 2 };
}

export function middleOfTile({ x, y }: Vector): Vector {
  return { x: Math.floor(x) + 0.5, y: Math.floor(y) + 0.5 };
}

/** Everything outside the grid is wall. */
export function terrainAt(grid: Grid, point: Vector): Tile {
  const index = tileIndex(grid, point);
  return (index >= 0 && grid.tiles[index]) || 'wall';
}

export function isWall(grid: Grid, point: Vector): boolean {
  return terrainAt(grid, point) === 'wall';
}

export function blocksTanks(grid: Grid, point: Vector): boolean {
  const tile = terrainAt(grid, point);
  // Most tiles are ground, and to look a tile up by its name is slow.
  return tile !== 'ground' && TERRAIN[tile].blocksTanks;
}

/** A tank that plans a way keeps off a portal too, unless it means to take that. */
export function blocksTheWay(grid: Grid, point: Vector): boolean {
  const tile = terrainAt(grid, point);
  return tile !== 'ground' && (TERRAIN[tile].blocksTanks || tile === 'portal');
}

export function blocksShells(grid: Grid, point: Vector): boolean {
  const tile = terrainAt(grid, point);
  return tile !== 'ground' && TERRAIN[tile].shell !== 'passes';
}
