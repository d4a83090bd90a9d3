import Phaser from 'phaser';
import { isBoss } from '../../../src/game/world/tank-kinds.ts';
import { across, add, directionTo, distance, subtract, type Vector } from '../../../src/game/world/vector.ts';
import type { WorldEvent } from '../../../src/game/world/world.ts';
import { animate } from '../animate.ts';
import { drawCopy } from '../canvas/copies.ts';
import { drawOnCanvasBy } from '../canvas/quick-canvas.ts';
import { COLOURS, hex } from '../colours.ts';
import { addParticles, type ParticleStyle } from '../particles.ts';
import { POWER_NAMES } from '../power-names.ts';
import type { MotionSettings } from '../reduced-motion.ts';
import { legible } from '../screen.ts';
import { Sprite } from '../sprites.ts';
import { addLabel } from '../text.ts';
import type { ArenaCamera } from './arena-camera.ts';
import { TILE, tilesToPixels } from './arena-space.ts';
import { strokeLine } from './pen.ts';

const ANY_ANGLE = { min: 0, max: 360 };
const SPIN = { start: 0, end: 420 };

const BURSTS = {
  smoke: { sprite: 'smoke', size: [0.55, 0], speed: { min: 15, max: 60 }, lifespan: { min: 250, max: 450 } },
  trail: { sprite: 'smoke', size: [0.24, 0.05], alpha: { start: 0.8, end: 0 }, speed: 8, lifespan: 300 },
  exhaust: { sprite: 'smoke', size: [0.3, 0.6], alpha: { start: 0.8, end: 0 }, speed: 12, lifespan: 600 },
  soot: {
    sprite: 'soot',
    size: [1.1, 0],
    speed: { min: 20, max: 70 },
    lifespan: { min: 500, max: 900 },
  },
  fire: { sprite: 'fire', size: [1.2, 0], speed: { min: 20, max: 130 }, lifespan: { min: 220, max: 420 } },
  flame: { sprite: 'fire', size: [0.8, 0], speed: { min: 5, max: 25 }, lifespan: { min: 400, max: 700 } },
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

export type Counts = Partial<Record<keyof typeof BURSTS, number>>;

const PUFFS: Readonly<Partial<Record<WorldEvent['type'], Counts>>> = {
  bounced: { spark: 4 },
  shellSpent: { smoke: 4, spark: 3 },
  deflected: { spark: 9, scrap: 2 },
  crateBroken: { smoke: 6, splinter: 10 },
  enemyArrived: { smoke: 8 },
  pickupArrived: { smoke: 6, spark: 6 },
  playerLeft: { smoke: 14 },
  mineLaid: { smoke: 3 },
  rocketFired: { smoke: 8, fire: 2 },
  rocketSpent: { fire: 5, soot: 3, scrap: 3 },
  shellSplit: { spark: 6 },
  frozen: { spark: 6, smoke: 3 },
  dashed: { smoke: 8 },
  mineFired: { smoke: 2 },
  lobbed: { smoke: 6, fire: 2 },
};

/** Of the sprite that a ripple is made from, in the arena's pixels. */
const RING_RADIUS = 29;
/** How soot speeds up, on the screen. */
const UPDRAUGHT = { x: 0, y: -70 };

type Emitter = Phaser.GameObjects.Particles.ParticleEmitter;
type Container = Phaser.GameObjects.Container;

export interface Layers {
  /** Holds the others and the ground, so moving it shakes the whole arena. It is never turned. */
  readonly all: Container;
  readonly floor: Container;
  readonly air: Container;
}

/** One that turns has too many shapes to keep. */
function addBurst(scene: Phaser.Scene, style: ParticleStyle): Emitter {
  const emitter = addParticles(scene, style);
  return style.rotate === undefined ? drawOnCanvasBy(emitter, drawCopy) : emitter;
}

/** Everything in a battle that is only for show. */
export class Effects {
  readonly motion: () => MotionSettings;
  readonly camera: () => ArenaCamera;
  readonly #scene: Phaser.Scene;
  readonly #layers: Layers;
  readonly #bursts: ReadonlyMap<string, Emitter>;
  readonly #treads: Emitter;
  readonly #boldTreads: Emitter;
  readonly #scorches: Emitter;
  #treadAngle = 0;

  constructor(
    scene: Phaser.Scene,
    layers: Layers,
    { camera, motion }: { camera(): ArenaCamera; motion(): MotionSettings },
  ) {
    this.motion = motion;
    this.camera = camera;
    this.#scene = scene;
    this.#layers = layers;
    this.#bursts = new Map(Object.entries(BURSTS).map(([name, style]) => [name, addBurst(scene, style)]));

    const fading = (start: number): ParticleStyle['alpha'] => ({ start, end: 0, ease: 'Quad.easeIn' });
    const rotate = (): number => this.#treadAngle;
    this.#treads = addParticles(scene, { sprite: 'tread', size: [1, 1], alpha: fading(0.22), lifespan: 2200, rotate });
    this.#boldTreads = addParticles(scene, {
      sprite: 'tread',
      size: [1, 1],
      alpha: fading(0.75),
      lifespan: 1300,
      rotate,
    });
    this.#scorches = addParticles(scene, {
      sprite: 'scorch',
      size: [1, 1],
      alpha: fading(0.5),
      lifespan: 9000,
      rotate: ANY_ANGLE,
    });

    layers.floor.add([this.#scorches, this.#treads, this.#boldTreads].map((marks) => drawOnCanvasBy(marks, drawCopy)));
    layers.air.add([...this.#bursts.values()]);
  }

  show(event: WorldEvent): void {
    const at = tilesToPixels(event.at);

    switch (event.type) {
      case 'fired':
        this.#flash(at, event.direction);
        break;
      case 'collected':
        this.burst(at, { spark: 10 });
        this.#ripple(at, event.kind === 'freeze' ? 14 : 1.2);
        this.#float(at, event.kind === 'star' ? `+${event.points}` : `${POWER_NAMES[event.kind]}!`);
        break;
      case 'enemyDestroyed':
        this.explode(at, isBoss(event.kind) ? 4 : 1);
        if (event.points > 0) this.#float(at, `${event.byBankShot ? 'Bank shot! ' : ''}+${event.points}`);
        break;
      case 'blast':
        this.#blast(at, event.radius * TILE);
        break;
      case 'burst':
        this.burst(at, { fire: 4, smoke: 2 });
        this.#ripple(at, (event.radius * TILE) / RING_RADIUS);
        break;
      case 'pulsed':
        for (const share of [1, 0.6]) this.#ripple(at, (share * event.radius * TILE) / RING_RADIUS);
        break;
      case 'arced':
        this.#arc(at, tilesToPixels(event.to));
        break;
      case 'shieldGrown':
        this.#ripple(at, 1.6);
        this.#float(at, `${POWER_NAMES.shield}!`);
        break;
      case 'died':
        this.explode(at, 2);
        break;
      case 'rescued':
        this.burst(at, { spark: 12, smoke: 6 });
        this.#ripple(at, 2);
        this.#float(at, 'Back in!');
        break;
      case 'suddenDeath':
        this.#float(at, 'SUDDEN DEATH!', { size: 64, ms: 1800 });
        this.#shake(5);
        break;
      case 'shieldBroken':
        this.#ripple(at, 2.4);
        this.#float(at, 'Shield lost');
        this.#shake(5);
        break;
      case 'reflected':
        this.burst(tilesToPixels(event.to), { spark: 6 });
        this.#ripple(tilesToPixels(event.to), 0.8);
        break;
      case 'shellPorted':
      case 'tankPorted':
        for (const end of [at, tilesToPixels(event.to)]) {
          this.burst(end, { spark: event.type === 'tankPorted' ? 12 : 4 });
          this.#ripple(end, event.type === 'tankPorted' ? 2 : 1);
        }
        break;
      case 'shielded':
        this.burst(at, { spark: 6 });
        this.#ripple(at, 0.9);
        break;
      case 'stripeLost':
        this.burst(at, { fire: 2, scrap: 5 });
        break;
      case 'allyDestroyed':
        this.explode(at, 3);
        break;
      case 'allyHit':
      case 'crashed':
      case 'bossHit':
        this.burst(at, { fire: 4, scrap: 6, smoke: 4 });
        this.#shake(4);
        break;
      default:
        this.burst(at, PUFFS[event.type] ?? {});
    }
  }

  burst(at: Vector, counts: Counts): void {
    const shown = this.motion().flashes ? counts : { ...counts, fire: 0, flame: 0, spark: 0 };
    for (const [name, count] of Object.entries(shown))
      if (count > 0) this.#bursts.get(name)?.emitParticleAt(at.x, at.y, count);
  }

  explode(at: Vector, force: number): void {
    const { x, y } = this.camera().directionOf(UPDRAUGHT);
    this.#bursts.get('soot')?.setParticleGravity(x, y);
    this.burst(at, { soot: 6 * force, fire: 8 * force, scrap: 6 * force });
    this.#scorches.emitParticleAt(at.x, at.y, 1);
    this.#ripple(at, 1 + force * 0.7);
    this.#shake(3.5 * force);
  }

  /** Bold ones give away a tank that cannot be seen. */
  leaveTread(at: Vector, direction: Vector, { isBold }: { isBold: boolean }): void {
    this.#treadAngle = Phaser.Math.RadToDeg(Math.atan2(direction.y, direction.x));
    (isBold ? this.#boldTreads : this.#treads).emitParticleAt(at.x, at.y, 1);
  }

  /** Animates something in the air, and then destroys it. */
  #briefly(
    object: Phaser.GameObjects.GameObject,
    ms: number,
    draw: (progress: number) => void,
    layer = this.#layers.air,
  ): void {
    layer.add(object);
    animate(this.#scene, ms, (progress) => (progress < 1 ? draw(progress) : object.destroy()));
  }

  #blast(at: Vector, radius: number): void {
    const fireball = new Sprite(this.#scene, this.motion().flashes ? 'fire' : 'soot', at);
    this.#briefly(fireball, 240, (progress) =>
      fireball.magnify((radius / 15) * (0.6 + 0.4 * progress)).setAlpha(1 - progress ** 2),
    );
    this.#ripple(at, radius / RING_RADIUS);
    this.explode(at, 1.5);
  }

  #arc(from: Vector, to: Vector): void {
    const [steps, sideways] = [Math.ceil(distance(from, to) / 16) + 1, across(directionTo(from, to))];
    const corners = Array.from({ length: steps + 1 }, (_, step) =>
      add(
        add(from, subtract(to, from), step / steps),
        sideways,
        step % steps === 0 ? 0 : (-1) ** step * Phaser.Math.Between(3, 10),
      ),
    );
    const pen = this.#scene.add.graphics();
    strokeLine(pen.lineStyle(7, hex(COLOURS.gold)), corners);
    strokeLine(pen.lineStyle(3, 0xffffff), corners);
    this.#briefly(pen, 320, (progress) => pen.setAlpha(1 - progress ** 2));
  }

  #flash(at: Vector, direction: Vector): void {
    this.burst(at, { smoke: 2 });
    if (!this.motion().flashes) return;

    const flash = new Sprite(this.#scene, 'flash', at).face(direction);
    this.#briefly(flash, 80, (progress) => flash.magnify(1.2 - progress * 0.6));
  }

  #ripple(at: Vector, size: number): void {
    const ring = new Sprite(this.#scene, 'ring', at);
    this.#briefly(ring, 260, (progress) => ring.magnify(size * Math.sqrt(progress)).setAlpha(1 - progress));
  }

  #float(at: Vector, words: string, { size, ms } = { size: 24, ms: 800 }): void {
    const camera = this.camera();
    const [{ x, y }, { area, screen, zoom }] = [camera.show(at), camera];
    const text = addLabel(this.#scene, words, { x, y, size: legible(size, screen, zoom), colour: COLOURS.gold });
    const margin = text.width / 2 + 8;
    text.setX(Phaser.Math.Clamp(x, area.x + margin, area.x + area.width - margin));

    const rise = (progress: number): unknown => text.setY(y - 32 * Math.sqrt(progress)).setAlpha(1 - progress ** 4);
    this.#briefly(text, ms, rise, this.#layers.all);
  }

  #shake(reach: number): void {
    if (!this.motion().shake) return;

    animate(this.#scene, 220, (progress) => {
      const jolt = (): number => Math.round(Phaser.Math.FloatBetween(-reach, reach) * (1 - progress));
      this.#layers.all.setPosition(jolt(), jolt());
    });
  }
}
