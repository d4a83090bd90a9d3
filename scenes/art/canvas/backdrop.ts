import { type Cutting, copy, drawCutting, type Picture } from './cutting.ts';
import type { DrawCutting } from './quick-canvas.ts';

/** The side of a piece, in the canvas's pixels. */
const PIECE = 256;
/** In pixels, over a whole painting, and too little to see. */
const NEARLY = 0.05;

/** From the longest unseen to the latest. They last as long as the painting, so a restart finds them. */
const kept = new WeakMap<Picture, Map<string, HTMLCanvasElement>>();

function hasScale({ a, b, c, d, width, height }: Cutting, scale: number): boolean {
  return (Math.abs(a - scale) + Math.abs(b) + Math.abs(c) + Math.abs(d - scale)) * Math.max(width, height) < NEARLY;
}

function pieceOf(cutting: Cutting, column: number, row: number): HTMLCanvasElement {
  const { width, height, a: scale } = cutting;
  const [left, top] = [column * PIECE, row * PIECE];
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.min(PIECE, Math.ceil(width * scale - left)),
    height: Math.min(PIECE, Math.ceil(height * scale - top)),
  });
  const pen = canvas.getContext('2d', { alpha: false });
  if (pen) drawCutting(pen, { ...cutting, e: -left, f: -top });
  return canvas;
}

/**
 * For a painting that is mostly seen at one scale. There it is copied, to the nearest pixel. One that was too large to
 * paint at full size is enlarged piece by piece as it comes into view, and not all over again in every frame.
 */
export function backdropAt(scale: number): DrawCutting {
  return (pen, cutting, canvas) => {
    const [x, y] = [Math.round(cutting.e), Math.round(cutting.f)];
    if (hasScale(cutting, 1)) return copy(pen, cutting.picture, x, y);
    if (!hasScale(cutting, scale)) return drawCutting(pen, cutting);

    const [right, bottom] = [
      Math.min(canvas.width - x, cutting.width * scale - NEARLY),
      Math.min(canvas.height - y, cutting.height * scale - NEARLY),
    ];
    const pieces = kept.get(cutting.picture) ?? new Map<string, HTMLCanvasElement>();
    kept.set(cutting.picture, pieces);
    let seen = 0;
    for (let row = Math.max(Math.floor(-y / PIECE), 0); row * PIECE < bottom; row++) {
      for (let column = Math.max(Math.floor(-x / PIECE), 0); column * PIECE < right; column++, seen++) {
        const key = `${scale} ${column} ${row}`;
        const piece = pieces.get(key) ?? pieceOf(cutting, column, row);
        pieces.delete(key);
        pieces.set(key, piece);
        copy(pen, piece, x + column * PIECE, y + row * PIECE);
      }
    }
    for (const key of pieces.keys()) if (pieces.size > 2 * seen) pieces.delete(key);
  };
}
