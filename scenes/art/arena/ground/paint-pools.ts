import { COLOURS } from '../../colours.ts';
import { fill, type PaintRandom, type Pen, paintMarks, shifted, stroke, within } from '../../painting.ts';
import { ICE, type Theme, type Water } from '../../themes.ts';
import { shapeOf, type Tile } from './tile-shapes.ts';

export function paintWater(pen: Pen, random: PaintRandom, tiles: readonly Tile[], colours: Water): void {
  const water = shapeOf(tiles, 16, 12);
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

export function paintMud(pen: Pen, random: PaintRandom, tiles: readonly Tile[], { mud: colours }: Theme): void {
  const mud = shapeOf(tiles, 22, 22);
  stroke(pen, mud, colours.light, 7);
  fill(pen, mud, colours.dark);

  within(pen, mud, () => {
    fill(pen, shifted(mud, 1, 5), colours.base);
    paintMarks(pen, random, { path: 'a7 4 0 1 0 12-2a4 2 0 1 0-6 2', colour: colours.dark, width: 2, count: 330 });
    paintMarks(pen, random, { path: 'q5-3 10 0', colour: colours.light, width: 2, count: 300 });
  });
}

export function paintIce(pen: Pen, random: PaintRandom, tiles: readonly Tile[]): void {
  const ice = shapeOf(tiles, 22, 24);
  stroke(pen, ice, ICE.rim, 5);
  fill(pen, ice, ICE.deep);

  within(pen, ice, () => {
    fill(pen, shifted(ice, 3, 7), ICE.base);
    paintMarks(pen, random, { path: 'l14 9l-3 13m3-13l17-3l9 8', colour: ICE.crack, width: 1.5, count: 40 });
    paintMarks(pen, random, { path: 'l26-26m-12 24l12-12', colour: ICE.glint, width: 3, count: 85 });
  });
}
