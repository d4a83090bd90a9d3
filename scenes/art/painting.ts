import Phaser from 'phaser';
import { LEAST_SCREEN } from '../../src/game/screen-size.ts';
import type { Vector } from '../../src/game/world/vector.ts';
import { backdropAt } from './canvas/backdrop.ts';
import { drawOnCanvasBy } from './canvas/quick-canvas.ts';
import { type Area, screenOf } from './screen.ts';
import { type Marks, RIPPLES } from './themes.ts';

export type Pen = CanvasRenderingContext2D;

/** In pixels. Every GPU takes a texture of this size. */
const LONGEST_SIDE = 4096;
/** 16 MB: four screens of 1280 by 720, or seventeen beside the inspector. */
const MOST_PIXELS_KEPT = 4_000_000;
const ROUNDING = 1e-6;

/** Chance for one painting. It falls the same way every time. */
export class PaintRandom extends Phaser.Math.RandomDataGenerator {
  readonly area: Area;

  constructor(area: Area) {
    super(['finite front']);
    this.area = area;
  }
}

/** As a plain image source: `addCanvas` would read every pixel back. */
function addTexture({ textures }: Pick<Phaser.Scene, 'textures'>, key: string, canvas: HTMLCanvasElement): void {
  textures.create(key, canvas)?.add('__BASE', 0, 0, 0, canvas.width, canvas.height);
}

/** Returns the key, of a texture that is made at its first use and lasts as long as the game. */
export function lazyTexture(scene: Phaser.Scene, key: string, draw: () => HTMLCanvasElement): string {
  if (!scene.textures.exists(key)) addTexture(scene, key, draw());
  return key;
}

export type Paint = (pen: Pen, random: PaintRandom) => void;

export function canvasOf(paint: Paint, area: Area, density: number): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.ceil(area.width * density - ROUNDING),
    height: Math.ceil(area.height * density - ROUNDING),
  });
  const pen = canvas.getContext('2d', { alpha: false });
  if (!pen) throw new Error('The browser gave no canvas to paint on.');

  pen.scale(density, density);
  pen.translate(-area.x, -area.y);
  pen.lineCap = 'round';
  pen.lineJoin = 'round';
  paint(pen, new PaintRandom(area));
  return canvas;
}

/** From the longest unused to the latest. */
const kept = new Map<string, HTMLCanvasElement>();

/** Painting is most of what it takes to start a scene, and a restart or a seek starts the same one again. */
function keptOr(key: string, paint: () => HTMLCanvasElement): HTMLCanvasElement {
  const canvas = kept.get(key) ?? paint();
  kept.delete(key);
  kept.set(key, canvas);

  let pixels = [...kept.values()].reduce((sum, { width, height }) => sum + width * height, 0);
  for (const [old, { width, height }] of kept) {
    if (pixels <= MOST_PIXELS_KEPT || old === key) break;
    kept.delete(old);
    pixels -= width * height;
  }
  return canvas;
}

/** A picture that is painted once for each shape of the window. It ends with the scene. */
export class Painting {
  readonly image: Phaser.GameObjects.Image;
  readonly #scene: Phaser.Scene;
  readonly #key = `painting ${Phaser.Utils.String.UUID()}`;

  constructor(scene: Phaser.Scene) {
    this.#scene = scene;
    this.image = scene.add.image(0, 0, '__DEFAULT');
    scene.events.once(Phaser.Scenes.Events.SHUTDOWN, () => this.#forget());
  }

  /** `zoom` is the scale that it will be seen at. With `subject`, which must tell all that `paint` depends on, it is kept for next time. */
  paint({ area, zoom }: { area: Area; zoom: number }, paint: Paint, subject?: unknown): void {
    const wanted = screenOf(this.#scene).density * zoom;
    const density = Math.min(wanted, LONGEST_SIDE / Math.max(area.width, area.height));
    const fresh = (): HTMLCanvasElement => canvasOf(paint, area, density);
    const canvas = subject === undefined ? fresh() : keptOr(JSON.stringify([subject, area, density]), fresh);
    this.#forget();
    addTexture(this.#scene, this.#key, canvas);
    drawOnCanvasBy(this.image, backdropAt(wanted / density))
      .setTexture(this.#key)
      .setOrigin(0)
      .setPosition(area.x, area.y)
      .setScale(1 / density);
  }

  #forget(): void {
    const { textures } = this.#scene;
    if (textures.exists(this.#key)) textures.remove(this.#key);
  }
}

export function fill(pen: Pen, path: Path2D, colour: string): void {
  pen.fillStyle = colour;
  pen.fill(path);
}

export function stroke(pen: Pen, path: Path2D, colour: string, width: number): void {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.stroke(path);
}

export function disc(pen: Pen, { x, y }: Vector, radius: number, colour: string | CanvasGradient): void {
  pen.fillStyle = colour;
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fill();
}

/** A colour, without its alpha, that fades from a point to nothing. */
export function glowAt(pen: Pen, { x, y }: Vector, radius: number, colour: string): CanvasGradient {
  const glow = pen.createRadialGradient(x, y, 0, x, y, radius);
  for (const [step, alpha] of ['ff', 'd0', '78', '28', '00'].entries()) glow.addColorStop(step / 4, colour + alpha);
  return glow;
}

/** Paints with the origin at a point, and then puts the pen back as it was. */
export function from(pen: Pen, { x, y }: Vector, paint: () => void): void {
  pen.save();
  pen.translate(x, y);
  paint();
  pen.restore();
}

export function shifted(path: Path2D, x: number, y: number): Path2D {
  const copy = new Path2D();
  copy.addPath(path, { e: x, f: y });
  return copy;
}

export function within(pen: Pen, path: Path2D, paint: () => void): void {
  pen.save();
  pen.clip(path);
  paint();
  pen.restore();
}

/** About so many points to a screenful, one to each cell of a grid, so that none crowd each other. */
export function scatter(random: PaintRandom, count: number): Vector[] {
  const cell = Math.sqrt((LEAST_SCREEN.width * LEAST_SCREEN.height) / count);
  const { area } = random;
  const columns = Math.ceil(area.width / cell);
  const jitter = (index: number): number => Math.round((index + random.frac() * 0.7) * cell);

  return Array.from({ length: columns * Math.ceil(area.height / cell) }, (_, index) => ({
    x: area.x + jitter(index % columns),
    y: area.y + jitter(Math.floor(index / columns)),
  }));
}

/** So many copies of a small mark to a screenful, all over the painting. */
export function paintMarks(pen: Pen, random: PaintRandom, { path, colour, width, count }: Marks): void {
  const marks = scatter(random, count).map(({ x, y }) => `M${x} ${y}${path}`);
  stroke(pen, new Path2D(marks.join('')), colour, width);
}

export function paintRipples(pen: Pen, random: PaintRandom, count: number): void {
  paintMarks(pen, random, { ...RIPPLES, count });
}

/** Darkens a painting, most at the edges, so that words can stand on it. */
export function paintShade(pen: Pen, { x, y, width, height }: Area, colours: { middle: string; edge: string }): void {
  const [middleX, middleY] = [x + width / 2, y + height / 2];
  const shade = pen.createRadialGradient(
    middleX,
    middleY,
    Math.min(width, height) / 4,
    middleX,
    middleY,
    Math.hypot(width, height) * 0.52,
  );
  shade.addColorStop(0, colours.middle);
  shade.addColorStop(1, colours.edge);
  pen.fillStyle = shade;
  pen.fillRect(x, y, width, height);
}
