import type Phaser from 'phaser';
import type { Level, Look } from '../../../../machines/level.ts';
import { tileCentre } from '../../../../src/game/world/terrain.ts';
import { onFrame } from '../../animate.ts';
import { addParticles, type ParticleStyle } from '../../particles.ts';
import { TILE, tilesToPixels } from '../arena-space.ts';

const RIPPLE: ParticleStyle = { sprite: 'ring', size: [0.08, 0.42], alpha: { start: 0.9, end: 0 } };
const STIRRINGS: Readonly<Partial<Record<Look, ParticleStyle>>> = {
  factory: { sprite: 'fire', size: [0.1, 0.55], alpha: { start: 1, end: 0, ease: 'Quint.easeIn' } },
  ruins: { sprite: 'spark', size: [0.9, 0], rotate: { start: 0, end: 120 } },
};
/** Each tile stirs about this often, but the whole arena no more often than the second. */
const EVERY_MS = { tile: 3500, arena: 90 };

/** Ripples on water, bubbles in slag, and stars in the rift. */
export function stirWater(scene: Phaser.Scene, floor: Phaser.GameObjects.Container, { layout, look }: Level): void {
  const pools = layout.tiles.flatMap((tile, index) =>
    tile === 'water' ? tilesToPixels(tileCentre(layout, index)) : [],
  );
  if (pools.length === 0) return;

  const emitter = addParticles(scene, { ...(STIRRINGS[look] ?? RIPPLE), lifespan: 1300 });
  floor.addAt(emitter, 0);
  const everyMs = Math.max(EVERY_MS.tile / pools.length, EVERY_MS.arena);
  const aside = (): number => (Math.random() - 0.5) * 0.3 * TILE;
  let nextMs = 0;

  onFrame(scene, (ageMs) => {
    if (ageMs < nextMs) return;
    nextMs = ageMs + everyMs;
    const at = pools[Math.floor(Math.random() * pools.length)];
    if (at) emitter.emitParticleAt(at.x + aside(), at.y + aside(), 1);
  });
}
