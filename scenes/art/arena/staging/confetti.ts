import type Phaser from 'phaser';
import { addParticles } from '../../particles.ts';
import { screenOf } from '../../screen.ts';

const PIECES = [
  ['streamer', 1.5],
  ['petal', 1.7],
  ['leaf', 1.5],
  ['star', 0.5],
] as const;
const EACH = 14;

/** Fired up from both bottom corners of the screen. */
export function throwConfetti(scene: Phaser.Scene): void {
  const { width, height } = screenOf(scene);

  for (const [x, angle] of [
    [0, -62],
    [width, -118],
  ] as const) {
    for (const [sprite, size] of PIECES) {
      addParticles(scene, {
        sprite,
        size: [size, size / 2],
        angle: { min: angle - 20, max: angle + 20 },
        speed: { min: 0.6 * height, max: 1.4 * height },
        gravityY: height,
        rotate: { start: 0, end: 15 * angle },
        lifespan: { min: 1500, max: 2300 },
      }).explode(EACH, x, height);
    }
  }
}
