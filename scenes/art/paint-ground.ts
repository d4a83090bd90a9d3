import { TILE } from './arena/arena-space.ts';
import { fill, type PaintRandom, type Pen, paintMarks, scatter } from './painting.ts';
import type { Theme } from './themes.ts';

const WAVE = { length: 260, height: 26, spacing: 104 };

function bandsOf({ area }: PaintRandom, kind: Theme['bands']): Path2D {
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

/** A theme's ground, over the whole painting. */
export function paintGround(pen: Pen, random: PaintRandom, { ground, bands, marks }: Theme): void {
  const { area } = random;
  pen.fillStyle = ground.base;
  pen.fillRect(area.x, area.y, area.width, area.height);
  fill(pen, bandsOf(random, bands), ground.band);

  const patches = new Path2D();
  for (const { x, y } of scatter(random, 12)) {
    for (let blot = 0; blot < 5; blot++)
      patches.roundRect(x + random.between(-50, 10), y + blot * 12, random.between(50, 110), 18, 9);
  }
  fill(pen, patches, ground.patch);
  for (const mark of marks) paintMarks(pen, random, mark);
}
