import type Phaser from 'phaser';

type File = Phaser.Loader.File;

const ADD = 'addfile';
const POST_PROCESS = 'postprocess';
const FILE_ERRORED = 16;
const FILES_NAMED = 3;

/** One or more of a scene's assets were missing or could not be read. */
export class AssetError extends Error {
  override readonly name = 'AssetError';
  /** The addresses of the files, or the keys of those that have none. */
  readonly files: readonly string[];

  constructor(files: readonly string[], options?: ErrorOptions) {
    const others = files.length - FILES_NAMED;
    const names = `${files.slice(0, FILES_NAMED).join(', ')}${others > 0 ? ` and ${others} more` : ''}`;
    super(`Could not load ${names}.`, options);
    this.files = files;
  }
}

function nameOf({ url, key }: File): string {
  return typeof url === 'string' && !url.startsWith('data:') ? url : key;
}

function partsOf(file: File): File[] {
  return file.multiFile?.files ?? [file];
}

/** Phaser completes a font whether or not it loaded. */
function isFailedFont({ type, key }: File): boolean {
  return type === 'font' && ![...document.fonts].some(({ family }) => family.replaceAll('"', '') === key);
}

/** Two scenes that start together may both load a texture, and Phaser logs an error for the second. */
function skipIfCached(file: File, textures: Phaser.Textures.TextureManager): void {
  const taken = partsOf(file).filter(({ cache, key }) => cache === textures && textures.exists(key));
  // An atlas adds its picture itself, and the rest leave that to the part.
  const adders = taken.length > 0 && file.multiFile?.type.includes('atlas') ? [file.multiFile] : taken;
  for (const adder of adders) Object.assign(adder, { addToCache: () => {} });
}

/**
 * Follows the load that comes before a scene's `create`. Phaser has an event for a failed request,
 * but only logs a file that it cannot decode, and stalls on one whose parser throws.
 */
export class LoadWatch {
  readonly #loader: Phaser.Loader.LoaderPlugin;
  readonly #optional: boolean | readonly string[];
  readonly #onFailure: (error: AssetError) => void;
  readonly #unfinished = new Map<File, { name: string; isOptional: boolean }>();
  #isCancelled = false;
  #isAbandoned = false;

  constructor(
    loader: Phaser.Loader.LoaderPlugin,
    optional: boolean | readonly string[],
    onFailure: (error: AssetError) => void,
  ) {
    this.#loader = loader;
    this.#optional = optional;
    this.#onFailure = (error) => (this.#isAbandoned ? this.cancel() : onFailure(error));
    loader.on(ADD, this.#follow, this).on(POST_PROCESS, this.#judge, this);
  }

  get isCancelled(): boolean {
    return this.#isCancelled;
  }

  /** What the scene loads from now on is its own business. */
  finish(): void {
    this.#loader.off(ADD, this.#follow, this).off(POST_PROCESS, this.#judge, this);
  }

  /** The load may yet finish. If it fails, that is no news, and it is cancelled. */
  abandon(): void {
    this.#isAbandoned = true;
  }

  /** Phaser lets requests run on after their scene has gone, and some then throw. */
  cancel(): void {
    this.#isCancelled = true;
    for (const file of this.#unfinished.keys()) {
      file.resetXHR();
      // A data: address gets a stand-in that cannot be aborted.
      if (file.xhrLoader instanceof XMLHttpRequest) file.xhrLoader.abort();
    }
    this.#unfinished.clear();
  }

  #isOptional({ key, multiFile }: File): boolean {
    const optional = this.#optional;
    return typeof optional === 'boolean' ? optional : optional.includes(multiFile?.key ?? key);
  }

  #follow(_key: string, _type: string, _loader: unknown, file: File): void {
    const isOptional = this.#isOptional(file);
    const { onProcess, onProcessComplete } = file;
    this.#unfinished.set(file, { name: nameOf(file), isOptional });

    file.onProcess = (): void => {
      try {
        onProcess.call(file);
      } catch {
        // Some parsers report the error themselves before they throw, and the file may be gone by now.
        if (file.loader && file.state !== FILE_ERRORED) file.onProcessError();
      }
    };

    file.onProcessComplete = (): void => {
      if (this.#isCancelled) return;
      if (!isFailedFont(file)) this.#unfinished.delete(file);

      // A file of several parts, such as an atlas, is put together here.
      const names = partsOf(file).map(nameOf);
      const textures = this.#loader.textureManager;
      const wasCached = textures.exists(file.key);
      try {
        skipIfCached(file, textures);
        onProcessComplete.call(file);
      } catch (cause) {
        // A half-made texture would pass for loaded on the next try.
        if (!wasCached && textures.exists(file.key)) textures.remove(file.key);
        if (isOptional) file.onProcessError();
        else this.#onFailure(new AssetError(names, { cause }));
      }
    };
  }

  #judge(): void {
    const files = [...this.#unfinished.values()].flatMap(({ name, isOptional }) => (isOptional ? [] : name));
    this.#unfinished.clear();
    if (files.length > 0 && !this.#isCancelled) this.#onFailure(new AssetError(files));
  }
}
