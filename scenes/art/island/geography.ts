import type { Look, Vector } from '../../../machines/level.ts';
import type { SpriteName } from '../sprite-names.ts';

/** By its corner. */
export interface Field extends Vector {
  readonly width: number;
  readonly height: number;
  readonly tilt: number;
  readonly hedge: string;
  readonly soil: string;
  readonly crop: string;
}

/** Planks, by their middle. */
export interface Deck extends Vector {
  readonly width: number;
  readonly tilt: number;
}

/** Its course, and three colours. */
export interface River {
  readonly course: string;
  readonly bank: string;
  readonly flow: string;
  readonly glint: string;
}

/** What an island looks like, as it lies on a screen of 1280 by 720. Outlines are SVG paths. */
export interface Geography {
  /** With its islets. */
  readonly coast: string;
  readonly beach: string;
  readonly cliff: string;
  /** Each is painted over those before it. */
  readonly provinces: readonly (readonly [Look, string])[];
  readonly rivers: readonly River[];
  readonly fields: readonly Field[];
  readonly decks: readonly Deck[];
  /** Sprite, x, y and size. */
  readonly scenery: readonly (readonly [SpriteName, number, number, number])[];
  readonly ferry: Vector;
  readonly windmill?: Vector;
  readonly volcano?: Vector;
}
