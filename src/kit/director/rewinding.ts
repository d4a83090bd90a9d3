import type Phaser from 'phaser';
import type { SceneStates } from './machine/capture.ts';

/**
 * Where a director keeps what the inspector needs to record and rewind it. It is no part of the API, but an inspector
 * from another copy of the package finds it too. So a `Rewinder` that such a copy could not use needs a new name here.
 */
export const REWIND = Symbol.for('finite-front.rewind');

export interface Rewinder {
  readonly game: Phaser.Game;
  /** Calls back when a tick and its delays are over. Returns a way to stop. */
  afterTick(listener: () => void): () => void;
  /** The part of a capture that may change with no event. */
  captureScenes(): SceneStates | undefined;
  /** The change of scenes that is due has no transition. */
  cut(): void;
}

export interface Rewinding {
  readonly [REWIND]: Rewinder;
}
