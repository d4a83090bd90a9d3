import type { Vector } from '../../../../src/game/world/vector.ts';
import { COLOURS } from '../../colours.ts';
import { disc, fill, from, type PaintRandom, type Pen, shifted, stroke } from '../../painting.ts';
import type { Theme } from '../../themes.ts';
import { type ShownTile, shapeOf } from './tile-shapes.ts';

type Thicket = Theme['thicket'];

interface Clump extends Vector {
  readonly radius: number;
}

/** Where a tile's four clumps grow. */
const QUARTERS = [
  [12, 11],
  [36, 13],
  [11, 35],
  [35, 37],
] as const;
const CAP = new Path2D('M-14 3a14 13 0 0 1 28 0q-14 7-28 0z');
const BLADES = new Path2D('M0 10q-3-12-12-17q9 2 10 7q-2-11 2-17q4 8 2 17q3-7 11-8q-9 6-9 18z');

/** Each paints one clump of about 14 units, round the pen's origin. */
const CLUMPS: Readonly<Record<Thicket['style'], (pen: Pen, colours: Thicket) => void>> = {
  bush(pen, { dark, base, light }) {
    disc(pen, { x: 0, y: 1 }, 13.5, dark);
    for (const [x, y] of [
      [-5, -1],
      [5, 0],
      [0, -5],
      [0, 3],
    ] as const)
      disc(pen, { x, y }, 7.5, base);
    stroke(pen, new Path2D('M-7-3l2-2m4-3h3m3 6l1 1'), light, 3);
  },
  reeds(pen, { dark, base, light }) {
    stroke(pen, BLADES, dark, 3);
    fill(pen, BLADES, base);
    stroke(pen, new Path2D('M0-12v12m-8-4l3 3m13-4l-3 3'), light, 1.6);
  },
  steam(pen, { base, light }) {
    disc(pen, { x: 0, y: -1 }, 12.5, base);
    stroke(pen, new Path2D('M-7-2a7 7 0 0 1 8-6'), light, 3.5);
  },
  toadstools(pen, { dark, base, light }) {
    stroke(pen, new Path2D('M0 4v7'), `${light}99`, 6);
    stroke(pen, CAP, dark, 3);
    fill(pen, CAP, base);
    stroke(pen, new Path2D('M-7-1h.1m6-5h.1m7 5h.1'), light, 4);
  },
};

/** One mass with one outline, however many tiles it covers. */
export function paintThickets(
  pen: Pen,
  random: PaintRandom,
  tiles: readonly ShownTile[],
  { thicket, shadow }: Theme,
): void {
  const clumps: Clump[] = tiles
    .flatMap((tile) =>
      QUARTERS.map(([x, y]) => ({
        x: tile.x + x + random.between(-5, 5),
        y: tile.y + y + random.between(-5, 5),
        radius: random.between(11, 19),
      })),
    )
    .sort((a, b) => a.y - b.y);

  const shape = shapeOf(tiles, 22);
  fill(pen, shifted(shape, 8, 12), shadow);
  for (const clump of clumps)
    disc(pen, clump, clump.radius + 2, thicket.style === 'steam' ? COLOURS.steel : COLOURS.ink);
  fill(pen, shape, thicket.dark);
  for (const clump of clumps) disc(pen, clump, clump.radius, thicket.dark);
  for (const clump of clumps) {
    from(pen, clump, () => {
      pen.scale(clump.radius / 14, clump.radius / 14);
      pen.rotate(random.realInRange(-0.3, 0.3));
      CLUMPS[thicket.style](pen, thicket);
    });
  }
}
