import type { Vector } from '../../../src/game/world/vector.ts';
import { COLOURS } from '../colours.ts';
import { fill, type Pen, stroke, within } from '../painting.ts';

// It is painted, because as a sprite it would take a large part of the sheet. Its foot is at the origin.

const CRATER_HEIGHT = 168;
/** It is placed by its middle, so that it covers the same ground when the island is turned. */
const FOOT_BELOW_MIDDLE = 76;

const CONE = 'M-152-14C-112-48-70-104-42-168H42C68-106 112-48 152-14Q90 14 0 14T-152-14Z';
const SHADE = 'M14-170C24-120 44-92 38-60C34-36 62-20 66 16H160V-170Z';
const RIDGES = 'M-52-104q-10 28-32 48M-78-38l-18 20M-30-60l-10 38M72-72q14 26 36 42M-112-26l-10 10';
const LAVA =
  'M-44-170C-48-152-56-140-50-132S-36-136-33-143C-29-148-27-140-28-126S-14-108-12-124C-10-136-3-138 0-120' +
  'C4-92-8-70 2-44C8-26 4-6 8 16H30C28-10 28-30 22-48C14-72 26-100 20-128C19-142 27-146 32-138S52-134 48-150L44-170Z';

function ellipse(x: number, y: number, across: number, down: number): Path2D {
  const path = new Path2D();
  path.ellipse(x, y, across, down, 0, 0, 2 * Math.PI);
  return path;
}

export function craterOf({ x, y }: Vector): Vector {
  return { x, y: y + FOOT_BELOW_MIDDLE - CRATER_HEIGHT };
}

export function paintVolcano(pen: Pen, middle: Vector): void {
  const [cone, lava] = [new Path2D(CONE), new Path2D(LAVA)];
  const rim = ellipse(0, -CRATER_HEIGHT, 43, 12);

  pen.save();
  pen.translate(middle.x, middle.y + FOOT_BELOW_MIDDLE);
  fill(pen, ellipse(10, -4, 160, 24), '#1c141c40');
  fill(pen, cone, '#76565c');
  within(pen, cone, () => {
    fill(pen, new Path2D(SHADE), '#594049');
    stroke(pen, new Path2D(RIDGES), '#483440', 3);
    stroke(pen, lava, '#ff7a2440', 14);
  });
  stroke(pen, cone, COLOURS.ink, 3);
  fill(pen, lava, '#ff7a24');
  stroke(pen, new Path2D('M-36-156l-6 14M-19-152v26M10-150c4 40-4 62-1 84M13-44q5 20 5 46'), '#ffd23f', 3);
  fill(pen, rim, '#e2481f');
  stroke(pen, rim, COLOURS.ink, 3);
  fill(pen, ellipse(0, 2 - CRATER_HEIGHT, 30, 6.5), '#ffd23f');
  pen.restore();
}
