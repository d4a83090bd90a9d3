import { deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';

// Writes maps as Tiled's format reference describes them. It shares no code or table with the reader.

const TERRAIN: Record<string, number> = { '.': 0, '#': 1, '~': 2, x: 3 };
const OBJECTS: Record<string, [id: number, name: string]> = {
  P: [8, 'player'],
  E: [9, 'exit'],
  '*': [10, 'star'],
  c: [16, 'chaser'],
  s: [17, 'sentry'],
  g: [18, 'gunner'],
  2: [40, 'player2'],
  3: [41, 'player3'],
  4: [42, 'player4'],
};
const CHUNK = 16;

export const ways = fc.record({
  isJson: fc.boolean(),
  data: fc.constantFrom('csv', 'tiles', 'base64', 'zlib', 'gzip', 'zstd'),
  isEmbedded: fc.boolean(),
  firstgid: fc.constantFrom(1, 2, 1000),
  flags: fc.integer({ min: 0, max: 15 }),
  origin: fc.option(fc.record({ x: fc.integer({ min: -40, max: 40 }), y: fc.integer({ min: -40, max: 40 }) })),
  groups: fc.nat(3),
  classField: fc.constantFrom('type', 'class', 'name'),
  shape: fc.constantFrom('tile', 'point', 'rectangle', 'turned tile', 'turned rectangle', 'painted'),
  tileSize: fc.constantFrom(48, 16, 33),
  spelling: fc.constantFrom('plain', 'shouted', 'spaced'),
  isReversed: fc.boolean(),
  hasCrlf: fc.boolean(),
  encoding: fc.constantFrom('utf-8', 'utf-8 with a mark', 'utf-16le', 'utf-16be', 'latin1'),
});

type Way = typeof ways extends fc.Arbitrary<infer T> ? T : never;

const PLAIN: Way = {
  isJson: false,
  data: 'csv',
  isEmbedded: false,
  firstgid: 1,
  flags: 0,
  origin: null,
  groups: 0,
  classField: 'type',
  shape: 'rectangle',
  tileSize: 48,
  spelling: 'plain',
  isReversed: false,
  hasCrlf: false,
  encoding: 'utf-8',
};

/** One frame, with a window of 2 GB and the bytes as they are. */
function zstdFrame(bytes: Buffer) {
  const header = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, 0xa0, 0, 0, 0]);
  header.writeUIntLE((bytes.length << 3) | 1, 6, 3);
  return Buffer.concat([header, bytes]);
}

function pack(gids: number[], { data }: Way) {
  const packer = { base64: (bytes: Buffer) => bytes, zlib: deflateSync, gzip: gzipSync, zstd: zstdFrame }[
    data as 'zlib'
  ];
  return packer ? packer(Buffer.from(Uint32Array.from(gids).buffer)).toString('base64') : gids;
}

