import type Phaser from 'phaser';
import { hangSheet, removeSheet } from './sheet.ts';
import type { Reveal } from './transition.ts';

const KEY = '(still)';

export interface Offset {
  readonly x: number;
  readonly y: number;
}

/** A copy of what the game shows now. It is drawn again first, because WebGL keeps no finished frame. */
export function photograph(game: Phaser.Game): HTMLCanvasElement {
  const { canvas, renderer } = game;
  const copy = Object.assign(document.createElement('canvas'), {
    width: Math.max(canvas.width, 1),
    height: Math.max(canvas.height, 1),
  });
  if (!renderer || canvas.width === 0 || canvas.height === 0) return copy;

  renderer.preRender();
  game.scene.render(renderer);
  renderer.postRender();
  copy.getContext('2d')?.drawImage(canvas, 0, 0);
  return copy;
}

/** One playing of a `reveal` transition, over a photograph of the old screen. */
export class Still {
  readonly transition: Reveal;
  /** Where the transition wants the scenes drawn. */
  offset: Offset | undefined;

  readonly #game: Phaser.Game;
  readonly #picture: Phaser.GameObjects.Image;
  #progress = 0;

  constructor(game: Phaser.Game, transition: Reveal, photo: HTMLCanvasElement) {
    this.transition = transition;
    this.#game = game;

    // As a plain image source: `addCanvas` would read every pixel back.
    game.textures.create(KEY, photo)?.add('__BASE', 0, 0, 0, photo.width, photo.height);
    this.#picture = hangSheet(game, KEY).add.image(0, 0, KEY);
  }

  get isOver(): boolean {
    return this.#progress === 1;
  }

  playOn(frameMs: number): void {
    this.#progress = Math.min(this.#progress + frameMs / this.transition.duration, 1);
  }

  draw(): void {
    const { width, height } = this.#game.scale;
    this.#game.scene.bringToTop(KEY);
    this.offset = undefined;

    this.transition.reveal({
      progress: this.#progress,
      picture: this.#picture.setOrigin(0).setPosition(0, 0).setDisplaySize(width, height).setRotation(0).setAlpha(1),
      moveScenes: (x, y) => {
        this.offset = { x, y };
      },
      width,
      height,
    });
  }

  remove(): void {
    removeSheet(this.#game, KEY);
    this.#game.textures.remove(KEY);
  }
}
