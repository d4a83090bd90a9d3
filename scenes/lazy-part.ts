import Phaser from 'phaser';
import type { GameRun } from './game-run.ts';
import { waitFor } from './wait-for.ts';

/** What a scene does in `create`. */
type CreateScene = (scene: Phaser.Scene, run: GameRun) => void;

/** Code that is fetched when it is first needed. A fetch that fails is tried again the next time. */
export class LazyPart<TPart> {
  readonly #name: string;
  readonly #fetch: () => Promise<TPart>;
  #fetching: Promise<TPart> | undefined;
  #part: TPart | undefined;
  #hasFailed = false;

  /** If it does not arrive, the error screen says its `name`. */
  constructor(name: string, fetch: () => Promise<TPart>) {
    this.#name = name;
    this.#fetch = fetch;
  }

  /** Once it has arrived. */
  get part(): TPart | undefined {
    return this.#part;
  }

  /** A browser may never ask again for a file that a failed one imports, and then only a reload helps. */
  get isMissing(): boolean {
    return this.#hasFailed && !this.#part;
  }

  load(): Promise<TPart> {
    this.#fetching ??= this.#fetch().then(
      (part) => {
        this.#part = part;
        return part;
      },
      (error: unknown) => {
        this.#fetching = undefined;
        this.#hasFailed = true;
        throw error;
      },
    );
    return this.#fetching;
  }

  /** For a scene's `preload`. */
  waitIn(scene: Phaser.Scene): void {
    if (!this.#part) waitFor(scene, this.#name, () => this.load());
  }

  /** One of its scenes, for the screen table. */
  scene(pick: (part: TPart) => CreateScene): new () => Phaser.Scene & { create(run: GameRun): void } {
    const lazy = this;

    return class extends Phaser.Scene {
      preload(): void {
        lazy.waitIn(this);
      }

      create(run: GameRun): void {
        if (lazy.part) pick(lazy.part)(this, run);
      }
    };
  }
}
