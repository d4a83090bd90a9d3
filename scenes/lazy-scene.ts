import Phaser from 'phaser';
import type { GameRun } from './game-run.ts';

/** What a scene does in `create`. */
export type CreateScene = (scene: Phaser.Scene, run: GameRun) => void;

/** Lets Phaser's loader wait for code as it does for a picture, so the director treats it as any other asset. */
class CodeFile extends Phaser.Loader.File {
  readonly #fetch: () => Promise<unknown>;

  constructor(loader: Phaser.Loader.LoaderPlugin, name: string, fetch: () => Promise<unknown>) {
    super(loader, { type: 'code', cache: false, key: name, url: name });
    this.#fetch = fetch;
  }

  override load(): void {
    const finish = (hasLoaded: boolean): unknown =>
      this.loader?.inflight?.has(this) && this.loader.nextFile(this, hasLoaded);
    this.src = this.key;
    this.#fetch().then(
      () => finish(true),
      () => finish(false),
    );
  }
}

/** A scene whose code is fetched when it is first shown. If that fails, the error screen says its `name`. */
export function lazyScene(
  name: string,
  load: () => Promise<CreateScene>,
): new () => Phaser.Scene & { create(run: GameRun): void } {
  let create: CreateScene | undefined;

  return class extends Phaser.Scene {
    preload(): void {
      if (create) return;
      this.load.addFile(
        new CodeFile(this.load, name, async () => {
          create = await load();
        }),
      );
    }

    create(run: GameRun): void {
      create?.(this, run);
    }
  };
}
