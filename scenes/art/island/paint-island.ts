import type Phaser from 'phaser';
import type { GameContext } from '../../../machines/context.ts';
import { isOpen } from '../../../machines/progress.ts';
import { COLOURS } from '../colours.ts';
import { paintGround } from '../paint-ground.ts';
import { fill, type PaintRandom, type Pen, paintRipples, shifted, stroke, within } from '../painting.ts';
import { SCREEN } from '../screen.ts';
import { stamp } from '../sprites.ts';
import { THEMES } from '../themes.ts';
import { alongRoad, roadsInView } from './roads.ts';
import { COAST, DECKS, FIELDS, PROVINCES, RIVER, SCENERY } from './scenery.ts';

const CLIFF_HEIGHT = 18;
const ROAD_POINTS = 32;

function paintLand(pen: Pen, random: PaintRandom): void {
  const land = new Path2D(COAST);
  const foot = shifted(land, 0, CLIFF_HEIGHT);

  pen.fillStyle = COLOURS.waterDeep;
  pen.fillRect(0, 0, SCREEN.width, SCREEN.height);
  stroke(pen, foot, `${COLOURS.water}70`, 170);
  stroke(pen, foot, COLOURS.water, 96);
  paintRipples(pen, random, 170);

  stroke(pen, foot, COLOURS.foam, 44);
  stroke(pen, foot, COLOURS.sand, 32);
  stroke(pen, foot, COLOURS.ink, 5);
  stroke(pen, land, COLOURS.ink, 5);
  fill(pen, foot, COLOURS.earth);

  within(pen, land, () => {
    for (const [look, outline] of PROVINCES) {
      const province = new Path2D(outline);
      stroke(pen, province, THEMES[look].shadow, 9);
      within(pen, province, () => paintGround(pen, random, THEMES[look]));
    }
    stroke(pen, land, '#ffffff40', 14);
  });

  const river = new Path2D(RIVER);
  within(pen, shifted(land, 0, 2), () => {
    stroke(pen, river, COLOURS.sand, 36);
    stroke(pen, river, COLOURS.ink, 27);
  });
  stroke(pen, river, COLOURS.water, 22);
  pen.setLineDash([12, 30]);
  stroke(pen, river, COLOURS.foam, 2.5);
  pen.setLineDash([]);
}

function paintField(pen: Pen, { x, y, width, height, tilt, soil, crop }: (typeof FIELDS)[number]): void {
  const plot = new Path2D();
  plot.roundRect(0, 0, width, height, 9);
  const rows = Array.from({ length: Math.floor(height / 11) - 1 }, (_, row) => `M10 ${12 + row * 11}H${width - 10}`);

  pen.save();
  pen.translate(x, y);
  pen.rotate(tilt);
  stroke(pen, plot, COLOURS.grassBlade, 7);
  fill(pen, plot, soil);
  stroke(pen, new Path2D(rows.join('')), crop, 4);
  pen.restore();
}

/** Planks, centred on a point. */
function paintDeck(pen: Pen, { x, y, width, tilt }: { x: number; y: number; width: number; tilt: number }): void {
  const deck = new Path2D();
  deck.roundRect(-width / 2, -19, width, 38, 3);
  const gaps = Array.from(
    { length: Math.floor(width / 10) - 1 },
    (_, plank) => `M${(plank + 1) * 10 - width / 2} -17v34`,
  );

  pen.save();
  pen.translate(x, y);
  pen.rotate(tilt);
  stroke(pen, deck, COLOURS.ink, 5);
  fill(pen, deck, '#e0a45c');
  stroke(pen, new Path2D(gaps.join('')), COLOURS.earth, 1.6);
  pen.restore();
}

function paintRoads(pen: Pen, context: GameContext): void {
  const [open, closed] = [new Path2D(), new Path2D()];

  for (const [from, to] of roadsInView(context)) {
    const points = Array.from({ length: ROAD_POINTS + 1 }, (_, index) => alongRoad(from, to, index / ROAD_POINTS));
    const canDrive = isOpen(context, from) && isOpen(context, to);
    (canDrive ? open : closed).addPath(new Path2D(`M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`));
  }

  pen.setLineDash([1, 14]);
  stroke(pen, closed, `${COLOURS.ink}70`, 6);
  pen.setLineDash([]);
  stroke(pen, open, COLOURS.earth, 31);
  stroke(pen, open, '#f7e8bd', 25);
  pen.setLineDash([9, 13]);
  stroke(pen, open, COLOURS.sandShade, 4);
  pen.setLineDash([]);
}

/** Paints the island that the campaign is fought over, with the roads that have opened. */
export function paintIsland(pen: Pen, random: PaintRandom, scene: Phaser.Scene, context: GameContext): void {
  paintLand(pen, random);
  for (const field of FIELDS) paintField(pen, field);
  paintRoads(pen, context);
  for (const deck of DECKS) paintDeck(pen, deck);

  for (const [name, x, y, size] of SCENERY.toSorted((a, b) => a[2] - b[2])) {
    stamp(pen, { scene, name, at: { x, y }, size });
  }
}
