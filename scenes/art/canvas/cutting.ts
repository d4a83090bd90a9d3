import type Phaser from 'phaser';
import type { Area } from '../screen.ts';

export type Renderer = Phaser.Renderer.Canvas.CanvasRenderer;
export type Camera = Phaser.Cameras.Scene2D.Camera;
export type Matrix = Phaser.GameObjects.Components.TransformMatrix;

export type Picture = HTMLCanvasElement | HTMLImageElement;

/** As `setTransform` takes it: `a` to `d` turn and scale, and `e` and `f` move. */
export type Transform = Readonly<Pick<DOMMatrix, 'a' | 'b' | 'c' | 'd' | 'e' | 'f'>>;

/** A part of a picture, and the transform that takes it, from its own top left corner, to the canvas's pixels. */
export interface Cutting extends Area, Transform {
  readonly picture: Picture;
}

const ROUNDING = 1e-5;

interface Placed {
  readonly x: number;
  readonly y: number;
  readonly rotation: number;
  readonly scaleX: number;
  readonly scaleY: number;
}

export function product(outer: Transform, { a, b, c, d, e, f }: Transform): Transform {
  return {
    a: outer.a * a + outer.c * b,
    b: outer.b * a + outer.d * b,
    c: outer.a * c + outer.c * d,
    d: outer.b * c + outer.d * d,
    e: outer.a * e + outer.c * f + outer.e,
    f: outer.b * e + outer.d * f + outer.f,
  };
}

export function transformOf({ x, y, rotation, scaleX, scaleY }: Placed): Transform {
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  return { a: cos * scaleX, b: sin * scaleX, c: -sin * scaleY, d: cos * scaleY, e: x, f: y };
}

/** From what a container holds to the canvas's pixels. The game's cameras never scroll: its containers do. */
export function viewOf(camera: Camera, parent: Matrix | undefined): Transform {
  return parent ? product(camera.matrixCombined, parent) : camera.matrixCombined;
}

/** `transform` is that of the point `origin` of the picture. */
export function cuttingOf(
  picture: Picture,
  { x, y, width, height }: Area,
  { a, b, c, d, e, f }: Transform,
  origin: { x: number; y: number },
): Cutting {
  const left = x - origin.x;
  const top = y - origin.y;
  return { picture, x, y, width, height, a, b, c, d, e: a * left + c * top + e, f: b * left + d * top + f };
}

/** The least area of the canvas that holds it. */
export function boundsOf({ width, height, a, b, c, d, e, f }: Cutting): Area {
  return {
    x: e + Math.min(a * width, 0) + Math.min(c * height, 0),
    y: f + Math.min(b * width, 0) + Math.min(d * height, 0),
    width: Math.abs(a * width) + Math.abs(c * height),
    height: Math.abs(b * width) + Math.abs(d * height),
  };
}

export function isSeen(cutting: Cutting, canvas: Renderer): boolean {
  const { x, y, width, height } = boundsOf(cutting);
  return x < canvas.width && y < canvas.height && x + width > 0 && y + height > 0;
}

export function drawCutting(pen: CanvasRenderingContext2D, cutting: Cutting): void {
  const { picture, x, y, width, height, a, b, c, d, e, f } = cutting;
  // Two turns that undo each other leave a little over, and any turn at all is slow.
  const isStraight = Math.abs(b) + Math.abs(c) < ROUNDING;
  pen.setTransform(a, isStraight ? 0 : b, isStraight ? 0 : c, d, e, f);
  pen.drawImage(picture, x, y, width, height, 0, 0, width, height);
}

/** Pixel for pixel, which is several times quicker than with any turn, scale or fraction of a pixel. */
export function copy(pen: CanvasRenderingContext2D, picture: CanvasImageSource, x: number, y: number): void {
  pen.setTransform(1, 0, 0, 1, 0, 0);
  pen.drawImage(picture, x, y);
}
