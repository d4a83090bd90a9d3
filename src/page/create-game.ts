import Phaser from 'phaser';
import { type Size, screenFilling } from '../game/screen-size.ts';
import type { Renderer } from './address.ts';
import { chooseRenderer } from './choose-renderer.ts';

/** Canvas pixels to a screen unit, at most. Without a GPU every pixel costs time. */
const MOST_DENSE: Readonly<Record<Renderer, number>> = { webgl: 3, canvas: 2 };
/** Canvas pixels to a CSS pixel, at most, on a phone that has no GPU for us. More is hard to see, and halves the frame rate. */
const SLOW_PHONE_RATIO = 2;

interface GameOptions {
  readonly background: string;
  readonly renderer: Renderer | undefined;
}

/** The canvas covers the frame, with about as many pixels as the device has there. */
function canvasSizeFor(renderer: Renderer, { clientWidth, clientHeight }: HTMLElement): Size {
  const { width, height, scale } = screenFilling({ width: clientWidth, height: clientHeight });
  const isSlowPhone = renderer === 'canvas' && window.matchMedia('(pointer: coarse)').matches;
  const ratio = isSlowPhone ? Math.min(window.devicePixelRatio, SLOW_PHONE_RATIO) : window.devicePixelRatio;
  // Sprites are smoother drawn large and shrunk, but beside the inspector half of that is plenty.
  const least = scale * ratio < 0.45 ? 0.5 : 1;
  // Eighths keep the least screen a whole number of pixels on both sides.
  const density = Phaser.Math.Clamp(Math.ceil(scale * ratio * 8) / 8, least, MOST_DENSE[renderer]);
  return { width: Math.round(width * density), height: Math.round(height * density) };
}

/** The page's styles size the canvas. This gives it pixels to match, as the window or its zoom changes. */
function followWindow(game: Phaser.Game, sizeNow: () => Size): void {
  let isStale = false;
  const noteChange = (): void => {
    isStale = true;
  };
  window.addEventListener('resize', noteChange);
  new ResizeObserver(noteChange).observe(game.canvas);

  // Resizing clears the canvas, so it comes just before a frame is drawn. Scenes hear of it even if the pixels are
  // as many as before, because the bars over them have a least size, and so leave them another room.
  game.events.on(Phaser.Core.Events.PRE_STEP, () => {
    if (!isStale) return;
    isStale = false;
    const { width, height } = sizeNow();
    game.scale.resize(width, height);
    game.canvas.removeAttribute('style');
  });
}

export function createGame({ background, renderer = chooseRenderer() }: GameOptions): Phaser.Game {
  const parent = document.getElementById('frame') ?? document.body;

  const game = new Phaser.Game({
    type: renderer === 'webgl' ? Phaser.AUTO : Phaser.CANVAS,
    backgroundColor: background,
    banner: false,
    // In a frame, that would take the keys from the page round it.
    autoFocus: false,
    // The game has an input layer of its own.
    input: false,
    audio: { noAudio: true },
    // Smoothing slows the first seconds on a slow display. The game clock evens out frames itself.
    fps: { smoothStep: false },
    loader: { maxRetries: 2 },
    scale: {
      parent,
      mode: Phaser.Scale.ScaleModes.NONE,
      expandParent: false,
      ...canvasSizeFor(renderer, parent),
    },
  });
  game.events.once(Phaser.Core.Events.READY, () => followWindow(game, () => canvasSizeFor(renderer, parent)));
  return game;
}
