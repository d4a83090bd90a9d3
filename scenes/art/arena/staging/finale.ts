import Phaser from 'phaser';
import { add } from '../../../../src/game/world/vector.ts';
import { animate } from '../../animate.ts';
import { tilesToPixels } from '../arena-space.ts';
import type { Effects, Layers } from '../effects.ts';
import type { Climax } from './cues.ts';
import { Light, SPOT_RADIUS } from './lights.ts';

const FINALES: Readonly<Record<Climax['kind'], { ms: number; zoom: number; rays: number; blasts: number }>> = {
  loss: { ms: 700, zoom: 0.1, rays: 0, blasts: 0 },
  goal: { ms: 1000, zoom: 0.08, rays: 170, blasts: 0 },
  kill: { ms: 1300, zoom: 0.2, rays: 240, blasts: 1 },
  boss: { ms: 2000, zoom: 0.3, rays: 380, blasts: 7 },
};
/** Times their usual speed, at which sparks and smoke first fly. */
const SLOW_MOTION = 0.35;

export interface Stage extends Layers {
  /** Holds `all`. Scaling it brings the arena closer. */
  readonly lens: Phaser.GameObjects.Container;
}

/** Leans in on what decided the battle, in a spotlight and in slow motion. The world has stopped by now. */
export function playFinale(scene: Phaser.Scene, { lens, floor, air }: Stage, effects: Effects, climax: Climax): void {
  const { ms, zoom, rays: reach, blasts } = FINALES[climax.kind];
  const at = tilesToPixels(climax.at);
  const rays = new Light(scene, 'rays', 0).copyPosition(at);
  const spot = new Light(scene, 'spot', SPOT_RADIUS).copyPosition(at);
  floor.add(rays);
  air.add(spot);
  const emitters = air.list.filter((object) => object instanceof Phaser.GameObjects.Particles.ParticleEmitter);
  let blown = 0;

  animate(scene, ms, (progress) => {
    const { shake, flashes } = effects.motion();
    const { Cubic, Sine } = Phaser.Math.Easing;
    const strength = Cubic.Out(Math.min(progress / 0.14, 1)) * Sine.InOut(Math.min((1 - progress) / 0.35, 1));

    const closer = shake ? zoom * strength : 0;
    const { x, y } = effects.camera().show(at);
    lens.setScale(1 + closer).setPosition(-x * closer, -y * closer);
    spot.setAlpha(0.34 * strength);
    rays
      .setRadius(reach * strength)
      .setRotation(shake ? progress : 0)
      .setAlpha(flashes ? strength : 0);
    for (const emitter of emitters)
      emitter.timeScale = SLOW_MOTION + (1 - SLOW_MOTION) * Math.min(4 * progress ** 2, 1);

    for (; blown < Math.min(blasts, 2 * progress * blasts); blown++)
      effects.explode(add(at, { x: Math.cos(2.4 * blown), y: Math.sin(2.4 * blown) }, 26 * Math.sqrt(blown)), 1);
    if (progress === 1) for (const light of [rays, spot]) light.destroy();
  });
}
