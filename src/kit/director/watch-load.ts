import Phaser from 'phaser';

const { ADD, POST_PROCESS } = Phaser.Loader.Events;
const FILES_NAMED = 3;

/** One or more of a scene's assets were missing or could not be read. */
export class AssetError extends Error {
  override readonly name = 'AssetError';
  /** The addresses of the files. */
  readonly files: readonly string[];

  constructor(files: readonly string[]) {
    const others = files.length - FILES_NAMED;
    super(`Could not load ${files.slice(0, FILES_NAMED).join(', ')}${others > 0 ? ` and ${others} more` : ''}.`);
    this.files = files;
  }
}

/** Phaser completes a font whether or not it loaded. */
function isFailedFont({ type, key }: Phaser.Loader.File): boolean {
  return type === 'font' && ![...document.fonts].some(({ family }) => family.replaceAll('"', '') === key);
}

/**
 * Reports the files that failed, when a load ends and before the scene is created. Phaser has an
 * event for a failed request, but only logs a file that it cannot decode, and stalls on one whose
 * parser throws.
 */
export function watchLoad(loader: Phaser.Loader.LoaderPlugin, onFailure: (error: AssetError) => void): void {
  const unfinished = new Map<Phaser.Loader.File, string>();

  loader.on(ADD, (_key: string, _type: string, _loader: unknown, file: Phaser.Loader.File) => {
    unfinished.set(file, String(file.url));

    const { onProcess, onProcessComplete } = file;
    file.onProcess = (): void => {
      try {
        onProcess.call(file);
      } catch {
        file.onProcessError();
      }
    };
    file.onProcessComplete = (): void => {
      if (!isFailedFont(file)) unfinished.delete(file);
      onProcessComplete.call(file);
    };
  });

  loader.on(POST_PROCESS, () => {
    const files = [...unfinished.values()];
    unfinished.clear();
    if (files.length > 0) onFailure(new AssetError(files));
  });
}
