import { TILE } from './arena/arena-space.ts';
import { fill, type PaintRandom, type Pen, paintMarks, scatter, stroke } from './painting.ts';
import type { Paving, Theme } from './themes.ts';

const WAVE = { length: 260, height: 26, spacing: 104 };

function bandsOf({ area }: PaintRandom, kind: 'mown' | 'waves'): Path2D {
  const bands = new Path2D();

  if (kind === 'mown') {
    for (let x = 2 * TILE * Math.floor(area.x / (2 * TILE)); x < area.x + area.width; x += 2 * TILE)
      bands.rect(x, area.y, TILE, area.height);
    return bands;
  }

  const swells = Math.ceil((2 * area.width) / WAVE.length) + 3;
  const edge = (way: number): string => {
    const halfWave = (way * WAVE.length) / 2;
    return `q${halfWave / 2} ${WAVE.height} ${halfWave} 0${`t${halfWave} 0`.repeat(swells)}`;
  };
  for (let row = 0; row * WAVE.spacing < area.height; row++) {
    bands.addPath(
      new Path2D(
        `M${area.x - ((row * 97) % WAVE.length)} ${area.y + row * WAVE.spacing}${edge(1)}v${WAVE.spacing / 2}${edge(-1)}z`,
      ),
    );
  }
  return bands;
}

function paintPaving(pen: Pen, random: PaintRandom, paving: Paving, colour: string): void {
  const { width, height, stagger, joint, detail, missing = 0 } = paving;
  const { area } = random;

  for (let row = Math.floor(area.y / height); row * height < area.y + area.height; row++) {
    const [y, first] = [row * height, (Math.floor(area.x / width) - 1 + ((row * stagger) % 1)) * width];
    const [joints, tinted, details] = [new Path2D(), new Path2D(), new Path2D()];

    for (let x = first; x < area.x + area.width; x += width) {
      if (random.frac() < missing) continue;
      if (missing > 0) joints.roundRect(x + 2, y + 2, width - 4, height - 4, random.between(4, 12));
      else joints.rect(x, y, width, height);
      if (random.frac() < 0.35) tinted.rect(x, y, width, height);
      if (detail) details.addPath(new Path2D(`M${x} ${y}${detail}`));
    }
    // Where stones are gone, those that are left stand out from the earth between them.
    fill(pen, missing > 0 ? joints : tinted, colour);
    stroke(pen, joints, joint, 1.5);
    stroke(pen, details, joint, 4);
  }
}

/** A theme's ground, over the whole painting. */
export function paintGround(pen: Pen, random: PaintRandom, { ground, bands, marks }: Theme): void {
  const { area } = random;
  pen.fillStyle = ground.base;
  pen.fillRect(area.x, area.y, area.width, area.height);
  if (typeof bands === 'string') fill(pen, bandsOf(random, bands), ground.band);
  else paintPaving(pen, random, bands, ground.band);

  const patches = new Path2D();
  for (const { x, y } of scatter(random, 12)) {
    for (let blot = 0; blot < 5; blot++)
      patches.roundRect(x + random.between(-50, 10), y + blot * 12, random.between(50, 110), 18, 9);
  }
  fill(pen, patches, ground.patch);
  for (const mark of marks) paintMarks(pen, random, mark);
}

/** The same from afar, where no paving or lamp can be made out. */
export function paintCountry(pen: Pen, random: PaintRandom, theme: Theme): void {
  paintGround(pen, random, typeof theme.bands === 'string' ? theme : { ...theme, bands: 'waves' });
  if (!theme.darkness) return;

  const { x, y, width, height } = random.area;
  pen.save();
  pen.globalCompositeOperation = 'multiply';
  pen.fillStyle = theme.darkness.ambient;
  pen.fillRect(x, y, width, height);
  pen.restore();
}
