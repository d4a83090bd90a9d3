import type Phaser from 'phaser';
import { hangSheet, removeSheet } from './sheet.ts';
import type { Cover } from './transition.ts';

const KEY = '(curtain)';

/** One playing of a `cover` transition. It can turn round at any point, which makes it interruptible. */
export class Curtain {
  readonly transition: Cover;
  readonly #game: Phaser.Game;
  readonly #graphics: Phaser.GameObjects.Graphics;
  #amount = 0;

  constructor(game: Phaser.Game, transition: Cover) {
    this.transition = transition;
    this.#game = game;
    this.#graphics = hangSheet(game, KEY).add.graphics();
  }

  get isShut(): boolean {
    return this.#amount === 1;
  }

  get isOver(): boolean {
    return this.#amount === 0;
  }

  close(frameMs: number): void {
    this.#amount = Math.min(this.#amount + frameMs / (this.transition.duration / 2), 1);
  }

  playOn(frameMs: number): void {
    this.#amount = Math.max(this.#amount - frameMs / (this.transition.duration / 2), 0);
  }

  draw(): void {
    const { width, height } = this.#game.scale;
    this.#game.scene.bringToTop(KEY);
    this.transition.cover({ amount: this.#amount, graphics: this.#graphics.clear(), width, height });
  }

  remove(): void {
    removeSheet(this.#game, KEY);
  }
}
