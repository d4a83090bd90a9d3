import Phaser from 'phaser';
import { COLOURS } from '../look/colours.ts';
import { SCREEN } from '../look/screen.ts';
import type { Renderer } from './playtest.ts';

/** Canvas pixels to a screen unit, at most. Without a GPU every pixel costs time. */
const MOST_DENSE: Readonly<Record<Renderer, number>> = { webgl: 3, canvas: 2 };

/** WebGL drawn by the processor is several times slower than Canvas, and only its name gives it away. */
function hasGpu(): boolean {
  const gl = document.createElement('canvas').getContext('webgl');
  if (!gl) return false;

  const unmasked = gl.getExtension('WEBGL_debug_renderer_info');
  const name = String(gl.getParameter(unmasked?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return !/swiftshader|llvmpipe|softpipe|software|basic render/i.test(name);
}

function chooseDensity(renderer: Renderer): number {
  // A GPU can afford to be ready for the window to fill the screen.
  const { width, height } =
    renderer === 'webgl' ? window.screen : { width: window.innerWidth, height: window.innerHeight };
  const fit = Math.min(width / SCREEN.width, height / SCREEN.height) * window.devicePixelRatio;

  // Eighths keep the canvas a whole number of pixels on both sides.
  return Phaser.Math.Clamp(Math.ceil(fit * 8) / 8, 1, MOST_DENSE[renderer]);
}

export function createGame(renderer: Renderer = hasGpu() ? 'webgl' : 'canvas'): Phaser.Game {
  const density = chooseDensity(renderer);

  return new Phaser.Game({
    type: renderer === 'webgl' ? Phaser.AUTO : Phaser.CANVAS,
    backgroundColor: COLOURS.ink,
    banner: false,
    // The game has an input layer of its own.
    input: false,
    audio: { noAudio: true },
    // Smoothing slows the first seconds on a slow display. The game clock evens out frames itself.
    fps: { smoothStep: false },
    loader: { maxRetries: 2 },
    scale: {
      parent: 'game',
      mode: Phaser.Scale.FIT,
      autoCenter: Phaser.Scale.CENTER_BOTH,
      width: SCREEN.width * density,
      height: SCREEN.height * density,
    },
  });
}
