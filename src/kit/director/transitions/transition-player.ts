import type Phaser from 'phaser';
import { containErrors } from '../contain-errors.ts';
import { Curtain } from './curtain.ts';
import { type Offset, Still } from './still.ts';
import type { Transition } from './transition.ts';

/** A transition moves on by no more than this in a frame, so the slow frame that builds a scene does not skip it. */
const LONGEST_FRAME_MS = 50;

interface PlayerHost {
  wantsReducedMotion(): boolean;
  /** A copy of the screen that is to go. */
  photograph(): HTMLCanvasElement;
}

/** Plays transitions, and settles what happens when one interrupts another. */
export class TransitionPlayer {
  readonly #game: Phaser.Game;
  readonly #host: PlayerHost;
  /** Those that have thrown are cuts from then on. */
  readonly #broken = new WeakSet<Transition>();
  #curtain: Curtain | undefined;
  #still: Still | undefined;

  constructor(game: Phaser.Game, host: PlayerHost) {
    this.#game = game;
    this.#host = host;
  }

  get isPlaying(): boolean {
    return this.#curtain !== undefined || this.#still !== undefined;
  }

  get offset(): Offset | undefined {
    return this.#still?.offset;
  }

  /** Plays a frame of the way to a change of scenes. Returns whether they may be swapped now. */
  leadIn(asked: Transition | undefined, { frameMs, isEmpty }: { frameMs: number; isEmpty: boolean }): boolean {
    const transition = asked && this.#host.wantsReducedMotion() ? asked.reduced : asked;
    if (!transition || transition.duration === 0 || this.#broken.has(transition)) {
      // What is left of an earlier one goes on, even if scenes change on every frame.
      this.playOn(frameMs);
      return true;
    }

    if (transition.reveal) {
      // The photograph includes whatever was playing, so nothing jumps.
      const photo = this.#host.photograph();
      this.stop();
      this.#still = new Still(this.#game, transition, photo);
      return true;
    }

    // A curtain that is already up keeps its look, for the same reason.
    this.#curtain ??= new Curtain(this.#game, transition);
    // With nothing in view, there is nothing to cover slowly.
    this.#curtain.close(isEmpty ? Number.POSITIVE_INFINITY : Math.min(frameMs, LONGEST_FRAME_MS));
    this.#still?.playOn(this.#curtain.isShut ? Number.POSITIVE_INFINITY : Math.min(frameMs, LONGEST_FRAME_MS));
    if (this.#still?.isOver) this.#remove(this.#still);
    return this.#curtain.isShut;
  }

  /** Plays a frame of the way out, over the new scenes. */
  playOn(frameMs: number): void {
    for (const effect of this.#effects) {
      effect.playOn(Math.min(frameMs, LONGEST_FRAME_MS));
      if (effect.isOver) this.#remove(effect);
    }
  }

  draw(): void {
    for (const effect of this.#effects) {
      const isDrawn = containErrors(() => {
        effect.draw();
        return true;
      });
      if (isDrawn) continue;

      this.#broken.add(effect.transition);
      this.#remove(effect);
    }
  }

  stop(): void {
    for (const effect of this.#effects) this.#remove(effect);
  }

  /** From the bottom to the top. */
  get #effects(): (Still | Curtain)[] {
    return [this.#still, this.#curtain].filter((effect) => effect !== undefined);
  }

  #remove(effect: Still | Curtain): void {
    effect.remove();
    if (effect === this.#still) this.#still = undefined;
    else this.#curtain = undefined;
  }
}
