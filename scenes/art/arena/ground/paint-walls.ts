import { COLOURS } from '../../colours.ts';
import { fill, from, type PaintRandom, type Pen, shifted, stroke, within } from '../../painting.ts';
import type { Theme } from '../../themes.ts';
import { TILE } from '../arena-space.ts';
import { type ShownTile, shapeOf } from './tile-shapes.ts';
import { WALL_STYLES } from './wall-styles.ts';

/** The height of a wall's front, in screen units. */
const WALL_FACE = 12;

export function paintWalls(pen: Pen, random: PaintRandom, tiles: readonly ShownTile[], theme: Theme): void {
  const walls = shapeOf(tiles, 6);
  // The floor is a little darker at the foot of a wall, on every side.
  stroke(pen, walls, `${theme.shadow.slice(0, 7)}14`, 18);
  fill(pen, shifted(walls, 7, 8), theme.shadow);
  stroke(pen, walls, COLOURS.ink, 4);

  within(pen, walls, () => {
    for (const tile of tiles) {
      const wall = (tile.beyond > 0 && theme.border) || theme.wall;
      const height = tile.endsAt(0, 1) ? TILE - WALL_FACE : TILE;

      from(pen, tile, () => {
        // A unit too large, so that no seam shows where a tile ends between two pixels.
        pen.fillStyle = wall.joint;
        pen.fillRect(0, 0, TILE + 1, TILE + 1);
        if (height < TILE) {
          pen.fillStyle = wall.face;
          pen.fillRect(0, height, TILE + 1, WALL_FACE);
          stroke(pen, new Path2D(`M0 ${height}h48m-36 0v12m24-12v12`), wall.faceJoint, 1.5);
        }
        WALL_STYLES[wall.style]({ pen, random, tile, height, wall });
      });
    }
  });
}
