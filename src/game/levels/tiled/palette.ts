import { type Meaning, TILES, TILESET_NAME } from '../tileset.ts';
import { keyOf, quote, refuse, suggestion } from './map-error.ts';
import { baseNameOf, type OtherFiles } from './other-files.ts';
import type { TiledObject, TiledTileset, TilesetInUse } from './schema.ts';

/** The top four bits of a global id flip or turn the tile. */
const ID_BITS = 0x0fff_ffff;

const MEANINGS: ReadonlyMap<string, Meaning> = new Map(
  [...TILES.values()].map((meaning) => [keyOf(meaning.name), meaning]),
);

export interface Tile {
  readonly meaning: Meaning;
  readonly tileset: TiledTileset | undefined;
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

export function meaningOf(name: string, place: string): Meaning {
  const names = [...MEANINGS.values()].filter(({ role }) => role !== 'terrain').map((meaning) => meaning.name);
  return (
    findMeaning(name) ??
    refuse(
      `${quote(name)} is no enemy or object that the game knows.${suggestion(name, names)} The tileset ${TILESET_NAME}.tsx has a tile for each that it knows.`,
      place,
    )
  );
}

function isOurName(path: string | undefined): boolean {
  return keyOf(baseNameOf(path ?? '').replace(/\.\w+$/, '')) === keyOf(TILESET_NAME);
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

  /** `place` is asked only if the tile is at fault. */
  tileOf(gid: number, place: () => string): Tile {
    const id = gid & ID_BITS;
    const tile = this.#tiles.get(id) ?? this.#lookUp(id, place());
    this.#tiles.set(id, tile);
    return tile;
  }

  #lookUp(gid: number, place: string): Tile {
    const inUse = this.#tilesets.find(({ firstgid }) => firstgid <= gid);
    if (!inUse) refuse(`tile number ${gid} belongs to no tileset of the map.`, place);

    const id = gid - inUse.firstgid;
    const tileset = inUse.source === undefined ? inUse : this.#files.tileset(inUse.source);
    const tile = tileset?.tiles.find((candidate) => candidate.id === id);
    const className = tile && classOf(tile);

    // Our own tileset is known by its name, so a map can be played without it.
    const isOurs = [inUse.source, tileset?.name, tileset?.image].some(isOurName);
    const meaning = className === undefined ? (isOurs ? TILES.get(id) : undefined) : findMeaning(className);
    if (meaning) return { meaning, tileset, properties: tile?.properties ?? [] };

    const name = quote(inUse.source ?? tileset?.name ?? '');
    if (!isOurs)
      refuse(`the tile comes from the foreign tileset ${name}. Use the game's own, ${TILESET_NAME}.tsx.`, place);
    if (className !== undefined) meaningOf(className, place);
    return refuse(`tile ${id} of the tileset ${name} is blank, or comes from a newer version of the game.`, place);
  }
}
