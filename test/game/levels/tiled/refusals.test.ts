import { deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { MapError } from '../../../../src/game/levels/tiled/map-error.ts';
import { readMap } from '../../../../src/game/levels/tiled/read-map.ts';
import { bytesOf, mapOf } from '../../../support/save-map.ts';

const SOUND = mapOf('P.c. ....');
const JSON_MAP = mapOf('P.c. ....', {}, { isJson: true });
const adding = (xml: string, to = SOUND) => to.replace('</map>', `${xml}</map>`);
const withData = (attributes: string, data: Buffer | string) =>
  SOUND.replace(/<data.*<\/data>/s, `<data ${attributes}>${data.toString('base64')}</data>`);

/** A zstd frame of blocks that each repeat a byte 131,072 times. */
function zstdBomb(blocks: number) {
  const block = (isLast: number) => [2 | isLast, 0, 0x10, 1];
  return Buffer.from([
    0x28,
    0xb5,
    0x2f,
    0xfd,
    0,
    0x38,
    ...Array.from({ length: blocks }, (_, at) => block(Number(at === blocks - 1))).flat(),
  ]);
}

function messageFor(content: string | Uint8Array, other?: string) {
  try {
    readMap(typeof content === 'string' ? bytesOf(content) : content, (path) =>
      other && path.endsWith('.tx') ? bytesOf(other) : undefined,
    );
  } catch (error) {
    if (error instanceof MapError) return error.message;
    throw error;
  }
  return 'It was accepted.';
}

test.each<[string, string | Uint8Array, RegExp]>([
  ['no player start', mapOf('..c.'), /^The map has no player start/],
  [
    'a hidden player start',
    SOUND.replace('<objectgroup', '<objectgroup visible="0"'),
    /no player start.*Hidden layers/,
  ],
  [
    'two player starts',
    mapOf('P.P'),
    /object 3.*at tile 2, 0: this is a second player start. The first is in .*object 1/,
  ],
  [
    'two starts for one friend',
    mapOf('P.2.2'),
    /at tile 4, 0: this is a second start for player2. The first is in .*at tile 2, 0/,
  ],
  ['a gap among the starts', mapOf('P.2.4'), /at tile 4, 0: there is a start for player4, but none for player3/],
  ['a start for a friend alone', mapOf('..2'), /^The map has no player start/],
  [
    'an unknown enemy',
    SOUND.replace('chaser', 'chazer'),
    /^In layer "Things", object 3 \(line 16\), at tile 2, 0: "chazer" is no enemy.*Did you mean "chaser"\?/,
  ],
  [
    'an enemy like no other',
    SOUND.replace('chaser', 'zzzzzzzz'),
    /knows\. The tileset finite-front\.tsx has a tile for each/,
  ],
  ['a name of the prototype', SOUND.replace('chaser', 'constructor'), /"constructor" is no enemy/],
  ['an object with no class', SOUND.replace('type="chaser"', ''), /object 3.*has no class or name/],
  ['terrain as an object', SOUND.replace('chaser', 'wall'), /wall is terrain, which goes on a tile layer/],
  ['an object outside', SOUND.replace('x="96"', 'x="-96"'), /at tile -2, 0: the chaser is outside the map/],
  ['a tank in a wall', SOUND.replace('1,1,1', '1,1,2'), /at tile 2, 0: the chaser stands on a wall/],
  ['two tanks on a tile', SOUND.replace('x="96"', 'x="0"'), /shares its tile with the/],
  ['no exit', mapOf('P..', { goal: 'reachExit' }), /the map has no exit/],
  ['an exit behind water', mapOf('P~E', { goal: 'reachExit' }), /at tile 2, 0: the exit cannot be reached/],
  ['an exit through a corner', mapOf('P# #E', { goal: 'reachExit' }), /the exit cannot be reached/],
  [
    'an exit too far for the time',
    mapOf(`P${'.'.repeat(60)}E`, { goal: 'reachExit', time: 5 }),
    /cannot be reached in time/,
  ],
  ['no star to collect', mapOf('P..', { goal: 'collectAll' }), /the map has no star/],
  ['a star walled in', mapOf('P*#*', { goal: 'collectAll' }), /at tile 3, 0: the star cannot be reached/],
  ['no boss to beat', mapOf('P.c', { goal: 'beatBoss' }), /the map has no boss/],
  ['an unknown look', mapOf('P', { look: 'dessert' }), /the look "dessert" is unknown. Did you mean "desert"/],
  ['no enemy to destroy', mapOf('P..', { goal: 'destroyAll' }), /the map has no enemy/],
  [
    'an enemy walled in',
    mapOf('P#c', { goal: 'destroyAll' }),
    /at tile 2, 0: the chaser cannot be reached by any shell/,
  ],
  [
    'an enemy round too many corners',
    mapOf('P~~~~ ####~ ~~~~~ ~#### ~~~~s', { goal: 'destroyAll' }),
    /the sentry cannot be reached/,
  ],
  ['an unknown goal', mapOf('P', { goal: 'survivor' }), /the goal "survivor" is unknown. Did you mean "survive"\?/],
  ['no goal', mapOf('P', { goal: '' }), /"goal" is missing or empty. Add it under Map > Map Properties/],
  [
    'a misspelt property',
    SOUND.replace('"time"', '"timer"'),
    /"time" is missing or empty. Is "timer" meant to be it\?/,
  ],
  ['a time that is no number', mapOf('P', { time: '1,5' }), /"time" must be a number of seconds.*not "1,5"/],
  ['a time of zero', mapOf('P', { time: 0 }), /"time" must be a number of seconds above 0/],
  [
    'a return that is no number',
    JSON_MAP.replace('"type": "chaser"', '$&, "properties": [{"name": "returns", "value": {"toString": 1}}]'),
    /"returns" must be a number/,
  ],
  ['two times', mapOf('P', { ' Time': 9 }), /"time" is given twice, as "30" and "9"/],
  ['an isometric map', SOUND.replace('orthogonal', 'isometric'), /orientation is "isometric", but only orthogonal/],
  [
    'a missing tileset',
    SOUND.replace('finite-front', 'desert'),
    /^In layer "Terrain" \(line 9\), at tile 0, 0 and 7 other places: the tileset ".*desert.tsx" is missing/,
  ],
  ['a foreign embedded tileset', SOUND.replace(/source=".*"/, 'name="desert"'), /foreign tileset "desert"/],
  ['a tile past the tileset', SOUND.replace('1,1,1', '1,1,999'), /at tile 2, 0: tile 998 of the tileset .* is blank/],
  ['a tile before any tileset', SOUND.replace('firstgid="1"', 'firstgid="5"'), /tile number 1 belongs to no tileset/],
  [
    'a missing template',
    SOUND.replace('type="chaser"', 'template="foe.tx"'),
    /object 3.*the object template "foe.tx" is missing/,
  ],
  ['too few tiles', SOUND.replace('1,1,1', '1'), /should have 4×2 tiles, but has only 6/],
  ['a tile that is no number', SOUND.replace('1,1,1', '1,x,1'), /at tile 1, 0: "x" is not a tile number/],
  ['an unknown compression', withData('encoding="base64" compression="lzma"', ''), /compression "lzma" is unknown/],
  [
    'damaged data',
    withData('encoding="base64" compression="gzip"', 'AAAAAAAAAAAAAAAA'),
    /gzip data is damaged or cut off/,
  ],
  ['a position that is no number', SOUND.replace('x="96"', 'x="far"'), /^In line 16: "x" must be a number, not "far"/],
  ['a missing field in JSON', JSON_MAP.replace('"firstgid"', '"first"'), /^In tilesets.0: "firstgid" is missing/],
  ['cut-off XML', SOUND.slice(0, 420), /^The file is cut off at line \d+/],
  ['cut-off JSON', JSON_MAP.slice(0, 420), /^The file is cut off at line \d+/],
  ['broken XML', SOUND.replace('</layer>', '</layre>'), /^In line 13: the XML is broken/],
  ['broken JSON', JSON_MAP.replace('"width": 4,', '"width": 4'), /^In line 6: the JSON is broken/],
  [
    'an undeclared legacy encoding',
    Buffer.from(mapOf('P', { name: 'Zoë' }), 'latin1'),
    /^In line 4: the text is not valid UTF-8/,
  ],
  ['an unknown encoding', SOUND.replace('UTF-8', 'Klingon'), /declares the encoding "Klingon"/],
  ['an empty file', ' \n', /^The file is empty/],
  ['a picture', Buffer.from([0x89, 0x50, 0x4e, 0x47, 0xff, 0]), /^This is not a Tiled map/],
  ['a web page', '<!doctype html><html><br></html>', /^This is not a Tiled map/],
  ['other JSON', '{"name": "finite-front"}', /^This is not a Tiled map/],
  ['a tileset', '<tileset name="finite-front"/>', /^This is a Tiled tileset, not a map/],
  [
    'an entity',
    SOUND.replace('<map', '<!DOCTYPE map [<!ENTITY a SYSTEM "secret.txt">]><map').replace('Test', '&a;'),
    /undefined entity/,
  ],

  ['too large a file', SOUND + ' '.repeat(4e6), /has 4.1 MB, and the limit is 4 MB/],
  [
    'too large a map',
    SOUND.replace('width="4"', 'width="100000"'),
    /at least 100000×2 tiles, and the limit is 128×128/,
  ],
  ['too large a layer', SOUND.replace('name="Terrain" width="4"', 'width="999999999"'), /the limit is 128×128/],
  [
    'chunks far apart',
    adding(
      '<layer><data encoding="csv"><chunk x="900000" y="0" width="1" height="1">1</chunk></data></layer>',
      mapOf('P', {}, { origin: { x: 0, y: 0 } }),
    ),
    /round tile 900000, 0.*the limit is 128×128/,
  ],
  [
    'a zlib bomb',
    withData('encoding="base64" compression="zlib"', deflateSync(Buffer.alloc(1e8))),
    /unpacks to more than the layer's 8 tiles/,
  ],
  [
    'a gzip bomb',
    withData('encoding="base64" compression="gzip"', gzipSync(Buffer.alloc(1e8))),
    /unpacks to more than/,
  ],
  ['a small zstd bomb', withData('encoding="base64" compression="zstd"', zstdBomb(1)), /unpacks to more than|damaged/],
  ['a large zstd bomb', withData('encoding="base64" compression="zstd"', zstdBomb(100_000)), /unpacks to more than/],
  [
    'too many unpacked tiles',
    adding(
      `<layer width="128" height="128"><data encoding="base64" compression="zlib">${deflateSync(Buffer.alloc(65_536)).toString('base64')}</data></layer>`.repeat(
        70,
      ),
    ),
    /more than 4,000,000 bytes of unpacked tiles/,
  ],
  ['too many layers', adding('<group/>'.repeat(300)), /more than 256 layers/],
  [
    'too many objects',
    adding(`<objectgroup>${'<object type="star"/>'.repeat(1000)}</objectgroup>`),
    /more than 1,000 objects/,
  ],
  ['too many enemies', mapOf(`P${'c'.repeat(101)}`), /more than 100 enemies/],
  ['XML nested too deep', adding('<group>'.repeat(100_000)), /more than 64 levels of nesting/],
  ['JSON nested too deep', `{"a":${'['.repeat(1e6)}`, /more than 64 levels of nesting/],
  ['too many elements', adding('<a/>'.repeat(400_000)), /more than 300,000 XML elements/],
  ['too many lists', `{"a":[${'[],'.repeat(400_000)}0]}`, /more than 300,000 JSON objects and lists/],
  ['too long a name', mapOf('P', { name: 'a'.repeat(201) }), /"name" is longer than the limit of 200/],
])('%s is refused with its cause', (_name, content, message) => {
  expect(messageFor(content)).toMatch(message);
});

test('a broken template is named', () => {
  expect(messageFor(SOUND.replace('type="chaser"', 'template="foe.tx"'), '<template><obj')).toMatch(
    /^The template "foe.tx" cannot be used. The file is cut off/,
  );
});

test.each([
  ['an exit behind crates', 'PxxE', 'reachExit'],
  ['one of two exits', 'EP#E', 'reachExit'],
  ['an enemy across water', 'P~~s', 'destroyAll'],
  ['an enemy that only a bank shot hits', '~~~ P#s', 'destroyAll'],
])('%s can be reached', (_name, drawing, goal) => {
  expect(messageFor(mapOf(drawing, { goal }))).toBe('It was accepted.');
});

test.each([
  ['zlib', deflateSync],
  ['gzip', gzipSync],
])('no changed bit or lost ending in %s data gives another level', (compression, pack) => {
  const packed = pack(Buffer.from(new Uint32Array([1, 1, 1, 1, 1, 2, 1, 2]).buffer));
  const mapWith = (data: Buffer) => withData(`encoding="base64" compression="${compression}"`, data);
  const level = readMap(bytesOf(mapWith(packed)), () => undefined);

  for (let bit = 0; bit < packed.length * 8; bit++) {
    const changed = mapWith(Buffer.from(packed.map((byte, at) => (at === bit >> 3 ? byte ^ (1 << (bit % 8)) : byte))));
    const message = messageFor(changed);

    // Some bits, such as gzip's date, say nothing of the tiles.
    if (message === 'It was accepted.') expect(readMap(bytesOf(changed), () => undefined)).toEqual(level);
    else expect(message).toMatch(/damaged or cut off|unpacks to more than/);
  }
  for (let length = 0; length < packed.length; length++) {
    expect(messageFor(mapWith(packed.subarray(0, length)))).toMatch(/damaged or cut off/);
  }
});
