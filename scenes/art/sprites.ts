import Phaser from 'phaser';
import type { Vector } from '../../src/game/world/vector.ts';
import { sharpnessOf, spritePicture } from './draw-sprites.ts';
import { lazyTexture } from './painting.ts';
import type { SpriteName } from './sprite-names.ts';

/** The key of a sprite's texture, which is made if this is its first use. */
export function textureOf(scene: Phaser.Scene, name: SpriteName): string {
  return lazyTexture(scene, name, () => spritePicture(name));
}

/** The scale at which a sprite has the size that it was drawn at. */
export function naturalScale(name: SpriteName): number {
  return 1 / sharpnessOf(name);
}

export class Sprite extends Phaser.GameObjects.Image {
  readonly #naturalScale: number;

  constructor(scene: Phaser.Scene, name: SpriteName, { x, y }: Vector = { x: 0, y: 0 }) {
    super(scene, x, y, textureOf(scene, name));
    this.#naturalScale = naturalScale(name);
    scene.add.existing(this.magnify(1));
  }

  /** Sets the size, as a multiple of the size that it was drawn at. */
  magnify(times: number): this {
    return this.setScale(this.#naturalScale * times);
  }

  moveTo({ x, y }: Vector): this {
    return this.setPosition(x, y);
  }

  face({ x, y }: Vector): this {
    return this.setRotation(Math.atan2(y, x));
  }
}

/** Draws a sprite into a painting, centred on a point. */
export function stamp(pen: CanvasRenderingContext2D, sprite: { name: SpriteName; at: Vector; size: number }): void {
  const source = spritePicture(sprite.name);
  const scale = naturalScale(sprite.name) * sprite.size;
  const [width, height] = [source.width * scale, source.height * scale];
  pen.drawImage(source, sprite.at.x - width / 2, sprite.at.y - height / 2, width, height);
}
