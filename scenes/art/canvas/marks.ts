import { boundsOf, type Cutting, copy, drawCutting, product, transformOf } from './cutting.ts';
import type { DrawCutting } from './quick-canvas.ts';

/** To a full turn. */
const ANGLES = 128;
const MOST_KEPT = 200;

/** A mark on a canvas of its own, with its middle in the middle. */
interface Turned {
  readonly canvas: HTMLCanvasElement;
  readonly scale: number;
}

/** By picture, and then by angle and rough size. */
const kept = new WeakMap<CanvasImageSource, Map<number, Turned>>();

function turn(cutting: Cutting, rotation: number, scale: number): Turned {
  const toMiddle = { a: 1, b: 0, c: 0, d: 1, e: -cutting.width / 2, f: -cutting.height / 2 };
  const turned = {
    ...cutting,
    ...product(transformOf({ x: 0, y: 0, rotation, scaleX: scale, scaleY: scale }), toMiddle),
  };
  const bounds = boundsOf(turned);
  const [width, height] = [2 * Math.ceil(bounds.width / 2), 2 * Math.ceil(bounds.height / 2)];

  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const pen = canvas.getContext('2d');
  if (pen) drawCutting(pen, { ...turned, e: turned.e + width / 2, f: turned.f + height / 2 });
  return { canvas, scale };
}

/**
 * For a faint mark that lies still on the floor at any angle. Without a GPU, a turned picture takes seven times as long
 * as a straight one, so each is turned once, and then copied to the nearest pixel.
 */
export const drawMark: DrawCutting = (pen, cutting) => {
  const { picture, width, height, a, b, c, d, e, f } = cutting;
  const [scale, angle] = [
    Math.sqrt(a * a + b * b),
    Math.round((ANGLES * Math.atan2(b, a)) / (2 * Math.PI)) & (ANGLES - 1),
  ];
  const key = ANGLES * Math.round(2 * Math.log2(scale)) + angle;

  const marks = kept.get(picture) ?? new Map<number, Turned>();
  let mark = marks.get(key);
  if (!mark) {
    if (marks.size >= MOST_KEPT) marks.clear();
    mark = turn(cutting, (2 * Math.PI * angle) / ANGLES, scale);
    kept.set(picture, marks.set(key, mark));
  }

  const [{ canvas }, times] = [mark, scale / mark.scale];
  const x = e + (a * width + c * height - times * canvas.width) / 2;
  const y = f + (b * width + d * height - times * canvas.height) / 2;
  if (Math.abs(times - 1) < 0.001) return copy(pen, canvas, Math.round(x), Math.round(y));
  pen.setTransform(times, 0, 0, times, x, y);
  pen.drawImage(canvas, 0, 0);
};
