import type Phaser from 'phaser';
import { isRecord } from '../../chart/shapes.ts';

interface Frame {
  /** Of the canvas, in its own pixels. */
  readonly width: number;
  readonly height: number;
}

interface CoverFrame extends Frame {
  /** Rises from 0 to 1 over the old scenes, which are then swapped for the new, and falls back to 0. */
  readonly amount: number;
  /** A cleared sheet above every scene. */
  readonly graphics: Phaser.GameObjects.Graphics;
}

interface RevealFrame extends Frame {
  /** Rises from 0 to 1 over the new scenes. */
  readonly progress: number;
  /** A still of the old screen, above every scene. It is put back in place before each frame. */
  readonly picture: Phaser.GameObjects.Image;
  /** Draws the scenes this far from their place, for this frame. Their cameras are left as they are. */
  moveScenes(x: number, y: number): void;
}

interface Timed {
  /** Milliseconds of real time, from start to end. */
  readonly duration: number;
  /** Played instead for a player who prefers reduced motion. Without it, they get a plain cut. */
  readonly reduced?: Transition;
}

/** Hides the change of scenes. */
export interface Cover extends Timed {
  cover(frame: CoverFrame): void;
  readonly reveal?: undefined;
}

/** Shows the old screen and the new together. */
export interface Reveal extends Timed {
  reveal(frame: RevealFrame): void;
  readonly cover?: undefined;
}

export type Transition = Cover | Reveal;

export function isTransition(value: unknown): value is Transition {
  if (!isRecord(value)) return false;

  const { duration, cover, reveal, reduced } = value;
  const isTimed = typeof duration === 'number' && Number.isFinite(duration) && duration >= 0;
  const drawsOneWay = (typeof cover === 'function') !== (typeof reveal === 'function');
  return isTimed && drawsOneWay && (reduced === undefined || isTransition(reduced));
}
