import { TooLong } from '../../inflate.ts';
import { keyOf, quote, refuse } from './map-error.ts';
import type { TiledChunk, TiledLayer } from './schema.ts';
import { UNPACKERS } from './unpack.ts';

function fromBase64(text: string, compression: string, count: number, place: string): number[] {
  const unpack = UNPACKERS.get(keyOf(compression));
  if (!unpack) refuse(`the compression ${quote(compression)} is unknown. Tiled's are zlib, gzip and zstd.`, place);

  try {
    const bytes = unpack(
      Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0)),
      count * 4,
    );
    if (bytes.length > count * 4) throw new TooLong();

    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return Array.from({ length: Math.floor(bytes.length / 4) }, (_, index) => view.getUint32(index * 4, true));
  } catch (error) {
    if (error instanceof TooLong) refuse(`the data unpacks to more than the layer's ${count} tiles.`, place);
    return refuse(`the base64 ${keyOf(compression)} data is damaged or cut off.`.replace('  ', ' '), place);
  }
}

function itemsOf({ data, width, height }: TiledChunk, layer: TiledLayer, place: string): readonly unknown[] {
  if (typeof data !== 'string') return data;

  const encoding = keyOf(layer.encoding ?? 'csv');
  if (encoding === 'base64') return fromBase64(data, layer.compression ?? '', width * height, place);
  if (encoding !== 'csv')
    refuse(`the encoding ${quote(layer.encoding)} is unknown. Tiled's are csv and base64.`, place);

  const text = data.trim().replace(/,$/, '');
  return text === '' ? [] : text.split(',', width * height + 1);
}

/** A chunk's global tile ids, row by row, flags and all. */
export function decodeTiles(chunk: TiledChunk, layer: TiledLayer, place: string): number[] {
  const { x, y, width, height } = chunk;
  const items = itemsOf(chunk, layer, place);

  const gids = items.slice(0, width * height).map((item, index) => {
    const gid = typeof item === 'string' && /^\s*\d+\s*$/.test(item) ? Number(item) : item;
    if (typeof gid === 'number' && Number.isInteger(gid) && gid >= 0 && gid < 2 ** 32) return gid;
    return refuse(
      `${quote(item)} is not a tile number.`,
      `${place}, at tile ${x + (index % width)}, ${y + Math.floor(index / width)}`,
    );
  });

  if (items.length !== width * height) {
    const found = items.length > width * height ? 'more' : `only ${items.length}`;
    refuse(`the data should have ${width}×${height} tiles, but has ${found}.`, place);
  }
  return gids;
}
