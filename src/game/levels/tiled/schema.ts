import * as v from 'valibot';
import { keyOf } from './map-error.ts';

// What is read of Tiled's JSON format. Every other field is dropped.

const DECIMAL = /^\s*[+-]?(\d{1,20}(\.\d{0,40})?|\.\d{1,40})(e[+-]?\d{1,3})?\s*$/i;

export function toNumber(value: unknown): unknown {
  return typeof value === 'string' && DECIMAL.test(value) ? Number(value) : value;
}

function numberThat(message: string, allows: (value: number) => boolean): v.GenericSchema<unknown, number> {
  return v.pipe(v.unknown(), v.transform(toNumber), v.number(message), v.check(allows, message));
}

const aNumber = numberThat('a number', (value) => Math.abs(value) <= 1e9);
const aWhole = numberThat('a whole number', (value) => Number.isInteger(value) && Math.abs(value) <= 1e9);
const aSize = numberThat('a whole number above 0', (value) => Number.isInteger(value) && value > 0);
const anId = numberThat(
  'a whole number, 0 or more',
  (value) => Number.isInteger(value) && value >= 0 && value < 2 ** 32,
);
const aText = v.optional(v.string('text'));
const aFlag = v.optional(
  v.pipe(
    v.unknown(),
    v.transform((value) => (typeof value === 'object' ? value : String(value))),
    v.picklist(['0', '1', 'false', 'true'], '0 or 1'),
    v.transform((flag) => flag === '1' || flag === 'true'),
  ),
);

function listOf<TItem extends v.GenericSchema>(item: TItem): v.GenericSchema<unknown, v.InferOutput<TItem>[]> {
  return v.optional(v.array(item, 'a list'), []);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Until Tiled 1.2, JSON had an object in place of some lists. `itemOf` makes an item of each entry. */
function listOrRecordOf<TItem extends v.GenericSchema>(
  item: TItem,
  itemOf: (key: string, value: unknown) => object,
): v.GenericSchema<unknown, v.InferOutput<TItem>[]> {
  const toList = (given: unknown): unknown =>
    isRecord(given) ? Object.entries(given).map(([key, value]) => itemOf(key, value)) : given;
  return v.optional(v.pipe(v.unknown(), v.transform(toList), v.array(item, 'a list')), []);
}

const anything = v.optional(v.unknown());
const aKind = v.optional(
  v.pipe(
    v.unknown(),
    v.transform((kind) => (typeof kind === 'string' ? keyOf(kind) : kind)),
  ),
);
const PROPERTY = v.object({ name: v.string('text'), type: aKind, propertytype: anything, value: anything });

const COMMON = {
  /** Only from XML. */
  line: v.optional(aWhole),
  name: aText,
  properties: listOrRecordOf(PROPERTY, (name, value) => ({ name, value })),
};
/** Tiled 1.9 calls it `class`, and every other version `type`. */
const CLASSED = { ...COMMON, type: aText, class: aText };
const POINTS = v.optional(v.array(v.object({ x: aNumber, y: aNumber }), 'a list'));

const OBJECT = v.object({
  ...CLASSED,
  id: v.optional(aWhole),
  x: v.optional(aNumber),
  y: v.optional(aNumber),
  width: v.optional(aNumber),
  height: v.optional(aNumber),
  rotation: v.optional(aNumber),
  gid: v.optional(anId),
  visible: aFlag,
  template: aText,
  polygon: POINTS,
  polyline: POINTS,
  point: aFlag,
  text: anything,
});

/** Its items are checked as they are decoded, where their places are known. */
const DATA = v.custom<string | unknown[]>((data) => typeof data === 'string' || Array.isArray(data), 'text or a list');
const CHUNK = v.object({ x: aWhole, y: aWhole, width: aSize, height: aSize, data: DATA });

const PLAIN_LAYER = v.object({
  ...COMMON,
  type: v.picklist(['tilelayer', 'objectgroup', 'group', 'imagelayer'], 'a kind of layer'),
  visible: aFlag,
  opacity: v.optional(aNumber, 1),
  parallaxx: v.optional(aNumber, 1),
  parallaxy: v.optional(aNumber, 1),
  /** In tiles. Only old versions of Tiled could set them. */
  x: v.optional(aNumber, 0),
  y: v.optional(aNumber, 0),
  offsetx: v.optional(aNumber, 0),
  offsety: v.optional(aNumber, 0),
  width: v.optional(aWhole),
  height: v.optional(aWhole),
  encoding: aText,
  compression: aText,
  data: v.optional(DATA),
  chunks: listOf(CHUNK),
  objects: listOf(OBJECT),
});

export interface TiledLayer extends v.InferOutput<typeof PLAIN_LAYER> {
  readonly layers: TiledLayer[];
}

const LAYER: v.GenericSchema<unknown, TiledLayer> = v.object({
  ...PLAIN_LAYER.entries,
  layers: listOf(v.lazy(() => LAYER)),
});

/** In a collection of images, each tile has a size of its own: its image's, or that of a part of it. */
const TILE = v.object({
  ...CLASSED,
  id: anId,
  width: v.optional(aWhole),
  height: v.optional(aWhole),
  imagewidth: v.optional(aWhole),
  imageheight: v.optional(aWhole),
});

export const TILESET = v.object({
  ...COMMON,
  image: aText,
  objectalignment: aText,
  tilewidth: v.optional(aWhole),
  tileheight: v.optional(aWhole),
  tileoffset: v.optional(v.object({ x: v.optional(aNumber, 0), y: v.optional(aNumber, 0) })),
  tilerendersize: aText,
  fillmode: aText,
  tiles: listOrRecordOf(TILE, (id, tile) => ({ ...Object(tile), id })),
  /** Until Tiled 1.2. */
  tileproperties: listOrRecordOf(TILE, (id, properties) => ({ id, properties })),
});

const TILESET_IN_USE = v.object({ ...TILESET.entries, firstgid: aSize, source: aText });

export const TEMPLATE = v.object({ tileset: v.optional(TILESET_IN_USE), object: OBJECT });

export const MAP = v.object({
  properties: COMMON.properties,
  class: aText,
  orientation: aText,
  infinite: aFlag,
  width: aWhole,
  height: aWhole,
  tilewidth: aSize,
  tileheight: aSize,
  tilesets: listOf(TILESET_IN_USE),
  layers: listOf(LAYER),
});

export type TiledMap = v.InferOutput<typeof MAP>;
export type TiledProperty = v.InferOutput<typeof PROPERTY>;
export type TiledObject = v.InferOutput<typeof OBJECT>;
export type TiledTileset = v.InferOutput<typeof TILESET>;
export type TilesetInUse = v.InferOutput<typeof TILESET_IN_USE>;
export type TiledTemplate = v.InferOutput<typeof TEMPLATE>;
export type TiledChunk = v.InferOutput<typeof CHUNK>;
