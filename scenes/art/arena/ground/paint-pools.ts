import { COLOURS } from '../../colours.ts';
import { fill, type PaintRandom, type Pen, paintMarks, shifted, stroke, within } from '../../painting.ts';
import { ICE, type Theme, type Water } from '../../themes.ts';
import { TILE } from '../arena-space.ts';
import { type ShownTile, shapeOf } from './tile-shapes.ts';

/** Of its outer corners. */
export const WATER_RADIUS = 16;

export function paintWater(pen: Pen, random: PaintRandom, tiles: readonly ShownTile[], colours: Water): void {
  const water = shapeOf(tiles, WATER_RADIUS, 12);
  stroke(pen, water, colours.shore, 12);
  stroke(pen, water, COLOURS.ink, 4);
  fill(pen, water, colours.bank);

  within(pen, water, () => {
    fill(pen, shifted(water, 0, 7), colours.foam);
    fill(pen, shifted(water, 0, 10), colours.deep);
    within(pen, shifted(water, 0, 18), () => {
      fill(pen, water, colours.base);
      for (const marks of colours.marks) paintMarks(pen, random, marks);
    });
  });
}

const SIDES = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
] as const;

/** Lobes along the straight edges of some tiles, and drops beside them. They stray too little to mislead. */
function blotsRound(tiles: readonly ShownTile[], random: PaintRandom): Path2D {
  const blots = new Path2D();
  for (const tile of tiles) {
    for (const [x, y] of SIDES.filter(([x, y]) => tile.endsAt(x, y))) {
      const blot = (out: number, along: number, radius: number): void =>
        blots.roundRect(
          tile.x + TILE / 2 + x * out + y * along - radius,
          tile.y + TILE / 2 + y * out + x * along - radius,
          2 * radius,
          2 * radius,
          radius,
        );
      blot(random.between(14, 17), random.between(-12, -5), random.between(11, 14));
      blot(random.between(16, 19), random.between(7, 14), random.between(8, 11));
      if (random.frac() < 0.3) blot(random.between(36, 39), random.between(-20, 20), 1.5);
    }
  }
  return blots;
}

export function paintMud(pen: Pen, random: PaintRandom, tiles: readonly ShownTile[], { mud: colours }: Theme): void {
  const mud = shapeOf(tiles, 22, 22);
  const blots = blotsRound(tiles, random);
  stroke(pen, blots, colours.light, 6);
  stroke(pen, mud, colours.light, 7);
  fill(pen, blots, colours.dark);
  fill(pen, mud, colours.dark);

  for (const part of [blots, mud]) fill(pen, shifted(part, 0, 2.5), colours.base);
  within(pen, mud, () => {
    paintMarks(pen, random, { path: 'h26m-14 9h22', colour: `${colours.dark}50`, width: 13, count: 110 });
    paintMarks(pen, random, { path: 'a7 4 0 1 0 12-2a4 2 0 1 0-6 2', colour: colours.dark, width: 2, count: 330 });
    paintMarks(pen, random, { path: 'q5-3 10 0', colour: colours.light, width: 2, count: 300 });
  });
}

export function paintIce(pen: Pen, random: PaintRandom, tiles: readonly ShownTile[]): void {
  const ice = shapeOf(tiles, 22, 24);
  stroke(pen, ice, ICE.rim, 5);
  fill(pen, ice, ICE.deep);

  within(pen, ice, () => {
    fill(pen, shifted(ice, 3, 7), ICE.base);
    paintMarks(pen, random, { path: 'l14 9l-3 13m3-13l17-3l9 8', colour: ICE.crack, width: 1.5, count: 40 });
    paintMarks(pen, random, { path: 'l26-26m-12 24l12-12', colour: ICE.glint, width: 3, count: 85 });
  });
}
