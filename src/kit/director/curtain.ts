import Phaser from 'phaser';
import type { Transition } from './transitions.ts';

const SCENE_KEY = '(curtain)';

/** Plays transitions. It can turn round at any point, which is what makes them interruptible. */
export class Curtain {
  readonly #game: Phaser.Game;
  #transition: Transition | undefined;
  #sheet: Phaser.GameObjects.Graphics | undefined;
  #cover = 0;

  constructor(game: Phaser.Game) {
    this.#game = game;
  }

  get isOpen(): boolean {
    return this.#transition === undefined;
  }

  get isShut(): boolean {
    return this.#cover === 1;
  }

  /** A transition that is already playing keeps its look, so that nothing jumps. */
  close(transition: Transition, frameMs: number): void {
    this.#transition ??= transition;
    this.#cover = Math.min(this.#cover + frameMs / (this.#transition.duration / 2), 1);
  }

  open(frameMs: number): void {
    if (!this.#transition) return;

    this.#cover = Math.max(this.#cover - frameMs / (this.#transition.duration / 2), 0);
    if (this.#cover === 0) this.remove();
  }

  draw(): void {
    if (!this.#transition) return;

    this.#sheet ??= this.#hang();
    this.#game.scene.bringToTop(SCENE_KEY);

    const { width, height } = this.#game.scale;
    this.#transition.draw({ cover: this.#cover, curtain: this.#sheet.clear(), width, height });
  }

  remove(): void {
    if (this.#sheet) this.#game.scene.stop(SCENE_KEY).remove(SCENE_KEY);
    this.#sheet = undefined;
    this.#transition = undefined;
    this.#cover = 0;
  }

  #hang(): Phaser.GameObjects.Graphics {
    const scene = new Phaser.Scene({ key: SCENE_KEY, plugins: [] });
    this.#game.scene.add(SCENE_KEY, scene, true);
    return scene.add.graphics();
  }
}
