import Phaser from 'phaser';
import type { Vector } from '../../src/game/world/vector.ts';
import type { Happening } from '../../src/game/world/world.ts';
import { animate } from '../look/animate.ts';
import { COLOURS } from '../look/colours.ts';
import type { Area } from '../look/painting.ts';
import { Sprite } from '../look/sprites.ts';
import { addText } from '../look/text.ts';
import { toStage } from './arena-space.ts';
import { addParticles, type ParticleStyle } from './particles.ts';

const ANY_ANGLE = { min: 0, max: 360 };
const SPIN = { start: 0, end: 420 };

const BURSTS = {
  smoke: { sprite: 'smoke', size: [0.55, 0], speed: { min: 15, max: 60 }, lifespan: { min: 250, max: 450 } },
  trail: { sprite: 'smoke', size: [0.24, 0.05], alpha: { start: 0.8, end: 0 }, speed: 8, lifespan: 300 },
  soot: {
    sprite: 'soot',
    size: [1.1, 0],
    speed: { min: 20, max: 70 },
    gravityY: -70,
    lifespan: { min: 500, max: 900 },
  },
  fire: { sprite: 'fire', size: [1.2, 0], speed: { min: 20, max: 130 }, lifespan: { min: 220, max: 420 } },
  spark: { sprite: 'spark', size: [1, 0], speed: { min: 70, max: 190 }, lifespan: { min: 160, max: 340 } },
  scrap: {
    sprite: 'scrap',
    size: [1, 0],
    speed: { min: 90, max: 230 },
    rotate: SPIN,
    lifespan: { min: 300, max: 520 },
  },
  splinter: {
    sprite: 'splinter',
    size: [1.2, 0],
    speed: { min: 50, max: 170 },
    rotate: SPIN,
    lifespan: { min: 300, max: 520 },
  },
} satisfies Record<string, ParticleStyle>;

type Emitter = Phaser.GameObjects.Particles.ParticleEmitter;
type Container = Phaser.GameObjects.Container;

export interface Layers {
  /** Holds the others and the ground, so moving it shakes the whole arena. */
  readonly all: Container;
  readonly floor: Container;
  readonly air: Container;
}

/** Everything in a battle that is only for show. */
export class Effects {
  readonly #scene: Phaser.Scene;
  readonly #layers: Layers;
  readonly #area: Area;
  readonly #bursts: ReadonlyMap<string, Emitter>;
  readonly #treads: Emitter;
  readonly #scorches: Emitter;
  #treadAngle = 0;

  constructor(scene: Phaser.Scene, layers: Layers, area: Area) {
    this.#area = area;
    this.#scene = scene;
    this.#layers = layers;
    this.#bursts = new Map(Object.entries(BURSTS).map(([name, style]) => [name, addParticles(scene, style)]));

    const fading = (start: number): ParticleStyle['alpha'] => ({ start, end: 0, ease: 'Quad.easeIn' });
    const rotate = (): number => this.#treadAngle;
    this.#treads = addParticles(scene, { sprite: 'tread', size: [1, 1], alpha: fading(0.22), lifespan: 2200, rotate });
    this.#scorches = addParticles(scene, {
      sprite: 'scorch',
      size: [1, 1],
      alpha: fading(0.9),
      lifespan: 9000,
      rotate: ANY_ANGLE,
    });

    layers.floor.add([this.#scorches, this.#treads]);
    layers.air.add([...this.#bursts.values()]);
  }

  show(happening: Happening): void {
    if (happening.type === 'won') return;
    const at = toStage(happening.at);

    switch (happening.type) {
      case 'fired':
        this.#flash(at, happening.direction);
        break;
      case 'bounced':
        this.burst(at, { spark: 4 });
        break;
      case 'shellSpent':
        this.burst(at, { smoke: 4, spark: 3 });
        break;
      case 'crateBroken':
        this.burst(at, { smoke: 6, splinter: 10 });
        break;
      case 'enemyArrived':
        this.burst(at, { smoke: 8 });
        break;
      case 'starCollected':
        this.burst(at, { spark: 10 });
        this.#ripple(at, 1.2);
        this.#float(at, `+${happening.points}`);
        break;
      case 'enemyDestroyed':
        this.explode(at, 1);
        if (happening.points > 0) this.#float(at, `${happening.byBankShot ? 'Bank shot! ' : ''}+${happening.points}`);
        break;
      case 'died':
        this.explode(at, 2);
        break;
      default:
        happening satisfies never;
    }
  }

  burst(at: Vector, counts: Partial<Record<keyof typeof BURSTS, number>>): void {
    for (const [name, count] of Object.entries(counts)) this.#bursts.get(name)?.emitParticleAt(at.x, at.y, count);
  }

  explode(at: Vector, force: number): void {
    this.burst(at, { soot: 6 * force, fire: 9 * force, scrap: 6 * force });
    this.#scorches.emitParticleAt(at.x, at.y, 1);
    this.#ripple(at, 1 + force * 0.7);
    this.#shake(3.5 * force);
  }

  leaveTread(at: Vector, direction: Vector): void {
    this.#treadAngle = Phaser.Math.RadToDeg(Math.atan2(direction.y, direction.x));
    this.#treads.emitParticleAt(at.x, at.y, 1);
  }

  /** Animates something in the air, and then destroys it. */
  #briefly(object: Phaser.GameObjects.GameObject, ms: number, draw: (progress: number) => void): void {
    this.#layers.air.add(object);
    animate(this.#scene, ms, (progress) => (progress < 1 ? draw(progress) : object.destroy()));
  }

  #flash(at: Vector, direction: Vector): void {
    const flash = new Sprite(this.#scene, 'flash', at).face(direction);
    this.#briefly(flash, 80, (progress) => flash.magnify(1.2 - progress * 0.6));
    this.burst(at, { smoke: 2 });
  }

  #ripple(at: Vector, size: number): void {
    const ring = new Sprite(this.#scene, 'ring', at);
    this.#briefly(ring, 260, (progress) => ring.magnify(size * Math.sqrt(progress)).setAlpha(1 - progress));
  }

  #float(at: Vector, words: string): void {
    const text = addText(this.#scene, words, { ...at, size: 24, colour: COLOURS.gold, face: 'outlined' });
    const margin = text.width / 2 + 8;
    text.setX(Phaser.Math.Clamp(at.x, this.#area.x + margin, this.#area.x + this.#area.width - margin));
    this.#briefly(text, 800, (progress) => text.setY(at.y - 32 * Math.sqrt(progress)).setAlpha(1 - progress ** 4));
  }

  #shake(reach: number): void {
    if (window.matchMedia('(prefers-reduced-motion: reduce)').matches) return;

    animate(this.#scene, 220, (progress) => {
      const jolt = (): number => Math.round(Phaser.Math.FloatBetween(-reach, reach) * (1 - progress));
      this.#layers.all.setPosition(jolt(), jolt());
    });
  }
}
