import type Phaser from 'phaser';

/** What a transition is given to draw one frame with. */
interface TransitionFrame {
  /** Rises from 0 to 1 over the old scenes, which are then swapped for the new, and falls back to 0. */
  readonly cover: number;
  /** A cleared sheet above every scene, in canvas pixels. */
  readonly curtain: Phaser.GameObjects.Graphics;
  readonly width: number;
  readonly height: number;
}

export interface Transition {
  /** Milliseconds for both halves together. */
  readonly duration: number;
  draw(frame: TransitionFrame): void;
}

/** Fades out to a colour, and in from it. */
export function fade(duration = 300, { color = 0x000000 }: { color?: number } = {}): Transition {
  return {
    duration,
    draw: ({ cover, curtain, width, height }) => curtain.fillStyle(color, cover).fillRect(0, 0, width, height),
  };
}
