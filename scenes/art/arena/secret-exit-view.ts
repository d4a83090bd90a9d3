import type Phaser from 'phaser';
import { add, distance, type Vector } from '../../../src/game/world/vector.ts';
import { livingPlayers, type World } from '../../../src/game/world/world.ts';
import { Sprite } from '../sprites.ts';
import { tilesToPixels } from './arena-space.ts';
import type { Effects, Layers } from './effects.ts';

const GLINT = { everyTicks: 200, ticks: 44, offset: { x: 9, y: -10 } };
/** In tiles: from here on in, the key shows more and more. */
const NOTICED_WITHIN = 3.5;

/** A glint now and then, which shows over a crate too, and a key that shows to a player who comes near. */
export class SecretExitView {
  readonly #at: Vector;
  readonly #key: Sprite;
  readonly #glint: Sprite;

  constructor(scene: Phaser.Scene, { floor, air }: Omit<Layers, 'all'>, at: Vector) {
    this.#at = at;
    this.#key = new Sprite(scene, 'secret-key', tilesToPixels(at)).magnify(0.8);
    this.#glint = new Sprite(scene, 'glint', add(tilesToPixels(at), GLINT.offset));
    floor.add(this.#key);
    air.add(this.#glint);
  }

  /** With flashes off, the glint is small and steady. */
  draw(world: World, blend: number, { camera, motion }: Effects): void {
    const nearest = Math.min(NOTICED_WITHIN, ...livingPlayers(world).map(({ at }) => distance(at, this.#at)));
    this.#key.setAlpha(Math.min(2 * (1 - nearest / NOTICED_WITHIN), 1)).setRotation(camera().upright);

    const progress = Math.min(((world.tick + blend) % GLINT.everyTicks) / GLINT.ticks, 1);
    if (motion().flashes) this.#glint.magnify(Math.sin(Math.PI * progress)).setRotation((progress * Math.PI) / 2);
    else this.#glint.magnify(0.45).setRotation(0);
  }
}
