import type { Island } from '../../../machines/campaign-data.ts';
import { isOpen, type Progress } from '../../../machines/progress.ts';
import { COLOURS } from '../colours.ts';
import { paintCountry } from '../paint-ground.ts';
import { fill, type PaintRandom, type Pen, paintRipples, shifted, stroke, within } from '../painting.ts';
import { stamp } from '../sprites.ts';
import { THEMES } from '../themes.ts';
import { geographyOf } from './geographies.ts';
import type { Deck, Field, Geography, River } from './geography.ts';
import type { IslandCamera } from './island-camera.ts';
import { alongRoad, roadsOf } from './roads.ts';
import { paintVolcano } from './volcano.ts';

const CLIFF_HEIGHT = 18;
const ROAD_POINTS = 32;

type Projection = Pick<IslandCamera, 'matrix' | 'show' | 'showPath'>;

interface Subject {
  readonly island: Island;
  readonly progress: Progress;
  readonly camera: Projection;
}

export function paintSea(pen: Pen, random: PaintRandom): void {
  const { x, y, width, height } = random.area;
  pen.fillStyle = COLOURS.waterDeep;
  pen.fillRect(x, y, width + 1, height + 1);
  paintRipples(pen, random, 170);
}

function paintLand(pen: Pen, random: PaintRandom, geography: Geography, camera: Projection): void {
  const { coast, beach, cliff, provinces, rivers } = geography;
  const land = camera.showPath(coast);
  const foot = shifted(land, 0, CLIFF_HEIGHT);

  stroke(pen, foot, `${COLOURS.water}70`, 170);
  stroke(pen, foot, `${COLOURS.water}d0`, 96);
  stroke(pen, foot, COLOURS.foam, 44);
  stroke(pen, foot, beach, 32);
  stroke(pen, foot, COLOURS.ink, 5);
  stroke(pen, land, COLOURS.ink, 5);
  fill(pen, foot, cliff);

  within(pen, land, () => {
    for (const [look, outline] of provinces) {
      const province = camera.showPath(outline);
      stroke(pen, province, THEMES[look].shadow, 9);
      within(pen, province, () => paintCountry(pen, random, THEMES[look]));
    }
    stroke(pen, land, '#ffffff40', 14);
  });
  for (const river of rivers) paintRiver(pen, river, { land, camera });
}

function paintRiver(pen: Pen, river: River, { land, camera }: { land: Path2D; camera: Projection }): void {
  const course = camera.showPath(river.course);
  within(pen, shifted(land, 0, 2), () => {
    stroke(pen, course, river.bank, 36);
    stroke(pen, course, COLOURS.ink, 27);
  });
  stroke(pen, course, river.flow, 22);
  pen.setLineDash([12, 30]);
  stroke(pen, course, river.glint, 2.5);
  pen.setLineDash([]);
}

function paintField(pen: Pen, { x, y, width, height, tilt, hedge, soil, crop }: Field): void {
  const plot = new Path2D();
  plot.roundRect(0, 0, width, height, 9);
  const rows = Array.from({ length: Math.floor(height / 11) - 1 }, (_, row) => `M10 ${12 + row * 11}H${width - 10}`);

  pen.save();
  pen.translate(x, y);
  pen.rotate(tilt);
  stroke(pen, plot, hedge, 7);
  fill(pen, plot, soil);
  stroke(pen, new Path2D(rows.join('')), crop, 4);
  pen.restore();
}

function paintDeck(pen: Pen, { x, y, width, tilt }: Deck): void {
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

function paintRoads(pen: Pen, { island, progress, camera }: Subject): void {
  const [open, closed] = [new Path2D(), new Path2D()];

  for (const [from, to] of roadsOf(island)) {
    const points = Array.from({ length: ROAD_POINTS + 1 }, (_, index) => alongRoad(from, to, index / ROAD_POINTS));
    const canDrive = isOpen(progress, from) && isOpen(progress, to);
    (canDrive ? open : closed).addPath(camera.showPath(`M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`));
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

/** Paints an island on the sea, with the roads that have opened. */
export function paintIsland(pen: Pen, random: PaintRandom, subject: Subject): void {
  const { island, camera } = subject;
  const geography = geographyOf(island);

  /** For what lies flat, and so turns with the ground. */
  function onTheGround(paint: () => void): void {
    pen.save();
    pen.setTransform(pen.getTransform().multiply(camera.matrix));
    paint();
    pen.restore();
  }

  paintLand(pen, random, geography, camera);
  for (const field of geography.fields) onTheGround(() => paintField(pen, field));
  paintRoads(pen, subject);
  for (const deck of geography.decks) onTheGround(() => paintDeck(pen, deck));
  if (geography.volcano) paintVolcano(pen, camera.show(geography.volcano));

  const scenery = geography.scenery.map(([name, x, y, size]) => ({ name, at: camera.show({ x, y }), size }));
  for (const sprite of scenery.sort((a, b) => a.at.y - b.at.y)) stamp(pen, sprite);
}
