import type { Terrain } from '../../../../machines/level.ts';
import { add, type Vector, ZERO } from '../../world/vector.ts';
import { wordsFor } from '../checks/words.ts';
import { checkSize, Extent } from './extent.ts';
import { LIMITS } from './limits.ts';
import { checkLimit, quote, refuse } from './map-error.ts';
import { paintedBoxOf, tilesCovered } from './middles.ts';
import { isEmpty } from './palette.ts';
import { PropertyList } from './property-list.ts';
import { readObject } from './read-object.ts';
import type { TiledChunk, TiledLayer, TiledMap, TiledObject } from './schema.ts';
import { type Surroundings, type Thing, thingOf } from './thing.ts';
import { decodeTiles } from './tile-data.ts';
import { turned } from './turn-tile.ts';

/** Rounding must not put an object that lies on a grid line into the tile before. */
const HAIR = 1e-6;

function isBlank(data: TiledLayer['data'] = []): boolean {
  return (typeof data === 'string' ? data.trim() : data).length === 0;
}

function lineOf({ line }: { line?: number }): string {
  return line ? ` (line ${line})` : '';
}

function placeOf(layer: TiledLayer): string {
  return `layer ${quote(layer.name ?? '')}${lineOf(layer)}`;
}

function keyAt({ x, y }: Vector): string {
  return `${x} ${y}`;
}

/** What a map's visible layers put where. */
export class LayerReader {
  readonly things: Thing[] = [];
  readonly extent: Extent;
  readonly #map: TiledMap;
  readonly #surroundings: Surroundings;
  readonly #terrain = new Map<string, Terrain>();
  /** By tile, the things that no terrain has been painted over yet. */
  readonly #inSight = new Map<string, Thing[]>();
  readonly #counts = { layers: 0, bytes: 0, objects: 0 };
  #hasHiddenParts = false;
  #hasLostLayer = false;

  constructor(map: TiledMap, surroundings: Surroundings) {
    this.#map = map;
    this.#surroundings = surroundings;
    this.extent = new Extent(map);
    for (const layer of map.layers) this.#visit(layer, ZERO);
  }

  get hasHiddenParts(): boolean {
    return this.#hasHiddenParts;
  }

  /** Whether nothing in it was understood. */
  get isEmpty(): boolean {
    return this.things.length === 0 && this.#terrain.size === 0;
  }

  /** Whether a layer's data is damaged, so that there is no telling what the map holds. */
  get hasLostLayer(): boolean {
    return this.#hasLostLayer;
  }

  terrainAt(tile: Vector): Terrain {
    return this.#terrain.get(keyAt(tile)) ?? 'ground';
  }

