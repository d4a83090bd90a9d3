import type { GenericSchema } from 'valibot';
import { LIMITS } from './limits.ts';
import { checkLimit, MapError, quote } from './map-error.ts';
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
  readonly #tilesets = new Map<string, TiledTileset | undefined>();
  readonly #templates = new Map<string, TiledTemplate | undefined>();
  #bytes = 0;

  constructor(find: FindFile) {
    this.#find = find;
  }

  tileset(path: string): TiledTileset | undefined {
    if (!this.#tilesets.has(path)) this.#tilesets.set(path, this.#read(path, 'tileset', TILESET));
    return this.#tilesets.get(path);
  }

  template(path: string): TiledTemplate | undefined {
    if (!this.#templates.has(path)) this.#templates.set(path, this.#read(path, 'template', TEMPLATE));
    return this.#templates.get(path);
  }

  #read<T>(path: string, kind: 'tileset' | 'template', schema: GenericSchema<unknown, T>): T | undefined {
    checkLimit(this.#tilesets.size + this.#templates.size + 1, LIMITS.otherFiles, 'tilesets and templates');
    try {
      const bytes = this.#find(path.trim().replaceAll('\\', '/'));
      this.#bytes += bytes?.length ?? 0;
      checkLimit(this.#bytes, LIMITS.fileBytes, 'bytes of tilesets and templates');
      return bytes && readDocument(bytes, kind, schema);
    } catch (error) {
      if (!(error instanceof MapError)) throw error;
      throw new MapError(`The ${kind} ${quote(path)} cannot be used. ${error.message}`);
    }
  }
}

/** The names that a tileset or a template may have. */
export const COMPANION = /\.(tsx|tsj|tx|tj|json|xml)$/i;
