import type Phaser from 'phaser';
import { screenFilling } from '../../src/game/screen-size.ts';
import { addParticles } from './particles.ts';
import { prefersReducedMotion } from './reduced-motion.ts';

/** All over the screen, for a victory. */
export function addFallingStars(scene: Phaser.Scene): void {
  if (prefersReducedMotion()) return;
  addParticles(scene, {
    sprite: 'star',
    size: [0.9, 0.4],
    emitting: true,
    x: () => Math.random() * screenFilling(scene.scale).width,
    y: -20,
    speedY: { min: 130, max: 220 },
    speedX: { min: -30, max: 30 },
    rotate: { start: 0, end: 500 },
    lifespan: 9000,
    frequency: 150,
    advance: 4000,
  });
}
