import type Phaser from 'phaser';
import type { Look } from '../../../machines/level.ts';
import { screenFilling } from '../../../src/game/screen-size.ts';
import { onFrame, wave } from '../animate.ts';
import { addParticles, type ParticleStyle } from '../particles.ts';
import { prefersReducedMotion } from '../reduced-motion.ts';
import { Sprite } from '../sprites.ts';

const fadingInAndOut = (peak: number): ParticleStyle['alpha'] => ({
  onEmit: () => 0,
  onUpdate: (_particle, _key, age) => peak * Math.sin(Math.PI * age),
});

const TUMBLING = { size: [0.9, 0.9], alpha: fadingInAndOut(0.85), rotate: { start: 0, end: 400 } } as const;

/** Faint and slow, so that none is taken for a shell. */
const WEATHER: Readonly<Record<Look, ParticleStyle>> = {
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
  meadow: { ...TUMBLING, sprite: 'petal', speedX: { min: 25, max: 50 }, speedY: { min: 8, max: 22 }, frequency: 380 },
  harbour: {
    sprite: 'smoke',
    size: [0.09, 0.09],
    alpha: fadingInAndOut(0.8),
    speedX: { min: -110, max: -70 },
    speedY: { min: -12, max: 12 },
    frequency: 240,
  },
  factory: {
    sprite: 'fire',
    size: [0.13, 0.05],
    alpha: fadingInAndOut(0.8),
    speedX: { min: -10, max: 20 },
    speedY: { min: -45, max: -20 },
    frequency: 170,
  },
  crystal: {
    sprite: 'smoke',
    size: [0.12, 0.05],
    alpha: fadingInAndOut(0.6),
    speedY: { min: 4, max: 14 },
    frequency: 170,
  },
  // They fall upwards.
  ruins: { ...TUMBLING, sprite: 'leaf', speedX: { min: -14, max: 14 }, speedY: { min: -34, max: -16 }, frequency: 340 },
};

const LOOKS_WITH_BIRDS: readonly Look[] = ['meadow', 'desert', 'harbour', 'ruins'];
const FLIGHT = { everyMs: 15_000, firstMs: 5000, speed: 0.17 };
/** Where each bird flies behind the first. */
const FLOCK = [
  [0, 0],
  [-46, -38],
  [-54, 42],
] as const;

/** Now and then, the shadows of three birds cross the screen. */
function addBirds(scene: Phaser.Scene): void {
  const birds = FLOCK.map(([x, y]) => new Sprite(scene, 'bird', { x, y }).setAlpha(0.16));
  const flock = scene.add.container(0, 0, birds).setRotation(-0.2);

  onFrame(scene, (ageMs) => {
    const { width, height } = screenFilling(scene.scale);
    const flights = (ageMs - FLIGHT.firstMs) / FLIGHT.everyMs;
    const x = (flights % 1) * FLIGHT.everyMs * FLIGHT.speed - 30;
    flock
      .setVisible(flights > 0 && x < width + 90)
      .setPosition(x, height * (0.45 + ((Math.floor(flights) * 0.31) % 0.5)) - 0.2 * x);
    for (const [index, bird] of birds.entries())
      bird.scaleY = bird.scaleX * (0.8 + 0.2 * wave(ageMs + 170 * index, 560));
  });
}

/** What drifts over the whole screen: petals, sand, snow, fireflies, spray, embers, dust or leaves. */
export function addWeather(scene: Phaser.Scene, look: Look): void {
  if (prefersReducedMotion()) return;
  const everywhere = {
    x: () => Math.random() * screenFilling(scene.scale).width,
    y: () => Math.random() * screenFilling(scene.scale).height,
  };
  addParticles(scene, { ...WEATHER[look], ...everywhere, emitting: true, lifespan: 3600, advance: 3600 });
  if (LOOKS_WITH_BIRDS.includes(look)) addBirds(scene);
}
