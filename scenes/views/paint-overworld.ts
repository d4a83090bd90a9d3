import type Phaser from 'phaser';
import { CAMPAIGN } from '../../src/game/levels/overworld.ts';
import { COLOURS } from '../look/colours.ts';
import { type Dice, fill, type Pen, paintMeadow, paintRipples, shifted, stroke, within } from '../look/painting.ts';
import { SCREEN } from '../look/screen.ts';
import { type SpriteName, stamp } from '../look/sprites.ts';
import { alongRoad } from './roads.ts';

const COAST =
  'M120 330C90 230 190 150 310 160C380 166 420 118 520 122C600 125 640 104 740 112C850 120 900 150 930 205' +
  'C955 250 1040 262 1062 330C1080 385 1078 470 1020 505C960 540 900 520 840 555C770 594 660 580 570 572' +
  'C480 564 420 590 310 572C200 554 110 520 112 440C113 395 132 370 120 330Z';
const RIVER = 'M505 215C470 290 520 330 480 390C450 440 490 500 455 610';
const CLIFF_HEIGHT = 18;
const ROAD_POINTS = 32;

/** The corner, size, tilt and colours of each field. */
const FIELDS = [
  { x: 160, y: 445, width: 120, height: 66, tilt: 0.12, soil: '#e9c95a', crop: '#cfa53a' },
  { x: 292, y: 470, width: 112, height: 68, tilt: 0.05, soil: '#6fb54d', crop: '#4f9a3d' },
  { x: 160, y: 310, width: 84, height: 100, tilt: -0.08, soil: '#bd8d55', crop: '#96693a' },
  { x: 340, y: 290, width: 100, height: 64, tilt: -0.1, soil: '#e9c95a', crop: '#cfa53a' },
];

/** Sprite, x, y and size. */
const SCENERY: readonly (readonly [SpriteName, number, number, number])[] = [
  ['mountain', 440, 150, 0.9],
  ['mountain', 580, 140, 0.85],
  ['mountain', 510, 172, 1.15],
  ['pine', 385, 205, 0.9],
  ['pine', 415, 228, 1],
  ['pine', 580, 222, 0.9],
  ['pine', 555, 255, 1],
  ['pine', 595, 285, 0.85],
  ['tree', 190, 235, 1],
  ['tree', 225, 205, 0.9],
  ['tree', 160, 272, 0.85],
  ['butt', 770, 165, 0.8],
  ['butt', 820, 182, 0.9],
  ['butt', 862, 215, 0.8],
  ['pine', 800, 300, 1],
  ['pine', 845, 318, 1.1],
  ['pine', 890, 290, 0.95],
  ['pine', 935, 312, 1],
  ['pine', 770, 338, 0.9],
  ['tree', 985, 305, 0.9],
  ['tree', 880, 352, 0.9],
  ['tent', 562, 385, 0.9],
  ['tent', 535, 490, 0.9],
  ['tent', 730, 520, 0.9],
  ['crate', 545, 535, 0.45],
  ['crate', 567, 541, 0.4],
  ['tree', 800, 510, 1],
  ['tree', 845, 492, 0.85],
  ['tree', 890, 478, 0.8],
];

function paintIsland(pen: Pen, dice: Dice): void {
  const land = new Path2D(COAST);
  const foot = shifted(land, 0, CLIFF_HEIGHT);

  pen.fillStyle = COLOURS.waterDeep;
  pen.fillRect(0, 0, SCREEN.width, SCREEN.height);
  stroke(pen, foot, `${COLOURS.water}70`, 170);
  stroke(pen, foot, COLOURS.water, 96);
  paintRipples(pen, dice, 170);

  stroke(pen, foot, COLOURS.foam, 44);
  stroke(pen, foot, COLOURS.sand, 32);
  stroke(pen, foot, COLOURS.ink, 5);
  stroke(pen, land, COLOURS.ink, 5);
  fill(pen, foot, COLOURS.earth);
  fill(pen, land, COLOURS.grass);

  within(pen, land, () => {
    stroke(pen, land, COLOURS.grassLight, 14);
    paintMeadow(pen, dice);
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

function paintRoads(pen: Pen): void {
  const roads = new Path2D();

  for (const [from, to] of CAMPAIGN.roads) {
    const points = Array.from({ length: ROAD_POINTS + 1 }, (_, index) => alongRoad(from, to, index / ROAD_POINTS));
    roads.addPath(new Path2D(`M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`));
  }

  stroke(pen, roads, COLOURS.earth, 33);
  stroke(pen, roads, COLOURS.sand, 28);
  pen.setLineDash([9, 13]);
  stroke(pen, roads, COLOURS.sandShade, 4);
  pen.setLineDash([]);
}

/** Paints the island that the campaign is fought over. */
export function paintOverworld(pen: Pen, dice: Dice, scene: Phaser.Scene): void {
  paintIsland(pen, dice);
  for (const field of FIELDS) paintField(pen, field);
  paintRoads(pen);
  paintDeck(pen, { x: 469, y: 427, width: 60, tilt: 0.48 });
  paintDeck(pen, { x: 1085, y: 420, width: 110, tilt: 0 });

  for (const [name, x, y, size] of SCENERY.toSorted((a, b) => a[2] - b[2])) {
    stamp(pen, { scene, name, at: { x, y }, size });
  }
}
