import { type Vector, ZERO } from '../../world/vector.ts';
import { type Meaning, TILES, TILESET_NAME } from '../tileset.ts';
import { LIMITS } from './limits.ts';
import { checkLimit, keyOf, LimitError, MapError, quote, suggestion } from './map-error.ts';
import { baseNameOf, type OtherFiles } from './other-files.ts';
import type { TiledObject, TiledTileset, TilesetInUse } from './schema.ts';

/** The top four bits of a global id flip or turn the tile. */
const ID_BITS = 0x0fff_ffff;

const MEANINGS: ReadonlyMap<string, Meaning> = new Map(
  [...TILES.values()].map((meaning) => [keyOf(meaning.name), meaning]),
);

export interface Tile {
  /** What it stands for, or else why it stands for nothing. */
  readonly meaning: Meaning | { readonly role: 'unknown'; readonly cause: string };
  readonly isOurs: boolean;
  /** Nothing, if its file is missing. */
  readonly tileset: TiledTileset | undefined;
  /** Of its picture, in pixels, if that is known. */
  readonly size: Vector | undefined;
  /** How far its picture is moved, in pixels. */
  readonly offset: Vector;
  readonly properties: TiledObject['properties'];
}

export function isEmpty(gid: number): boolean {
  return (gid & ID_BITS) === 0;
}

export function classOf(thing: Pick<TiledObject, 'type' | 'class'>): string | undefined {
  return thing.type?.trim() || thing.class?.trim() || undefined;
}

export function findMeaning(name: string): Meaning | undefined {
  return MEANINGS.get(keyOf(name));
}

/** Only a tile can be terrain. */
export function suggestMeaning(name: string, of: 'tile' | 'object'): string {
  if (/start|spawn/i.test(name)) return ' The player\'s start is "player".';
  const meanings = [...MEANINGS.values()].filter(({ role }) => of === 'tile' || role !== 'terrain');
  return suggestion(
    name,
    meanings.map((meaning) => meaning.name),
  );
}

export function isOurName(path: string | undefined): boolean {
  return keyOf(baseNameOf(path ?? '').replace(/\.\w+$/, '')) === keyOf(TILESET_NAME);
}

function unknownTile(cause: string): Tile {
  return {
    meaning: { role: 'unknown', cause },
    isOurs: false,
    tileset: undefined,
    size: undefined,
    offset: ZERO,
    properties: [],
  };
}

type Entries = ReadonlyMap<number, TiledTileset['tiles'][number]>;
const entries = new WeakMap<object, Entries>();

function byId(tiles: TiledTileset['tiles']): Entries {
  const known = entries.get(tiles) ?? new Map(tiles.toReversed().map((tile) => [tile.id, tile]));
  entries.set(tiles, known);
  return known;
}

function tileIn(tileset: TiledTileset | undefined, source: string | undefined, id: number): Tile {
  const name = quote(source ?? tileset?.name ?? '');
  // Our own tileset is known by its name, so a map can be played without it.
  const isOurs = [source, tileset?.name, tileset?.image].some(isOurName);
  if (!tileset && !isOurs)
    return unknownTile(`the tileset ${name} is missing. Bring that file with the map, or embed it in Tiled.`);

  const tile = tileset && byId(tileset.tiles).get(id);
  const className = tile && classOf(tile);
  const meaning = className === undefined ? (isOurs ? TILES.get(id) : undefined) : findMeaning(className);

  function whyUnknown(): string {
    if (className !== undefined)
      return `the tile has the class ${quote(className)} in the tileset ${name}, and the game knows no such thing.${suggestMeaning(className, 'tile')}`;
    return isOurs
      ? `tile ${id} of the tileset ${name} is blank, or comes from a newer version of the game.`
      : `the tile comes from the foreign tileset ${name}. Give it a class, such as "wall", or use the game's own, ${TILESET_NAME}.tsx.`;
  }

  const x = tile?.width || tile?.imagewidth || tileset?.tilewidth;
  const y = tile?.height || tile?.imageheight || tileset?.tileheight;
  return {
    meaning: meaning ?? { role: 'unknown', cause: whyUnknown() },
    isOurs,
    tileset,
    size: x && y ? { x, y } : undefined,
    offset: tileset?.tileoffset ?? ZERO,
    properties: (tileset && byId(tileset.tileproperties).get(id)?.properties) ?? tile?.properties ?? [],
  };
}

/** What the global tile ids of one map or template stand for. */
export class Palette {
  readonly #tilesets: readonly TilesetInUse[];
  readonly #files: OtherFiles;
  readonly #tiles = new Map<number, Tile>();

  constructor(tilesets: readonly TilesetInUse[], files: OtherFiles) {
    this.#tilesets = tilesets.toSorted((a, b) => b.firstgid - a.firstgid);
    this.#files = files;
  }

  tileOf(gid: number): Tile {
    const id = gid & ID_BITS;
    const tile = this.#tiles.get(id) ?? this.#lookUp(id);
    checkLimit(this.#tiles.set(id, tile).size, LIMITS.kindsOfTile, 'different tiles');
    return tile;
  }

  #lookUp(gid: number): Tile {
    const inUse = this.#tilesets.find(({ firstgid }) => firstgid <= gid);
    if (!inUse) return unknownTile(`tile number ${gid} belongs to no tileset of the map.`);

    const { source, firstgid } = inUse;
    try {
      return tileIn(source === undefined ? inUse : this.#files.tileset(source), source, gid - firstgid);
    } catch (error) {
      if (!(error instanceof MapError) || error instanceof LimitError) throw error;
      return unknownTile(error.reason);
    }
  }
}
