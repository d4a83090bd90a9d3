import type Phaser from 'phaser';
import type { Look } from '../../../machines/level.ts';
import { screenFilling } from '../../../src/game/screen-size.ts';
import { addParticles, type ParticleStyle } from '../particles.ts';

const fadingInAndOut = (peak: number): ParticleStyle['alpha'] => ({
  onEmit: () => 0,
  onUpdate: (_particle, _key, age) => peak * Math.sin(Math.PI * age),
});

/** Faint and slow, so that none is taken for a shell. */
const WEATHER: Readonly<Partial<Record<Look, ParticleStyle>>> = {
  desert: {
    sprite: 'smoke',
    size: [0.1, 0.1],
    alpha: fadingInAndOut(0.6),
    speedX: { min: 90, max: 150 },
    speedY: 8,
    frequency: 160,
  },
  snow: {
    sprite: 'smoke',
    size: [0.17, 0.17],
    alpha: fadingInAndOut(0.95),
    speedX: { min: -35, max: -10 },
    speedY: { min: 30, max: 55 },
    frequency: 90,
  },
  night: {
    sprite: 'spark',
    size: [0.45, 0.45],
    alpha: fadingInAndOut(0.8),
    speed: { min: 6, max: 18 },
    frequency: 190,
  },
};

/** Blown sand, snowflakes or fireflies, over the whole screen. */
export function addWeather(scene: Phaser.Scene, look: Look): void {
  const style = WEATHER[look];
  const everywhere = {
    x: () => Math.random() * screenFilling(scene.scale).width,
    y: () => Math.random() * screenFilling(scene.scale).height,
  };
  if (style) addParticles(scene, { ...style, ...everywhere, emitting: true, lifespan: 3600, advance: 3600 });
}
