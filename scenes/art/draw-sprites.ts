import type { SpriteName } from './sprite-names.ts';
import { layOutSheet, type Sheet } from './sprite-sheet.ts';
import { svgAddress } from './svg-address.ts';

/** These are also shown as portraits, several times their size in play. */
const PORTRAITS: readonly SpriteName[] = ['wreck', 'scorch', 'medal-bronze', 'medal-silver', 'medal-gold'];
/** A window with more device pixels than this across gets the sharper pictures. */
const WIDEST_PLAIN = 1600;

let density: number | undefined;
let sheet: { readonly drawing: HTMLImageElement; readonly cells: Sheet['cells'] } | undefined;
const pictures = new Map<SpriteName, HTMLCanvasElement>();

/** Pixels to a screen unit: about twice what the window has at first, so that edges stay crisp at any angle. */
export function sharpnessOf(name: SpriteName): number {
  density ??= Math.max(window.innerWidth, window.innerHeight) * window.devicePixelRatio > WIDEST_PLAIN ? 2 : 1;
  return density * (PORTRAITS.includes(name) ? 3 : 2);
}

export async function loadSheet(): Promise<void> {
  const { svg, cells } = layOutSheet(sharpnessOf);
  const drawing = new Image();

  await new Promise((onload, reject) => {
    const onerror = (): void => reject(new Error('The browser could not draw the sprites.'));
    Object.assign(drawing, { onload, onerror, src: svgAddress(svg) });
  });
  sheet = { drawing, cells };
}

function cutOut(name: SpriteName): HTMLCanvasElement {
  const cell = sheet?.cells.get(name);
  if (!sheet || !cell) throw new Error(`The sprite "${name}" has not been loaded.`);

  const { x, y, width, height } = cell;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.drawImage(sheet.drawing, x, y, width, height, 0, 0, width, height);
  return canvas;
}

/** A drawing is turned into pixels when it is first used, and once. The Canvas renderer would trace it anew on every frame. */
export function spritePicture(name: SpriteName): HTMLCanvasElement {
  const picture = pictures.get(name) ?? cutOut(name);
  pictures.set(name, picture);
  return picture;
}
