import type Phaser from 'phaser';
import { TANK_KINDS, type TankKind } from '../../src/game/world/tank-kinds.ts';
import { ticks } from '../../src/game/world/time.ts';
import { distance, scale, type Vector } from '../../src/game/world/vector.ts';
import type { Tank, World } from '../../src/game/world/world.ts';
import { Sprite, type SpriteName } from '../look/sprites.ts';
import { blendedPosition } from './arena-space.ts';
import type { Effects } from './effects.ts';

const PARTS: Readonly<Record<TankKind, { hull: SpriteName; turret?: SpriteName; hasTracks: boolean }>> = {
  player: { hull: 'player-hull', turret: 'player-turret', hasTracks: true },
  chaser: { hull: 'chaser-hull', hasTracks: true },
  sentry: { hull: 'sentry-hull', turret: 'sentry-turret', hasTracks: false },
  gunner: { hull: 'gunner-hull', turret: 'gunner-turret', hasTracks: true },
  target: { hull: 'target-hull', hasTracks: false },
};

/** In screen units. */
const RECOIL = 6;
const TREAD_SPACING = 11;
const RECOIL_TICKS = 10;
const BLINK_TICKS = 6;
/** An enemy blinks for this long before it wakes. */
const WAKING_TICKS = 48;

export class TankView {
  readonly object: Phaser.GameObjects.Container;
  readonly #tank: Tank;
  readonly #effects: Effects;
  readonly #hull: Sprite;
  readonly #turret: Sprite | undefined;
  #lastTread: Vector;

  constructor(scene: Phaser.Scene, tank: Tank, effects: Effects) {
    const { hull, turret } = PARTS[tank.kind];
    this.#tank = tank;
    this.#effects = effects;
    this.#lastTread = blendedPosition(tank, 1);

    const shadow = new Sprite(scene, 'shadow', { x: 3, y: 5 });
    this.#hull = new Sprite(scene, hull);
    this.#turret = turret && new Sprite(scene, turret);
    this.object = scene.add.container(0, 0, [shadow, this.#hull, ...(this.#turret ? [this.#turret] : [])]);
  }

  draw(world: World, blend: number): void {
    const tank = this.#tank;
    const at = blendedPosition(tank, blend);
    const ticksToWake = tank.wakesAt - world.tick;
    const isBlinking = ticksToWake > 0 && ticksToWake < WAKING_TICKS && Math.floor(ticksToWake / BLINK_TICKS) % 2 === 1;

    this.object.setPosition(at.x, at.y).setAlpha(isBlinking ? 0.55 : 1);
    if (tank.kind !== 'target') this.#hull.face(tank.hull);
    this.#turret?.face(tank.turret).moveTo(scale(tank.turret, -RECOIL * this.#recoil(world)));

    if (PARTS[tank.kind].hasTracks && distance(at, this.#lastTread) > TREAD_SPACING) {
      this.#lastTread = at;
      this.#effects.leaveTread(at, tank.hull);
    }
  }

  /** From 1 at the moment of firing down to 0. */
  #recoil(world: World): number {
    const { gun } = TANK_KINDS[this.#tank.kind];
    if (!gun || this.#tank.reloadedAt === 0) return 0;

    const firedAt = this.#tank.reloadedAt - ticks(gun.reloadSeconds);
    return Math.max(1 - (world.tick - firedAt) / RECOIL_TICKS, 0);
  }
}
