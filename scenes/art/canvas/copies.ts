import { boundsOf, type Cutting, copy, drawCutting, type Picture } from './cutting.ts';
import type { DrawCutting } from './quick-canvas.ts';

/** In pixels, and too little to see. */
const NEARLY = 0.01;
/** In pixels. */
const LONGEST_SIDE = 1024;
/** Four lengths, in half pixels and with a sign, are the digits of a key that a number holds exactly. */
const BASE = 4 * LONGEST_SIDE;
/** Of the copies of one picture: 4 MB. */
const MOST_PIXELS = 1_000_000;
/** What a shape counts as until it has a copy, so that those cannot pile up either. */
const PIXELS_OF_A_NOTE = 500;

interface Copies {
  /** `null` for a shape that has been asked for only once. */
  readonly byShape: Map<number, HTMLCanvasElement | null>;
  pixels: number;
}

const kept = new WeakMap<Picture, Copies>();

/** Away from zero, so that copies on neighbouring tiles leave no gap. */
function wholeOf(pixels: number): number {
  return Math.sign(pixels) * Math.ceil(Math.abs(pixels) - NEARLY);
}

function halvesOf(pixels: number): number {
  return Math.round(2 * pixels) / 2;
}

function canvasWith(cutting: Cutting): HTMLCanvasElement {
  const { x, y, width, height } = boundsOf(cutting);
  const canvas = Object.assign(document.createElement('canvas'), {
    width: wholeOf(width),
    height: wholeOf(height),
  });
  const pen = canvas.getContext('2d');
  if (pen)
    drawCutting(pen, {
      ...cutting,
      e: cutting.e - x + (canvas.width - width) / 2,
      f: cutting.f - y + (canvas.height - height) / 2,
    });
  return canvas;
}

/** The whole picture, turned and scaled like the cutting, to within a pixel. None if it is not worth keeping. */
function copyFor({ picture, a, b, c, d }: Cutting, isStraight: boolean): HTMLCanvasElement | undefined {
  const { width, height } = picture;
  const round = isStraight ? wholeOf : halvesOf;
  const [topX, topY, leftX, leftY] = [round(a * width), round(b * width), round(c * height), round(d * height)];
  const isTooLarge = Math.max(Math.abs(topX), Math.abs(topY), Math.abs(leftX), Math.abs(leftY)) >= LONGEST_SIDE;
  if (isTooLarge || topX * leftY === topY * leftX) return undefined;

  const shape = ((topX * BASE + topY) * BASE + leftX) * BASE + leftY;
  let copies = kept.get(picture);
  const known = copies?.byShape.get(shape);
  if (known) return known;

  if (!copies || copies.pixels > MOST_PIXELS) copies = { byShape: new Map(), pixels: 0 };
  const sides = { a: topX / width, b: topY / width, c: leftX / height, d: leftY / height };
  const canvas = known === null ? canvasWith({ picture, x: 0, y: 0, width, height, ...sides, e: 0, f: 0 }) : null;
  copies.byShape.set(shape, canvas);
  copies.pixels += canvas ? canvas.width * canvas.height : PIXELS_OF_A_NOTE;
  kept.set(picture, copies);
  return canvas ?? undefined;
}

/**
 * For what lies still, or is too soft or too brief for half a pixel to show. Its picture is turned and scaled once for each
 * shape, and that is copied to the nearest pixel.
 */
export const drawCopy: DrawCutting = (pen, cutting) => {
  const { picture, x, y, width, height, a, b, c, d, e, f } = cutting;
  const isStraight = Math.min(Math.abs(a), Math.abs(b)) * picture.width < NEARLY;
  const isCropped = width < picture.width || height < picture.height;
  const canvas = isCropped && !isStraight ? undefined : copyFor(cutting, isStraight);
  if (!canvas) return drawCutting(pen, cutting);

  const [toMiddleX, toMiddleY] = [picture.width / 2 - x, picture.height / 2 - y];
  const left = Math.round(e + a * toMiddleX + c * toMiddleY - canvas.width / 2);
  const top = Math.round(f + b * toMiddleX + d * toMiddleY - canvas.height / 2);
  if (!isCropped) return copy(pen, canvas, left, top);

  const seen = boundsOf(cutting);
  const [seenX, seenY, seenWidth, seenHeight] = [
    Math.round(seen.x),
    Math.round(seen.y),
    wholeOf(seen.width),
    wholeOf(seen.height),
  ];
  pen.setTransform(1, 0, 0, 1, 0, 0);
  pen.drawImage(canvas, seenX - left, seenY - top, seenWidth, seenHeight, seenX, seenY, seenWidth, seenHeight);
};
