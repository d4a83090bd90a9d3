import { type Grid, type Terrain, terrainAt } from '../../src/game/world/terrain.ts';
import type { Vector } from '../../src/game/world/vector.ts';
import { COLOURS } from '../look/colours.ts';
import {
  type Area,
  type Dice,
  fill,
  type Pen,
  paintMeadow,
  paintRipples,
  scatter,
  shifted,
  stroke,
  within,
} from '../look/painting.ts';
import { TILE, toArena, toStage } from './arena-space.ts';

/** The height of a wall's front, in screen units. */
const WALL_FACE = 12;

interface Tile extends Vector {
  /** Whether the neighbour at that offset is of another terrain. */
  endsAt(x: number, y: number): boolean;
}

/** The top left corners of the tiles of one terrain, the wall round the arena included. */
function tilesOf(grid: Grid, terrain: Terrain, area: Area): Tile[] {
  const [first, last] = [toArena(area), toArena({ x: area.x + area.width, y: area.y + area.height })];
  const tiles: Tile[] = [];

  for (let row = Math.floor(first.y); row < last.y; row++) {
    for (let column = Math.floor(first.x); column < last.x; column++) {
      const endsAt = (x: number, y: number): boolean => terrainAt(grid, { x: column + x, y: row + y }) !== terrain;
      if (!endsAt(0, 0)) tiles.push({ ...toStage({ x: column, y: row }), endsAt });
    }
  }
  return tiles;
}

/** The tiles as one shape, with its outer corners rounded. */
function shapeOf(tiles: readonly Tile[], radius: number): Path2D {
  const shape = new Path2D();

  for (const tile of tiles) {
    const corner = (x: number, y: number): number => (tile.endsAt(x, 0) && tile.endsAt(0, y) ? radius : 0);
    shape.roundRect(tile.x, tile.y, TILE, TILE, [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)]);
  }
  return shape;
}

function paintGround(pen: Pen, dice: Dice): void {
  const { area } = dice;
  pen.fillStyle = COLOURS.grass;
  pen.fillRect(area.x, area.y, area.width, area.height);

  pen.fillStyle = COLOURS.grassShade;
  for (let column = 0; column * TILE < area.width; column += 2) {
    pen.fillRect(toStage({ x: column, y: 0 }).x, area.y, TILE, area.height);
  }

  const patches = new Path2D();
  for (const { x, y } of scatter(dice, 12)) {
    for (let blot = 0; blot < 5; blot++) {
      patches.roundRect(x + dice.between(-50, 10), y + blot * 12, dice.between(50, 110), 18, 9);
    }
  }
  fill(pen, patches, `${COLOURS.grassLight}55`);
  paintMeadow(pen, dice);
}

function paintWater(pen: Pen, dice: Dice, tiles: readonly Tile[]): void {
  const water = shapeOf(tiles, 16);
  stroke(pen, water, COLOURS.sand, 12);
  stroke(pen, water, COLOURS.ink, 4);
  fill(pen, water, COLOURS.earth);

  within(pen, water, () => {
    fill(pen, shifted(water, 0, 7), COLOURS.foam);
    fill(pen, shifted(water, 0, 10), COLOURS.waterDeep);
    within(pen, shifted(water, 0, 18), () => {
      fill(pen, water, COLOURS.water);
      paintRipples(pen, dice, 380);
    });
  });
}

function paintBlock(pen: Pen, dice: Dice, tile: Tile): void {
  const { x, y } = tile;
  const hasFace = tile.endsAt(0, 1);
  const topHeight = hasFace ? TILE - WALL_FACE : TILE;

  if (hasFace) {
    pen.fillStyle = COLOURS.stoneFace;
    pen.fillRect(x, y + topHeight, TILE, WALL_FACE);
    stroke(pen, new Path2D(`M${x} ${y + topHeight}h48m-36 0v12m24-12v12`), COLOURS.stoneFaceJoint, 1.5);
  }

  const slab = new Path2D();
  slab.roundRect(x + 2, y + 2, TILE - 4, topHeight - 4, 5);
  fill(pen, slab, COLOURS.stone);
  stroke(pen, new Path2D(`M${x + 7} ${y + 5}h34`), COLOURS.stoneLight, 2.5);

  const blemish = dice.pick(['l5 4l-2 5m2-5l6 1', 'h7', 'h.1m6 4h.1m-9 3h.1', '']);
  stroke(
    pen,
    new Path2D(`M${x + dice.between(10, 28)} ${y + dice.between(11, 19)}${blemish}`),
    COLOURS.stoneJoint,
    1.8,
  );
}

function paintWalls(pen: Pen, dice: Dice, tiles: readonly Tile[]): void {
  const walls = shapeOf(tiles, 6);
  fill(pen, shifted(walls, 7, 8), COLOURS.shadow);
  stroke(pen, walls, COLOURS.ink, 4);
  fill(pen, walls, COLOURS.stoneJoint);

  within(pen, walls, () => {
    for (const tile of tiles) paintBlock(pen, dice, tile);
  });
}

/** Paints the parts of an arena that never change. */
export function paintArena(pen: Pen, dice: Dice, grid: Grid): void {
  paintGround(pen, dice);
  paintWater(pen, dice, tilesOf(grid, 'water', dice.area));
  paintWalls(pen, dice, tilesOf(grid, 'wall', dice.area));
}