  #visit(layer: TiledLayer, parentOffset: Vector): void {
    checkLimit(++this.#counts.layers, LIMITS.layers, 'layers');
    const [{ report }, place] = [this.#surroundings, placeOf(layer)];
    const warn = (cause: string): void => report.warnings.add(cause, place);

    this.#hasHiddenParts ||= layer.visible === false;
    if (layer.visible === false || layer.type === 'imagelayer') {
      warn(layer.visible === false ? 'the layer is hidden, and is ignored.' : 'an image layer is ignored.');
      return;
    }
    if (layer.opacity === 0) warn('the layer has an opacity of 0, but still counts. To leave it out, hide it.');
    if (layer.parallaxx !== 1 || layer.parallaxy !== 1) warn('the parallax factor is ignored.');
    new PropertyList([layer.properties], place).warnOfUnread('a layer', report);

    const offset = add(parentOffset, { x: layer.offsetx, y: layer.offsety });
    if (layer.type === 'tilelayer' && !report.attempt(() => this.#paintLayer(layer, offset))) this.#hasLostLayer = true;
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

  #paintLayer(layer: TiledLayer, offset: Vector): true {
    const place = placeOf(layer);
    const brushes = new Map<number, (cell: Vector) => void>();

    for (const chunk of this.#chunksOf(layer, place)) {
      checkSize(chunk.width, chunk.height, place);
      this.#counts.bytes += chunk.width * chunk.height * 4;
      checkLimit(this.#counts.bytes, LIMITS.unpackedBytes, 'bytes of unpacked tiles');

      for (const [index, gid] of decodeTiles(chunk, layer, place).entries()) {
        if (isEmpty(gid)) continue;
        const brush = brushes.get(gid) ?? this.#brushFor(gid, layer, offset);
        brushes.set(gid, brush);
        brush(add(chunk, { x: index % chunk.width, y: Math.floor(index / chunk.width) }));
      }
    }
    return true;
  }

  /** Paints one kind of tile on a layer's cells. */
  #brushFor(gid: number, layer: TiledLayer, offset: Vector): (cell: Vector) => void {
    const { palette, cell: cellSize, report } = this.#surroundings;
    const [tile, layerPlace] = [palette.tileOf(gid), placeOf(layer)];
    const { meaning, properties } = tile;
    const placeAt = ({ x, y }: Vector): string => `${layerPlace}, at tile ${x}, ${y}`;
    if (meaning.role === 'unknown') return (cell) => report.faults.add(meaning.cause, placeAt(cell));

    const box = paintedBoxOf(tile, gid, cellSize);
    const covered = tilesCovered(box, cellSize);
    // Our own tiles are known without their file, and a map must be the same with it, whatever the size of its grid.
    const keepsToCell = covered && (meaning.role === 'terrain' || tile.isOurs);
    const middle = keepsToCell ? add(tile.offset, cellSize, 0.5) : box.middle;
    const shift = this.#tileAt(add(add(offset, middle), { x: layer.x * cellSize.x, y: layer.y * cellSize.y }));
    const tooLarge =
      covered &&
      `the ${wordsFor(meaning.name)} of the tileset ${quote(tile.tileset?.name ?? '')} is drawn over ${covered} tiles, but takes only the one ${keepsToCell ? 'at its bottom left' : 'under its middle'}.`;
    let isFirst = true;

    return (cell) => {
      const at = add(cell, shift);
      if (tooLarge) report.warnings.add(tooLarge, placeAt(at));
      if (meaning.role !== 'terrain') {
        this.#count();
        this.#add(
          thingOf(turned(meaning, gid), at, new PropertyList([[], properties], placeAt(at)), this.#surroundings),
        );
        return;
      }
      if (isFirst) new PropertyList([properties], placeAt(at)).warnOfUnread('terrain', report);
      isFirst = false;
      if (this.extent.cover(at)) this.#lay(meaning.name, at, layer);
      else report.warnings.add('terrain that lies outside the map is ignored.', placeAt(at));
    };
  }

  #lay(terrain: Terrain, tile: Vector, layer: TiledLayer): void {
    const key = keyAt(tile);
    this.#terrain.set(key, terrain);
    // These hide things in the game too.
    if (terrain === 'crate' || terrain === 'thicket' || layer.opacity < 1) return;

    for (const { meaning, place } of this.#inSight.get(key) ?? []) {
      this.#surroundings.report.warnings.add(
        `the ${wordsFor(meaning.name)} cannot be seen in Tiled, under the layer ${quote(layer.name ?? '')}, but it is in the game. Erase it, or move it to a higher layer.`,
        place,
      );
    }
    this.#inSight.delete(key);
  }

  #tileAt(pixel: Vector): Vector {
    const { cell } = this.#surroundings;
    return { x: Math.floor(pixel.x / cell.x + HAIR), y: Math.floor(pixel.y / cell.y + HAIR) };
  }

  #place(object: TiledObject, layer: TiledLayer, offset: Vector): void {
    this.#count();
    const { report } = this.#surroundings;
    const name = `layer ${quote(layer.name ?? '')}, object ${object.id ?? 'with no id'}${lineOf(object)}`;

    const thing = report.attempt(() =>
      readObject(object, this.#surroundings, (pixel) => {
        const tile = this.#tileAt(add(pixel, offset));
        return { tile, place: `${name}, at tile ${tile.x}, ${tile.y}` };
      }),
    );
    this.#hasHiddenParts ||= thing === 'hidden';
    if (typeof thing === 'string') report.warnings.add(`a ${thing} object is ignored.`, name);
    else if (thing) this.#add(thing);
  }

  #count(): void {
    checkLimit(++this.#counts.objects, LIMITS.objects, 'objects');
  }

  #add(thing: Thing): void {
    const { meaning, tile, place } = thing;
    if (!this.extent.cover(tile)) {
      this.#surroundings.report.faults.add(`the ${wordsFor(meaning.name)} is outside the map.`, place);
      return;
    }
    this.things.push(thing);
    this.#inSight.set(keyAt(tile), [...(this.#inSight.get(keyAt(tile)) ?? []), thing]);
  }
}
