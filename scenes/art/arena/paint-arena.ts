import type Phaser from 'phaser';
import type { Grid, Look, Terrain } from '../../../machines/level.ts';
import { COLOURS } from '../colours.ts';
import { paintGround } from '../paint-ground.ts';
import {
  fill,
  type PaintRandom,
  type Pen,
  paintMarks,
  paintRipples,
  paintShade,
  shifted,
  stroke,
  within,
} from '../painting.ts';
import { stamp } from '../sprites.ts';
import { ICE, THEMES, type Theme } from '../themes.ts';
import { TILE } from './arena-space.ts';
import { shapeOf, type Tile, tilesOf } from './tile-shapes.ts';

/** The height of a wall's front, in screen units. */
const WALL_FACE = 12;

function paintWater(pen: Pen, random: PaintRandom, tiles: readonly Tile[], { water: colours }: Theme): void {
  const water = shapeOf(tiles, 16, 12);
  stroke(pen, water, colours.shore, 12);
  stroke(pen, water, COLOURS.ink, 4);
  fill(pen, water, colours.bank);

  within(pen, water, () => {
    fill(pen, shifted(water, 0, 7), COLOURS.foam);
    fill(pen, shifted(water, 0, 10), colours.deep);
    within(pen, shifted(water, 0, 18), () => {
      fill(pen, water, colours.base);
      paintRipples(pen, random, 380);
    });
  });
}

function paintMud(pen: Pen, random: PaintRandom, tiles: readonly Tile[], { mud: colours }: Theme): void {
  const mud = shapeOf(tiles, 22, 22);
  stroke(pen, mud, colours.light, 7);
  fill(pen, mud, colours.dark);

  within(pen, mud, () => {
    fill(pen, shifted(mud, 1, 5), colours.base);
    paintMarks(pen, random, { path: 'a7 4 0 1 0 12-2a4 2 0 1 0-6 2', colour: colours.dark, width: 2, count: 330 });
    paintMarks(pen, random, { path: 'q5-3 10 0', colour: colours.light, width: 2, count: 300 });
  });
}

function paintIce(pen: Pen, random: PaintRandom, tiles: readonly Tile[]): void {
  const ice = shapeOf(tiles, 22, 24);
  stroke(pen, ice, ICE.rim, 5);
  fill(pen, ice, ICE.deep);

  within(pen, ice, () => {
    fill(pen, shifted(ice, 3, 7), ICE.base);
    paintMarks(pen, random, { path: 'l14 9l-3 13m3-13l17-3l9 8', colour: ICE.crack, width: 1.5, count: 40 });
    paintMarks(pen, random, { path: 'l26-26m-12 24l12-12', colour: ICE.glint, width: 3, count: 85 });
  });
}

function paintBlock(pen: Pen, random: PaintRandom, tile: Tile, wall: Theme['wall']): void {
  const { x, y } = tile;
  const hasFace = tile.endsAt(0, 1);
  const topHeight = hasFace ? TILE - WALL_FACE : TILE;

  if (hasFace) {
    pen.fillStyle = wall.face;
    pen.fillRect(x, y + topHeight, TILE, WALL_FACE);
    stroke(pen, new Path2D(`M${x} ${y + topHeight}h48m-36 0v12m24-12v12`), wall.faceJoint, 1.5);
  }

  const slab = new Path2D();
  slab.roundRect(x + 2, y + 2, TILE - 4, topHeight - 4, 5);
  fill(pen, slab, wall.top);
  stroke(pen, new Path2D(`M${x + 7} ${y + 5}h34`), wall.light, 2.5);

  const blemish = random.pick(['l5 4l-2 5m2-5l6 1', 'h7', 'h.1m6 4h.1m-9 3h.1', '']);
  stroke(pen, new Path2D(`M${x + random.between(10, 28)} ${y + random.between(11, 19)}${blemish}`), wall.joint, 1.8);
}

function paintWalls(pen: Pen, random: PaintRandom, tiles: readonly Tile[], { wall, shadow }: Theme): void {
  const walls = shapeOf(tiles, 6);
  fill(pen, shifted(walls, 7, 8), shadow);
  stroke(pen, walls, COLOURS.ink, 4);
  fill(pen, walls, wall.joint);

  within(pen, walls, () => {
    for (const tile of tiles) paintBlock(pen, random, tile, wall);
  });
}

/** Paints the parts of an arena that never change. */
export function paintArena(
  pen: Pen,
  random: PaintRandom,
  { grid, look }: { grid: Grid; look: Look },
  scene: Phaser.Scene,
): void {
  const theme = THEMES[look];
  const tiles = (terrain: Terrain): Tile[] => tilesOf(grid, terrain, random.area);
  const has = (terrain: Terrain): boolean => grid.tiles.includes(terrain);

  paintGround(pen, random, theme);
  if (has('mud')) paintMud(pen, random, tiles('mud'), theme);
  if (has('ice')) paintIce(pen, random, tiles('ice'));
  if (has('water')) paintWater(pen, random, tiles('water'), theme);
  paintWalls(pen, random, tiles('wall'), theme);

  fill(pen, shifted(shapeOf(tiles('thicket'), 22), 8, 12), theme.shadow);
  for (const { x, y } of tiles('thicket')) {
    const at = { x: x + TILE / 2 + random.between(-3, 3), y: y + TILE / 2 + random.between(-3, 3) };
    stamp(pen, { scene, name: 'thicket', at, size: random.realInRange(0.85, 0.98) });
  }
  paintShade(pen, random.area, { middle: `${theme.dusk.slice(0, 7)}00`, edge: theme.dusk });
}
