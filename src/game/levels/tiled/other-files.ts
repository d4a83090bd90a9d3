import type { GenericSchema } from 'valibot';
import { LIMITS } from './limits.ts';
import { checkLimit, LimitError, MapError, quote } from './map-error.ts';
import { readDocument } from './read-document.ts';
import { TEMPLATE, TILESET, type TiledTemplate, type TiledTileset } from './schema.ts';

/** Gives the file at a path from the map's folder, or nothing if there is none. */
export type FindFile = (path: string) => Uint8Array | undefined;

export function baseNameOf(path: string): string {
  return path.trim().split(/[\\/]/).at(-1) ?? '';
}

/** A path that one file gives, as a path from the map's folder. */
export function besideFile(file: string, path: string): string {
  return /^([\\/]|[a-z]:)/i.test(path) ? path : file.slice(0, file.trimEnd().length - baseNameOf(file).length) + path;
}

/** The tilesets and templates that a map refers to. Each is read once. */
export class OtherFiles {
  readonly #find: FindFile;
  readonly #tilesets = new Map<string, TiledTileset | MapError | undefined>();
  readonly #templates = new Map<string, TiledTemplate | MapError | undefined>();
  #bytes = 0;

  constructor(find: FindFile) {
    this.#find = find;
  }

  tileset(path: string): TiledTileset | undefined {
    return this.#once(this.#tilesets, path, () => this.#read(path, 'tileset', TILESET));
  }

  template(path: string): TiledTemplate | undefined {
    return this.#once(this.#templates, path, () => this.#read(path, 'template', TEMPLATE));
  }

  #once<T>(
    known: Map<string, T | MapError | undefined>,
    path: string,
    read: () => T | MapError | undefined,
  ): T | undefined {
    if (!known.has(path)) known.set(path, read());
    const result = known.get(path);
    if (result instanceof MapError) throw result;
    return result;
  }

  #read<T>(path: string, kind: 'tileset' | 'template', schema: GenericSchema<unknown, T>): T | MapError | undefined {
    checkLimit(this.#tilesets.size + this.#templates.size + 1, LIMITS.otherFiles, 'tilesets and templates');
    try {
      const bytes = this.#find(path.trim().replaceAll('\\', '/'));
      this.#bytes += bytes?.length ?? 0;
      checkLimit(this.#bytes, LIMITS.fileBytes, 'bytes of tilesets and templates');
      return bytes && readDocument(bytes, kind, schema);
    } catch (error) {
      if (!(error instanceof MapError)) throw error;
      const message = `the ${kind} ${quote(path)} cannot be used. ${error.message}`;
      if (error instanceof LimitError) throw new LimitError(message);
      return new MapError(message);
    }
  }
}

/** The names that a tileset or a template may have. */
export const COMPANION = /\.(tsx|tsj|tx|tj|json|xml)$/i;
