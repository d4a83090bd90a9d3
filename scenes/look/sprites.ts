import Phaser from 'phaser';
import type { Vector } from '../../src/game/world/vector.ts';
import { densityOf } from './screen.ts';

/** The drawings in `assets/sprites`. Each is centred on its pivot, and those that turn face right. */
const SPRITES = [
  'barrier',
  'bomb',
  'bubble',
  'bulwark-hull',
  'bulwark-turret',
  'butt',
  'cactus',
  'chaser-hull',
  'citadel-hull',
  'citadel-turret',
  'crate',
  'dark-tree',
  'dead-tree',
  'dot',
  'enemy-shell',
  'engine',
  'ferry',
  'fire',
  'flag',
  'flash',
  'fortress',
  'freeze',
  'frost',
  'gunner-hull',
  'gunner-turret',
  'harvester-hull',
  'heart',
  'igloo',
  'lock',
  'lurker-hull',
  'lurker-turret',
  'marshal-hull',
  'marshal-turret',
  'medal-bronze',
  'medal-gold',
  'medal-silver',
  'medal',
  'mesa',
  'mine',
  'miner-hull',
  'mortar-hull',
  'mortar-turret',
  'mound',
  'mountain',
  'mushroom',
  'pad',
  'patroller-hull',
  'patroller-turret',
  'pine',
  'player-hull',
  'player-mine',
  'player-shell',
  'player-turret',
  'pyramid',
  'rapid',
  'reticle',
  'ring',
  'sails',
  'scarab-hull',
  'scarab-turret',
  'scorch',
  'scrap',
  'sentry-hull',
  'sentry-turret',
  'shadow',
  'shield',
  'smoke',
  'sniper-hull',
  'sniper-turret',
  'snow-mountain',
  'snow-pine',
  'snowman',
  'soot',
  'spark',
  'splinter',
  'spread',
  'star',
  'target-hull',
  'tent',
  'thicket',
  'tread',
  'tree',
  'warning',
  'windmill',
  'wreck',
] as const;

export type SpriteName = (typeof SPRITES)[number];

/** These are also shown as portraits, several times their size in play. */
const PORTRAITS: readonly SpriteName[] = ['wreck', 'scorch', 'medal-bronze', 'medal-silver', 'medal-gold'];

/** Texture pixels to a screen unit: twice what the canvas has, so that edges stay crisp at any angle. */
function sharpness(scene: Phaser.Scene, name: SpriteName): number {
  return densityOf(scene) * (PORTRAITS.includes(name) ? 3 : 2);
}

function missingSprites(scene: Phaser.Scene): SpriteName[] {
  return SPRITES.filter((name) => !scene.textures.exists(name));
}

export function loadSprites(scene: Phaser.Scene): void {
  for (const name of missingSprites(scene)) {
    const { href } = new URL(`../../assets/sprites/${name}.svg`, import.meta.url);
    scene.load.svg(`${name}.svg`, href, { scale: sharpness(scene, name) });
  }
}

function sourceOf(scene: Phaser.Scene, key: string): HTMLImageElement | HTMLCanvasElement {
  const source = scene.textures.get(key).getSourceImage();
  if (source instanceof Phaser.GameObjects.RenderTexture) throw new Error(`"${key}" is not a picture.`);
  return source;
}

/** Turns the loaded drawings into pixels once. The Canvas renderer would trace each anew on every frame. */
export function bakeSprites(scene: Phaser.Scene): void {
  for (const name of missingSprites(scene)) {
    const drawing = sourceOf(scene, `${name}.svg`);
    const canvas = Object.assign(document.createElement('canvas'), { width: drawing.width, height: drawing.height });
    canvas.getContext('2d')?.drawImage(drawing, 0, 0);

    scene.textures.addCanvas(name, canvas);
    scene.textures.remove(`${name}.svg`);
  }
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
