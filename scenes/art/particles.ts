import type Phaser from 'phaser';
import type { SpriteName } from './sprite-names.ts';
import { naturalScale, textureOf } from './sprites.ts';

export interface ParticleStyle extends Omit<Phaser.Types.GameObjects.Particles.ParticleEmitterConfig, 'scale'> {
  readonly sprite: SpriteName;
  /** At the start and the end of a particle's life, as multiples of the sprite's own size. */
  readonly size: readonly [number, number];
}

/** An emitter that waits to be told, unless the style says `emitting`. */
export function addParticles(scene: Phaser.Scene, style: ParticleStyle): Phaser.GameObjects.Particles.ParticleEmitter {
  const { sprite, size, ...config } = style;
  const natural = naturalScale(sprite);

  return scene.add.particles(0, 0, textureOf(scene, sprite), {
    emitting: false,
    scale: { start: size[0] * natural, end: size[1] * natural, ease: 'Quad.easeIn' },
    ...config,
  });
}
