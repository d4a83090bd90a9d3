import { boundsOf, type Cutting, copy, drawCutting, product } from './cutting.ts';
import type { DrawCutting } from './quick-canvas.ts';

/** In pixels, and too little to see. */
const NEARLY = 0.01;
/** A picture is worth keeping once it has been asked for so many times running. */
const LEAST_RUN = 3;

interface Repeat {
  last: Cutting;
  run: number;
  /** What `canvas` holds. */
  kept?: Cutting;
  readonly canvas: HTMLCanvasElement;
}

/** By picture, and then by which way it faces. */
const repeats = new WeakMap<CanvasImageSource, Repeat[]>();

/** Whether they differ only in their place. */
function areAlike(one: Cutting, other: Cutting): boolean {
  const apart = Math.hypot(one.a - other.a, one.b - other.b, one.c - other.c, one.d - other.d);
  return (
    one.x === other.x &&
    one.y === other.y &&
    one.width === other.width &&
    one.height === other.height &&
    apart * (one.width + one.height) < NEARLY
  );
}

function repeatOf(cutting: Cutting): Repeat {
  const ways = repeats.get(cutting.picture) ?? [];
  const way = Math.round(Math.atan2(cutting.b, cutting.a) / (Math.PI / 2)) & 3;
  repeats.set(cutting.picture, ways);
  ways[way] ??= { last: cutting, run: 0, canvas: document.createElement('canvas') };
  return ways[way];
}

/** It is stretched to whole pixels, so that copies on neighbouring tiles leave no gap. */
function fillWith(canvas: HTMLCanvasElement, cutting: Cutting): void {
  const { x, y, width, height } = boundsOf(cutting);
  Object.assign(canvas, { width: Math.ceil(width - NEARLY) || 1, height: Math.ceil(height - NEARLY) || 1 });
  const [a, d, pen] = [canvas.width / width, canvas.height / height, canvas.getContext('2d')];
  if (pen) drawCutting(pen, { ...cutting, ...product({ a, b: 0, c: 0, d, e: -a * x, f: -d * y }, cutting) });
}

/** For a sprite that lies on many tiles. It is turned and scaled once, and the others are copies of that, to the nearest pixel. */
export const drawRepeated: DrawCutting = (pen, cutting) => {
  const repeat = repeatOf(cutting);
  if (!repeat.kept || !areAlike(cutting, repeat.kept)) {
    repeat.run = areAlike(cutting, repeat.last) ? repeat.run + 1 : 1;
    repeat.last = cutting;
    if (repeat.run < LEAST_RUN) return drawCutting(pen, cutting);
    repeat.kept = cutting;
    fillWith(repeat.canvas, cutting);
  }
  const { x, y } = boundsOf(cutting);
  copy(pen, repeat.canvas, Math.round(x), Math.round(y));
};
