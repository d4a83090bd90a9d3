import type { Level, Terrain } from '../../../../machines/level.ts';
import { paintGround } from '../../paint-ground.ts';
import { type PaintRandom, type Pen, paintShade } from '../../painting.ts';
import { THEMES } from '../../themes.ts';
import type { ArenaCamera } from '../arena-camera.ts';
import { paintLandmarks, paintTrail } from './paint-landmarks.ts';
import { paintDaylight, paintLamplight } from './paint-light.ts';
import { paintOutskirts } from './paint-outskirts.ts';
import { paintIce, paintMud, paintWater, WATER_RADIUS } from './paint-pools.ts';
import { paintThickets } from './paint-thickets.ts';
import { paintWalls } from './paint-walls.ts';
import { sceneryOf } from './scenery.ts';
import { type ShownTile, shapeOf, tilesOf } from './tile-shapes.ts';

/** Paints the parts of an arena that never change. */
export function paintArena(
  pen: Pen,
  random: PaintRandom,
  { level, camera, hasLandmarks }: { level: Level; camera: ArenaCamera; hasLandmarks?: boolean },
): void {
  const { grid } = camera;
  const theme = THEMES[level.look];
  const { landmarks, trail, lamps, daylight } = sceneryOf(level, { hasLandmarks });
  const { outskirts, shadow } = theme;
  const tiles = (terrain: Terrain): ShownTile[] =>
    tilesOf(grid, terrain, random.area, outskirts === 'water' ? 'water' : 'ground');
  const wet = tiles('water');
  const has = (terrain: Terrain): boolean => grid.tiles.includes(terrain);

  paintGround(pen, random, theme);
  paintTrail(pen, trail, theme, camera);
  if (has('ice')) paintIce(pen, random, tiles('ice'));
  paintLandmarks(pen, landmarks, theme, camera);
  if (has('mud')) paintMud(pen, random, tiles('mud'), theme);
  if (wet.length > 0) paintWater(pen, random, wet, theme.water);
  paintWalls(pen, random, tiles('wall'), theme);
  if (outskirts !== 'water')
    paintOutskirts(pen, random, {
      tiles: tiles('ground').filter(({ beyond }) => beyond > 1),
      props: outskirts,
      shadow,
    });
  if (has('thicket')) paintThickets(pen, random, tiles('thicket'), theme);

  if (theme.darkness)
    paintLamplight(
      pen,
      { ...theme.darkness, lamps, layout: level.layout, water: theme.water, wet: shapeOf(wet, WATER_RADIUS) },
      random.area,
      camera,
    );
  else paintDaylight(pen, daylight, random.area);
  paintShade(pen, random.area, { middle: `${theme.dusk.slice(0, 7)}00`, edge: theme.dusk });
}
