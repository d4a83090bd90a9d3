import type Phaser from 'phaser';
import { TANK_KINDS } from '../../../src/game/world/tank-kinds.ts';
import { ESCORTED_WITHIN, isEscorted, truckRouteOf } from '../../../src/game/world/truck.ts';
import { add, type Vector } from '../../../src/game/world/vector.ts';
import type { Ally, World } from '../../../src/game/world/world.ts';
import { COLOURS, hex } from '../colours.ts';
import { Sprite } from '../sprites.ts';
import type { ArenaCamera } from './arena-camera.ts';
import { blendedPosition, TILE, tilesToPixels } from './arena-space.ts';
import type { Effects, Layers } from './effects.ts';
import { type Graphics, INK } from './pen.ts';
import { waymarksOf } from './truck-route.ts';

/** In the arena's pixels. */
const PIP = { width: 8, height: 7 };
const DASHES = 24;
const SMOKES_EVERY_TICKS = 14;

function damageOf({ kind, health }: Ally): number {
  return 1 - health / TANK_KINDS[kind].health;
}

/** All round a base or a truck, which is itself drawn as a tank: its health, its damage, and a truck's route and ring. */
export class AllyView {
  readonly #ring: Graphics;
  readonly #pips: Graphics;
  readonly #cracks: Sprite;
  readonly #wreck: Phaser.GameObjects.Container;
  readonly #waymarks: readonly { sprite: Sprite; steps: number }[];
  readonly #stepsFrom: ((point: Vector) => number) | undefined;

  constructor(scene: Phaser.Scene, { floor, air }: Omit<Layers, 'all'>, { level: { layout } }: World, { kind }: Ally) {
    const size = TANK_KINDS[kind].radius / TANK_KINDS.truck.radius;
    this.#stepsFrom = kind === 'truck' ? truckRouteOf(layout).stepsFrom : undefined;
    this.#waymarks = (kind === 'truck' ? waymarksOf(layout) : []).map(({ at, heading, steps }) => ({
      sprite: new Sprite(scene, 'waymark', tilesToPixels(at)).face(heading).magnify(1.15).setAlpha(0.85),
      steps,
    }));
    this.#ring = scene.add.graphics();
    this.#pips = scene.add.graphics();
    this.#cracks = new Sprite(scene, 'cracks').magnify(0.75 * size);
    this.#wreck = scene.add.container(0, 0, [
      new Sprite(scene, `${kind}-hull`).setAlpha(0.7),
      new Sprite(scene, 'scorch').magnify(0.8 * size),
      new Sprite(scene, 'cracks').magnify(size),
    ]);
    floor.add([...this.#waymarks.map(({ sprite }) => sprite), this.#ring, this.#wreck]);
    air.add([this.#cracks, this.#pips]);
  }

  draw(world: World, ally: Ally, { camera, blend }: { camera: ArenaCamera; blend: number }): void {
    const [at, isWhole] = [blendedPosition(ally, blend), ally.health > 0];
    const rotation = ally.kind === 'base' ? camera.upright : Math.atan2(ally.hull.y, ally.hull.x);
    this.#wreck.setVisible(!isWhole).copyPosition(at).setRotation(rotation);
    this.#cracks
      .setVisible(isWhole)
      .setAlpha(Math.min(1.5 * damageOf(ally), 1))
      .moveTo(at)
      .setRotation(rotation);
    this.#drawHealth(ally, at, camera);
    if (!this.#stepsFrom) return;

    const stepsLeft = this.#stepsFrom(ally.at);
    for (const { sprite, steps } of this.#waymarks) sprite.setVisible(steps < stepsLeft);
    this.#ring.clear().copyPosition(at);
    if (isWhole && world.outcome === 'undecided') this.#drawRing(isEscorted(world, ally));
  }

  #drawHealth({ kind, health }: Ally, at: Vector, camera: ArenaCamera): void {
    const { health: most, radius } = TANK_KINDS[kind];
    const left = (-most * PIP.width) / 2;
    const pen = this.#pips
      .clear()
      .setVisible(health > 0)
      .copyPosition(add(at, camera.directionOf({ x: 0, y: -radius * TILE - 16 })))
      .setRotation(camera.upright);

    pen.fillStyle(INK).fillRect(left - 1, -2, most * PIP.width + 2, PIP.height + 4);
    for (let pip = 0; pip < most; pip++)
      pen
        .fillStyle(hex(pip >= health ? COLOURS.steel : 3 * health > most ? COLOURS.green : COLOURS.gold))
        .fillRect(left + pip * PIP.width + 1, 0, PIP.width - 2, PIP.height);
  }

  /** Whole while a player is inside it, and broken while it waits for one. */
  #drawRing(isClosed: boolean): void {
    const [pen, radius] = [this.#ring, ESCORTED_WITHIN * TILE];
    if (isClosed) {
      pen.lineStyle(6, 0x2557b8, 0.3).strokeCircle(0, 0, radius);
      pen.lineStyle(2.5, 0xffffff, 0.7).strokeCircle(0, 0, radius);
      return;
    }
    for (let dash = 0; dash < DASHES; dash++) {
      const [from, to] = [(2 * Math.PI * dash) / DASHES, (2 * Math.PI * (dash + 0.55)) / DASHES];
      pen.lineStyle(8, INK, 0.6).beginPath().arc(0, 0, radius, from, to).strokePath();
      pen.lineStyle(4, hex(COLOURS.gold)).strokePath();
    }
  }
}

/** A base or a truck smokes once it is half destroyed, and burns near the end. For one tick. */
export function feedSmoke(effects: Effects, { ally, tick }: World): void {
  if (ally && damageOf(ally) >= 0.5 && tick % SMOKES_EVERY_TICKS === 0)
    effects.burst(tilesToPixels(ally.at), { soot: 1, flame: Number(ally.health <= 2) });
}
