import type { Area } from './screen.ts';
import type { SpriteName } from './sprite-names.ts';
import { layOutSheet } from './sprite-sheet.ts';
import { svgAddress } from './svg-address.ts';

/** These are also shown as portraits, several times their size in play. */
const PORTRAITS: readonly SpriteName[] = ['wreck', 'scorch', 'medal-bronze', 'medal-silver', 'medal-gold'];
/** A window with more device pixels than this across gets the sharper pictures. */
const WIDEST_PLAIN = 1600;

type Pictures = ReadonlyMap<SpriteName, HTMLCanvasElement>;

let density: number | undefined;
let pictures: Promise<Pictures> | undefined;

/** Pixels to a screen unit: about twice what the window has at first, so that edges stay crisp at any angle. */
export function sharpnessOf(name: SpriteName): number {
  density ??= Math.max(window.innerWidth, window.innerHeight) * window.devicePixelRatio > WIDEST_PLAIN ? 2 : 1;
  return density * (PORTRAITS.includes(name) ? 3 : 2);
}

function copyOf(source: CanvasImageSource, { x, y, width, height }: Area): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.drawImage(source, x, y, width, height, 0, 0, width, height);
  return canvas;
}

async function draw(): Promise<Pictures> {
  const { svg, cells } = layOutSheet(sharpnessOf);
  const drawing = new Image();

  await new Promise((onload, reject) => {
    const onerror = (): void => reject(new Error('The browser could not draw the sprites.'));
    Object.assign(drawing, { onload, onerror, src: svgAddress(svg) });
  });
  const pixels = copyOf(drawing, { x: 0, y: 0, width: drawing.width, height: drawing.height });
  return new Map([...cells].map(([name, cell]) => [name, copyOf(pixels, cell)]));
}

/** Turns the drawings into pixels, once. The Canvas renderer would trace each anew on every frame. */
export function spritePictures(): Promise<Pictures> {
  pictures ??= draw().catch((error: unknown) => {
    pictures = undefined;
    throw error;
  });
  return pictures;
}
