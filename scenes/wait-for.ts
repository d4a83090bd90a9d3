import Phaser from 'phaser';

class AwaitedFile extends Phaser.Loader.File {
  readonly #fetch: () => Promise<unknown>;

  constructor(loader: Phaser.Loader.LoaderPlugin, name: string, fetch: () => Promise<unknown>) {
    super(loader, { type: 'awaited', cache: false, key: name, url: name });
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

/**
 * For a scene's `preload`. Phaser's loader waits for a promise as it does for a picture, so the director treats that as
 * any other asset. If it fails, the error screen says its `name`.
 */
export function waitFor({ load }: Phaser.Scene, name: string, fetch: () => Promise<unknown>): void {
  load.addFile(new AwaitedFile(load, name, fetch));
}
