import Phaser from 'phaser';
import type { Renderer } from './address.ts';
import { chooseRenderer } from './choose-renderer.ts';

/** Canvas pixels to a screen unit, at most. Without a GPU every pixel costs time. */
const MOST_DENSE: Readonly<Record<Renderer, number>> = { webgl: 3, canvas: 2 };

/** In screen units. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

interface GameOptions {
  readonly size: Size;
  readonly background: string;
  readonly renderer: Renderer | undefined;
}

function chooseDensity(renderer: Renderer, frame: HTMLElement, size: Size): number {
  // A GPU can afford to be ready for the window to fill the screen, whichever way up that is.
  const sides = [window.screen.width, window.screen.height];
  const filling = Math.min(Math.max(...sides) / size.width, Math.min(...sides) / size.height);
  const fit = Math.max(frame.clientWidth / size.width, renderer === 'webgl' ? filling : 0);

  // Eighths keep the canvas a whole number of pixels on both sides.
  return Phaser.Math.Clamp(Math.ceil(fit * window.devicePixelRatio * 8) / 8, 1, MOST_DENSE[renderer]);
}

/** The page's styles size the canvas. This gives it pixels to match, as the window or its zoom changes. */
function followWindow(game: Phaser.Game, size: Size, density: () => number): void {
  let isStale = false;
  const noteChange = (): void => {
    isStale = true;
  };
  window.addEventListener('resize', noteChange);
  new ResizeObserver(noteChange).observe(game.canvas);

  // Resizing clears the canvas, so it comes just before a frame is drawn.
  game.events.on(Phaser.Core.Events.PRE_STEP, () => {
    if (isStale && size.width * density() !== game.scale.width) {
      game.scale.resize(size.width * density(), size.height * density());
      game.canvas.removeAttribute('style');
    }
    isStale = false;
  });
}

export function createGame({ size, background, renderer = chooseRenderer() }: GameOptions): Phaser.Game {
  const parent = document.getElementById('frame') ?? document.body;
  const density = chooseDensity(renderer, parent, size);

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
      mode: Phaser.Scale.NONE,
      expandParent: false,
      width: size.width * density,
      height: size.height * density,
    },
  });
  game.events.once(Phaser.Core.Events.READY, () =>
    followWindow(game, size, () => chooseDensity(renderer, parent, size)),
  );
  return game;
}
