import Phaser from 'phaser';
import type { Vector } from '../../src/game/world/vector.ts';
import { type Area, addTexture } from './painting.ts';
import { densityOf } from './screen.ts';
import { SPRITES, type SpriteName } from './sprite-names.ts';
import { layOutSheet, type Sheet } from './sprite-sheet.ts';

const SHEET = 'sprite sheet';
/** These are also shown as portraits, several times their size in play. */
const PORTRAITS: readonly SpriteName[] = ['wreck', 'scorch', 'medal-bronze', 'medal-silver', 'medal-gold'];

/** Sprites are baked once, and keep this density if the window's changes. */
let bakedDensity: number | undefined;

/** Texture pixels to a screen unit: twice what the canvas has, so that edges stay crisp at any angle. */
function sharpness(scene: Phaser.Scene, name: SpriteName): number {
  bakedDensity ??= Math.min(densityOf(scene), 2);
  return bakedDensity * (PORTRAITS.includes(name) ? 3 : 2);
}

function sheetFor(scene: Phaser.Scene): Sheet {
  return layOutSheet((name) => sharpness(scene, name));
}

function sourceOf(scene: Phaser.Scene, key: string): HTMLImageElement | HTMLCanvasElement {
  const source = scene.textures.get(key).getSourceImage();
  if (source instanceof Phaser.GameObjects.RenderTexture) throw new Error(`"${key}" is not a picture.`);
  return source;
}

function hasSprites(scene: Phaser.Scene): boolean {
  return SPRITES.every((name) => scene.textures.exists(name));
}

export function loadSprites(scene: Phaser.Scene): void {
  if (hasSprites(scene)) return;

  const address = URL.createObjectURL(new Blob([sheetFor(scene).svg], { type: 'image/svg+xml' }));
  scene.load.image(SHEET, address);
  scene.events.once(Phaser.Scenes.Events.SHUTDOWN, () => URL.revokeObjectURL(address));
}

function copyOf(source: CanvasImageSource, { x, y, width, height }: Area): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.drawImage(source, x, y, width, height, 0, 0, width, height);
  return canvas;
}

/** Turns the loaded drawings into pixels once. The Canvas renderer would trace each anew on every frame. */
export function bakeSprites(scene: Phaser.Scene): void {
  if (hasSprites(scene)) return;

  const drawing = sourceOf(scene, SHEET);
  const pixels = copyOf(drawing, { x: 0, y: 0, width: drawing.width, height: drawing.height });
  for (const [name, cell] of sheetFor(scene).cells) {
    if (!scene.textures.exists(name)) addTexture(scene, name, copyOf(pixels, cell));
  }
  scene.textures.remove(SHEET);
}

/** The scale at which a sprite has the size that it was drawn at. */
export function naturalScale(scene: Phaser.Scene, name: SpriteName): number {
  return 1 / sharpness(scene, name);
}

export class Sprite extends Phaser.GameObjects.Image {
  readonly #naturalScale: number;

  constructor(scene: Phaser.Scene, name: SpriteName, { x, y }: Vector = { x: 0, y: 0 }) {
    super(scene, x, y, name);
    this.#naturalScale = naturalScale(scene, name);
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
export function stamp(
  pen: CanvasRenderingContext2D,
  sprite: { scene: Phaser.Scene; name: SpriteName; at: Vector; size: number },
): void {
  const source = sourceOf(sprite.scene, sprite.name);
  const scale = naturalScale(sprite.scene, sprite.name) * sprite.size;
  const [width, height] = [source.width * scale, source.height * scale];
  pen.drawImage(source, sprite.at.x - width / 2, sprite.at.y - height / 2, width, height);
}
