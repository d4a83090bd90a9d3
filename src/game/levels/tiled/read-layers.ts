import type { Terrain } from '../../../../machines/level.ts';
import { add, type Vector, ZERO } from '../../world/vector.ts';
import type { Meaning } from '../tileset.ts';
import { LIMITS } from './limits.ts';
import { checkLimit, quote, refuse } from './map-error.ts';
import type { OtherFiles } from './other-files.ts';
import { isEmpty, Palette } from './palette.ts';
import { readObject, type Surroundings, type Timing, timingOf } from './read-object.ts';
import type { TiledChunk, TiledLayer, TiledMap, TiledObject } from './schema.ts';
import { decodeTiles } from './tile-data.ts';
import { turned } from './turn-tile.ts';

/** Rounding must not put an object that lies on a grid line into the tile before. */
const HAIR = 1e-6;

/** Anything but terrain. */
export interface Thing {
  readonly meaning: Meaning;
  /** As Tiled counts tiles, which in an infinite map may be below 0. */
  readonly tile: Vector;
  readonly timing: Timing;
  readonly place: string;
  /** Only an object has these. */
  readonly id?: number;
  readonly references?: readonly number[];
}

function isBlank(data: TiledLayer['data'] = []): boolean {
  return (typeof data === 'string' ? data.trim() : data).length === 0;
}

function checkSize(width: number, height: number, place?: string): void {
  if (width <= LIMITS.side && height <= LIMITS.side) return;
  refuse(`the map is at least ${width}×${height} tiles, and the limit is ${LIMITS.side}×${LIMITS.side}.`, place);
}

/** What a map's visible layers put where. */
export class LayerReader {
  readonly things: Thing[] = [];
  readonly #map: TiledMap;
  readonly #surroundings: Surroundings;
  readonly #terrain = new Map<string, Terrain>();
  readonly #counts = { layers: 0, bytes: 0, objects: 0 };
  #first = { x: Number.POSITIVE_INFINITY, y: Number.POSITIVE_INFINITY };
  #last = { x: Number.NEGATIVE_INFINITY, y: Number.NEGATIVE_INFINITY };
  #hasHiddenParts = false;

  constructor(map: TiledMap, files: OtherFiles) {
    this.#map = map;
    this.#surroundings = {
      files,
      palette: new Palette(map.tilesets, files),
      tileSize: { x: map.tilewidth, y: map.tileheight },
    };

    if (!map.infinite) {
      checkSize(map.width, map.height);
      if (map.width < 1 || map.height < 1) refuse(`the map is ${map.width}×${map.height} tiles, which is none.`);
      [this.#first, this.#last] = [ZERO, { x: map.width - 1, y: map.height - 1 }];
    }
    for (const layer of map.layers) this.#visit(layer, ZERO);
  }

  /** The top left tile. An infinite map ends where its tiles and objects do. */
  get corner(): Vector {
    return this.#first;
  }

  get size(): { width: number; height: number } {
    return { width: this.#last.x - this.#first.x + 1, height: this.#last.y - this.#first.y + 1 };
  }

  get hasHiddenParts(): boolean {
    return this.#hasHiddenParts;
  }

  terrainAt({ x, y }: Vector): Terrain {
    return this.#terrain.get(`${x} ${y}`) ?? 'ground';
  }

  #visit(layer: TiledLayer, parentOffset: Vector): void {
    checkLimit(++this.#counts.layers, LIMITS.layers, 'layers');
    this.#hasHiddenParts ||= [layer, ...layer.objects].some(({ visible }) => visible === false);
    if (layer.visible === false) return;

    const offset = add(parentOffset, { x: layer.offsetx, y: layer.offsety });
    if (layer.type === 'tilelayer') this.#paint(layer, offset);
    for (const object of layer.objects) this.#place(object, layer, offset);
    for (const inner of layer.layers) this.#visit(inner, offset);
  }

  #chunksOf(layer: TiledLayer, place: string): TiledChunk[] {
    if (this.#map.infinite && (layer.chunks.length > 0 || isBlank(layer.data))) return layer.chunks;
    if (layer.chunks.length > 0) refuse('it is in chunks, but the map is not marked as infinite.', place);

    const { width = this.#map.width, height = this.#map.height, data = [] } = layer;
    if (width < 1 || height < 1) refuse(`it is ${width}×${height} tiles, which is none.`, place);
    return [{ x: 0, y: 0, width, height, data }];
  }

  #paint(layer: TiledLayer, offset: Vector): void {
    const { palette, tileSize } = this.#surroundings;
    const place = `layer ${quote(layer.name ?? '')}${layer.line ? ` (line ${layer.line})` : ''}`;
    const shift = { x: Math.round(offset.x / tileSize.x), y: Math.round(offset.y / tileSize.y) };

    for (const chunk of this.#chunksOf(layer, place)) {
      checkSize(chunk.width, chunk.height, place);
      this.#counts.bytes += chunk.width * chunk.height * 4;
      checkLimit(this.#counts.bytes, LIMITS.unpackedBytes, 'bytes of unpacked tiles');

      for (const [index, gid] of decodeTiles(chunk, layer, place).entries()) {
        if (isEmpty(gid)) continue;
        const tile = add(add(chunk, shift), { x: index % chunk.width, y: Math.floor(index / chunk.width) });
        const here = (): string => `${place}, at tile ${tile.x}, ${tile.y}`;
        const { meaning, properties } = palette.tileOf(gid, here);

        if (meaning.role !== 'terrain')
          this.#add({ meaning: turned(meaning, gid), tile, timing: timingOf([properties], here()), place: here() });
        else if (this.#cover(tile)) this.#terrain.set(`${tile.x} ${tile.y}`, meaning.name);
      }
    }
  }

  #place(object: TiledObject, layer: TiledLayer, offset: Vector): void {
    const { tileSize } = this.#surroundings;
    const tileAt = (pixel: Vector): Vector => ({
      x: Math.floor((pixel.x + offset.x) / tileSize.x + HAIR),
      y: Math.floor((pixel.y + offset.y) / tileSize.y + HAIR),
    });
    const name = `layer ${quote(layer.name ?? '')}, object ${object.id ?? 'with no id'}${object.line ? ` (line ${object.line})` : ''}`;
    const placeAt = (pixel: Vector): string => `${name}, at tile ${tileAt(pixel).x}, ${tileAt(pixel).y}`;

    const read = readObject(object, this.#surroundings, placeAt);
    if (read)
      this.#add({
        meaning: read.meaning,
        timing: read.timing,
        id: object.id,
        references: read.references,
        tile: tileAt(read.centre),
        place: placeAt(read.centre),
      });
    else checkLimit(++this.#counts.objects, LIMITS.objects, 'objects');
  }

  #add(thing: Thing): void {
    checkLimit(++this.#counts.objects, LIMITS.objects, 'objects');
    if (!this.#cover(thing.tile)) refuse(`the ${thing.meaning.name} is outside the map.`, thing.place);
    this.things.push(thing);
  }

  /** Whether the tile is in the map. An infinite one grows to hold it. */
  #cover({ x, y }: Vector): boolean {
    const isInside = x >= this.#first.x && y >= this.#first.y && x <= this.#last.x && y <= this.#last.y;
    if (isInside || !this.#map.infinite) return isInside;

    this.#first = { x: Math.min(this.#first.x, x), y: Math.min(this.#first.y, y) };
    this.#last = { x: Math.max(this.#last.x, x), y: Math.max(this.#last.y, y) };
    checkSize(this.size.width, this.size.height, `the part round tile ${x}, ${y}`);
    return true;
  }
}