function documentOf(drawing: string, properties: object, way: Way) {
  const rows = drawing.trim().split(/\s+/);
  const [width, height, size] = [rows[0]!.length, rows.length, way.tileSize];
  const { x: left, y: top } = way.origin ?? { x: 0, y: 0 };
  const gidOf = (id: number) => id + way.firstgid + way.flags * 2 ** 28;
  const spell = (word: string) => ({ plain: word, shouted: word.toUpperCase(), spaced: ` ${word}  ` })[way.spelling]!;

  function tileLayer(name: string, idOf: (mark: string) => number | undefined) {
    function block(x: number, y: number, across: number, down: number) {
      const marks = Array.from(
        { length: across * down },
        (_, at) => rows[y - top + Math.floor(at / across)]?.[x - left + (at % across)],
      );
      const gids = marks.map((mark) => (mark && idOf(mark) !== undefined ? gidOf(idOf(mark)!) : 0));
      return { x, y, width: across, height: down, data: pack(gids, way) };
    }
    const starts = (from: number, length: number) =>
      Array.from({ length: Math.ceil(length / CHUNK) + 1 }, (_, index) => (Math.floor(from / CHUNK) + index) * CHUNK);

    const isBase64 = !['csv', 'tiles'].includes(way.data);
    const format = isBase64 ? { encoding: 'base64', compression: way.data === 'base64' ? '' : way.data } : {};
    const content = way.origin
      ? { chunks: starts(top, height).flatMap((y) => starts(left, width).map((x) => block(x, y, CHUNK, CHUNK))) }
      : { data: block(0, 0, width, height).data };
    return { type: 'tilelayer', name, width, height, ...format, ...content };
  }

  // Each group moves its objects a tile to the right.
  const objects = rows.flatMap((row, y) =>
    [...row].flatMap((mark, x) => {
      if (!OBJECTS[mark]) return [];
      const [id, name] = OBJECTS[mark];
      const [px, py] = [(left + x - way.groups) * size, (top + y) * size];
      const [named, box] = [{ [way.classField]: spell(name) }, { width: size, height: size }];
      const shapes: Record<string, object> = {
        tile: { gid: gidOf(id), x: px, y: py + size, ...box },
        'turned tile': { gid: gidOf(id), x: px, y: py, rotation: 90, ...box },
        point: { ...named, x: px + size / 2, y: py + size / 2 },
        rectangle: { ...named, x: px, y: py, ...box },
        'turned rectangle': { ...named, x: px + size, y: py + size, rotation: -180, ...box },
      };
      return { id: y * width + x + 1, ...shapes[way.shape] };
    }),
  );

  const isPainted = way.shape === 'painted';
  let things: object = isPainted
    ? tileLayer('Things', (mark) => OBJECTS[mark]?.[0])
    : { type: 'objectgroup', name: 'Things', objects: way.isReversed ? objects.toReversed() : objects };
  for (let depth = 0; depth < way.groups; depth++)
    things = { type: 'group', offsetx: isPainted ? 0 : size, layers: [things] };

  const tiles = [...Object.values(OBJECTS), ...['ground', 'wall', 'water', 'crate'].entries()];
  const tileset = way.isEmbedded
    ? {
        name: 'Renamed',
        tiles: tiles.map(([id, name]) => ({ id, [way.classField === 'class' ? 'class' : 'type']: spell(name) })),
      }
    : { source: `..\\Art/${way.spelling === 'plain' ? 'finite-front.tsx' : 'Finite-Front.TSX'}` };

  return {
    type: 'map',
    orientation: 'orthogonal',
    infinite: Boolean(way.origin),
    width,
    height,
    tilewidth: size,
    tileheight: size,
    properties: Object.entries(properties).map(([name, value]) => ({
      name: spell(name),
      value: name === 'name' || way.spelling === 'plain' ? value : spell(String(value)),
    })),
    tilesets: [
      ...(way.firstgid > 1 ? [{ firstgid: 1, source: 'unused.tsx' }] : []),
      { firstgid: way.firstgid, ...tileset },
    ],
    layers: [tileLayer('Terrain', (mark) => TERRAIN[mark] ?? 0), things],
  };
}

function element(tag: string, attributes: object, children: string[] = []) {
  const quoted = (value: unknown) =>
    String(typeof value === 'boolean' ? Number(value) : value).replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const start = [tag, ...Object.entries(attributes).map(([name, value]) => `${name}="${quoted(value)}"`)].join(' ');
  return children.length > 0 ? `<${start}>\n${children.join('\n')}\n</${tag}>` : `<${start}/>`;
}

function xmlOf({ type: _, properties, tilesets, layers, ...map }: any, way: Way) {
  function tiles(data: string | number[]) {
    if (typeof data === 'string' || way.data === 'csv') return [String(data)];
    return data.map((gid) => element('tile', gid ? { gid } : {}));
  }

  function layer({ type, objects, layers, data, chunks, encoding, compression, ...rest }: any): string {
    if (type === 'group') return element('group', rest, layers.map(layer));
    if (type === 'objectgroup')
      return element(
        type,
        rest,
        objects.map((object: object) => element('object', object)),
      );

    const format = encoding ? { encoding, compression } : way.data === 'csv' ? { encoding: 'csv' } : {};
    const content = chunks?.map(({ data, ...chunk }: any) => element('chunk', chunk, tiles(data))) ?? tiles(data);
    return element('layer', rest, [element('data', format, content)]);
  }

  return `<?xml version="1.0" encoding="${way.encoding === 'latin1' ? 'ISO-8859-1' : 'UTF-8'}"?>\n${element(
    'map',
    map,
    [
      element(
        'properties',
        {},
        properties.map((property: object) => element('property', property)),
      ),
      ...tilesets.map(({ tiles = [], ...tileset }) =>
        element(
          'tileset',
          tileset,
          tiles.map((tile) => element('tile', tile)),
        ),
      ),
      ...layers.map(layer),
    ],
  )}\n`;
}

/** The text of a map that is drawn as `sketch` reads it. */
export function mapOf(drawing: string, properties: object = {}, changes: Partial<Way> = {}) {
  const way = { ...PLAIN, ...changes };
  const document = documentOf(drawing, { name: 'Test', goal: 'survive', time: 30, ...properties }, way);
  const text = way.isJson ? JSON.stringify(document, null, 1) : xmlOf(document, way);
  return way.hasCrlf ? text.replaceAll('\n', '\r\n') : text;
}

export function bytesOf(text: string, { encoding, isJson }: Partial<Way> = {}) {
  if (encoding === 'latin1' && !isJson) return Buffer.from(text, 'latin1');
  if (encoding === 'utf-16le') return Buffer.from(`\uFEFF${text}`, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(`\uFEFF${text}`, 'utf16le').swap16();
  return Buffer.from(encoding === 'utf-8 with a mark' ? `\uFEFF${text}` : text);
}
