import type Phaser from 'phaser';
import { onFrame, wave } from '../art/animate.ts';
import { COLOURS } from '../art/colours.ts';
import { addPainting, type Pen } from '../art/painting.ts';
import { densityOf, MIDDLE } from '../art/screen.ts';
import { stamp } from '../art/sprites.ts';

const AREA = { x: MIDDLE.x - 320, y: 72, width: 640, height: 352 };
/** In radians. */
const TILT = -0.052;
const WORDS = [
  { word: 'FINITE', baseline: -14, size: 124, colour: COLOURS.cream },
  { word: 'FRONT', baseline: 130, size: 176, colour: COLOURS.gold },
];

function paintLogo(pen: Pen, scene: Phaser.Scene): void {
  pen.translate(MIDDLE.x, AREA.y + AREA.height / 2);
  pen.rotate(TILT);
  for (const x of [-232, 232]) stamp(pen, { scene, name: 'star', at: { x, y: -50 }, size: 1.6 });

  for (const { word, baseline, size, colour } of WORDS) {
    Object.assign(pen, { font: `${size}px LilitaOne`, textAlign: 'center', lineWidth: size / 6 });
    Object.assign(pen, { strokeStyle: COLOURS.ink, fillStyle: colour });
    pen.strokeText(word, 0, baseline + 10);
    pen.strokeText(word, 0, baseline);
    pen.fillText(word, 0, baseline);
  }
}

/** Painted once and moved by whole pixels: tilting letters this large on every frame halves Canvas's frame rate. */
export function addLogo(scene: Phaser.Scene): void {
  const logo = addPainting(scene, (pen) => paintLogo(pen, scene), { area: AREA, isCutOut: true });
  onFrame(scene, (ageMs) => {
    const density = densityOf(scene);
    logo.setY(Math.round((AREA.y + 4 * wave(ageMs, 3200)) * density) / density);
  });
}
