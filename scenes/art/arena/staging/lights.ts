import Phaser from 'phaser';
import { drawCopy } from '../../canvas/copies.ts';
import { drawOnCanvasBy } from '../../canvas/quick-canvas.ts';
import { COLOURS } from '../../colours.ts';
import { disc, glowAt, lazyTexture, type Pen } from '../../painting.ts';

/** Of each light's texture, in pixels. They are soft, so they bear enlarging. */
const RADIUS = 128;
const MIDDLE = { x: RADIUS, y: RADIUS };
const RAYS = 12;

const glow =
  (colour: string) =>
  (pen: Pen): void =>
    disc(pen, MIDDLE, RADIUS, glowAt(pen, MIDDLE, RADIUS, colour));

/** Canvas cannot tint a picture, so each colour has its own. */
const LIGHTS = {
  warm: glow('#ffc060'),
  hot: glow('#ff6a3c'),
  cool: glow('#a8d8ff'),
  /** Darkness, with a hole a twentieth of its width. */
  spot(pen: Pen): void {
    const shade = pen.createRadialGradient(RADIUS, RADIUS, RADIUS / 22, RADIUS, RADIUS, RADIUS / 11);
    shade.addColorStop(0, `${COLOURS.ink}00`);
    shade.addColorStop(1, COLOURS.ink);
    disc(pen, MIDDLE, 2 * RADIUS, shade);
  },
  rays(pen: Pen): void {
    pen.fillStyle = glowAt(pen, MIDDLE, RADIUS, '#fff2b0');
    for (let ray = 0; ray < RAYS; ray++) {
      pen.moveTo(RADIUS, RADIUS);
      pen.arc(RADIUS, RADIUS, RADIUS, (2 * Math.PI * ray) / RAYS, (2 * Math.PI * (ray + 0.45)) / RAYS);
    }
    pen.fill();
  },
};

export type LightName = keyof typeof LIGHTS;

/** Of a `spot`, in the arena's pixels: it covers the screen from anywhere on it. */
export const SPOT_RADIUS = 2400;

function pictureOf(name: LightName): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: 2 * RADIUS, height: 2 * RADIUS });
  const pen = canvas.getContext('2d');
  if (pen) LIGHTS[name](pen);
  return canvas;
}

export class Light extends Phaser.GameObjects.Image {
  constructor(scene: Phaser.Scene, name: LightName, radius: number) {
    super(
      scene,
      0,
      0,
      lazyTexture(scene, `${name} light`, () => pictureOf(name)),
    );
    if (name !== 'spot' && name !== 'rays') drawOnCanvasBy(this, drawCopy).setBlendMode(Phaser.BlendModes.ADD);
    scene.add.existing(this.setRadius(radius));
  }

  setRadius(radius: number): this {
    return this.setScale(radius / RADIUS);
  }
}
