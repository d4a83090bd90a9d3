import type Phaser from 'phaser';

/** The scenes that the director does not manage, and keeps above its own scenes and transitions. */
export class TopScenes {
  readonly #game: Phaser.Game;
  readonly #keys: ReadonlySet<unknown>;

  constructor(game: Phaser.Game, keys: readonly string[]) {
    this.#game = game;
    this.#keys = new Set(keys);
  }

  has(key: unknown): boolean {
    return this.#keys.has(key);
  }

  /** They keep their order among themselves. */
  raise(): void {
    for (const { sys } of this.#scenes) this.#game.scene.bringToTop(sys.settings.key);
  }

  /** Does something while they are hidden. */
  without<T>(work: () => T): T {
    const shown = this.#scenes.filter(({ sys }) => sys.isVisible());
    for (const { sys } of shown) sys.setVisible(false);
    try {
      return work();
    } finally {
      for (const { sys } of shown) sys.setVisible(true);
    }
  }

  get #scenes(): Phaser.Scene[] {
    return this.#game.scene.scenes.filter(({ sys }) => this.#keys.has(sys.settings.key));
  }
}
