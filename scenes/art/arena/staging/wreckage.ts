import type Phaser from 'phaser';
import { isBoss, type TankKind } from '../../../../src/game/world/tank-kinds.ts';
import { add, type Vector } from '../../../../src/game/world/vector.ts';
import { animate } from '../../animate.ts';
import { drawCopy } from '../../canvas/copies.ts';
import { drawOnCanvasBy } from '../../canvas/quick-canvas.ts';
import { Sprite } from '../../sprites.ts';
import { tilesToPixels } from '../arena-space.ts';
import type { Effects, Layers } from '../effects.ts';
import { ViewList } from '../view-list.ts';

const MOST_CRATERS = 16;
const FLIGHT_MS = 650;
/** A boss shakes for so long before it goes up. */
const SHUDDER_MS = 900;

interface Crater {
  readonly at: Vector;
  readonly size: number;
  readonly tick: number;
}

/** A destroyed enemy's hull is thrown into the air, and its crater stays. */
export class Wreckage {
  readonly #scene: Phaser.Scene;
  readonly #air: Phaser.GameObjects.Container;
  readonly #effects: Effects;
  readonly #views: ViewList<Crater, { object: Sprite }>;
  #craters: readonly Crater[] = [];

  constructor(scene: Phaser.Scene, { floor, air }: Layers, effects: Effects) {
    this.#scene = scene;
    this.#air = air;
    this.#effects = effects;
    const layer = scene.add.container();
    floor.addAt(layer, 0);
    this.#views = new ViewList(layer, ({ at, size, tick }) => ({
      object: drawOnCanvasBy(new Sprite(scene, 'crater', at), drawCopy)
        .magnify(size)
        .setRotation(tick)
        .setAlpha(0.3),
    }));
  }

  add({ kind, at: place, hull }: { kind: TankKind; at: Vector; hull: Vector }, tick: number): void {
    const at = tilesToPixels(place);
    this.#craters = [...this.#craters, { at, size: isBoss(kind) ? 2.2 : 1, tick }].slice(-MOST_CRATERS);
    if (!this.#effects.motion().shake) return;

    const sprite = new Sprite(this.#scene, `${kind}-hull`, at);
    const [waitMs, side] = [isBoss(kind) ? SHUDDER_MS : 0, tick % 2 === 0 ? 1 : -1];
    this.#air.addAt(sprite, 0);

    animate(this.#scene, waitMs + FLIGHT_MS, (progress) => {
      const ms = progress * (waitMs + FLIGHT_MS);
      const flown = Math.max(ms - waitMs, 0) / FLIGHT_MS;
      const height = 4 * flown * (1 - flown);
      const shudder = flown > 0 ? 0 : 3 * Math.sin(ms / 12);
      sprite
        .moveTo(add(at, this.#effects.camera().directionOf({ x: side * 44 * flown + shudder, y: -52 * height })))
        .magnify(1 + 0.5 * height - 0.4 * flown)
        .setRotation(Math.atan2(hull.y, hull.x) + side * 9 * flown)
        .setAlpha(1 - flown ** 3);
      if (progress === 1) sprite.destroy();
    });
  }

  /** Winding back takes away those that are yet to be made. */
  draw(tick: number): void {
    this.#craters = this.#craters.filter((crater) => crater.tick <= tick);
    this.#views.sync(this.#craters);
  }
}
