import type { Grid, Terrain, Tile } from '../../../../machines/level.ts';
import { terrainAt } from '../../../../src/game/world/terrain.ts';
import type { Vector } from '../../../../src/game/world/vector.ts';
import type { Area } from '../../screen.ts';
import { pixelsToTiles, TILE, tilesToPixels } from '../arena-space.ts';

/** By its top left corner, in shown points. */
export interface ShownTile extends Vector {
  /** How many tiles beyond the arena it lies: 0 inside, and 1 in the wall round it. */
  readonly beyond: number;
  /** Whether the neighbour at that offset is of another terrain. */
  endsAt(x: number, y: number): boolean;
}

/** The tiles of one terrain, the wall round the arena included. Past that wall, all is `outside`. */
export function tilesOf(grid: Grid, terrain: Terrain, area: Area, outside: Terrain): ShownTile[] {
  // Ice meets a wall squarely, with no rounded gap.
  const runsUnder = terrain === 'ice' ? 'wall' : terrain;
  const [first, last] = [pixelsToTiles(area), pixelsToTiles({ x: area.x + area.width, y: area.y + area.height })];
  const beyondAt = (x: number, y: number): number => Math.max(0, -x, -y, x + 1 - grid.width, y + 1 - grid.height);
  const tiles: ShownTile[] = [];

  for (let row = Math.floor(first.y); row < last.y; row++) {
    for (let column = Math.floor(first.x); column < last.x; column++) {
      const at = (x: number, y: number): Tile =>
        beyondAt(column + x, row + y) > 1 ? outside : terrainAt(grid, { x: column + x, y: row + y });
      const endsAt = (x: number, y: number): boolean => at(x, y) !== terrain && at(x, y) !== runsUnder;
      if (at(0, 0) === terrain)
        tiles.push({ ...tilesToPixels({ x: column, y: row }), beyond: beyondAt(column, row), endsAt });
    }
  }
  return tiles;
}

/** The tiles as one shape, with its outer corners rounded. `fillet` rounds the inner ones too. */
export function shapeOf(tiles: readonly ShownTile[], radius: number, fillet = 0): Path2D {
  const shape = new Path2D();

  for (const tile of tiles) {
    const corner = (x: number, y: number): number => (tile.endsAt(x, 0) && tile.endsAt(0, y) ? radius : 0);
    shape.roundRect(tile.x, tile.y, TILE, TILE, [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)]);

    for (const side of fillet > 0 ? [-1, 1] : []) {
      for (const up of [-1, 1]) {
        if (tile.endsAt(side, 0) || tile.endsAt(0, up) || !tile.endsAt(side, up)) continue;
        const [x, y] = [tile.x + (TILE * (1 + side)) / 2, tile.y + (TILE * (1 + up)) / 2];
        shape.addPath(new Path2D(`M${x} ${y}h${side * fillet}Q${x} ${y} ${x} ${y + up * fillet}z`));
      }
    }
  }
  return shape;
}
