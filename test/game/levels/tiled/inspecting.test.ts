import { expect, test } from 'vitest';
import { findByName } from '../../../../src/game/levels/tiled/find-by-name.ts';
import { inspectMap } from '../../../../src/game/levels/tiled/read-map.ts';
import { bytesOf, mapOf } from '../../../support/save-map.ts';

const FIELD = `P....... ${'........ '.repeat(5)}`;
const adding = (xml: string, to = mapOf(FIELD)) => to.replace('</map>', `${xml}</map>`);
const objects = (xml: string, attributes = '') => `<objectgroup name="More" ${attributes}>${xml}</objectgroup>`;
const properties = (xml: string) => `<properties>${xml}</properties>`;
const inspect = (text: string) => inspectMap(bytesOf(text));
const matching = (...patterns: RegExp[]) => patterns.map((pattern) => expect.stringMatching(pattern));

/** From 100 on: a star, a wall, a tile with no class, and a misspelt one. */
const tileset = (attributes = '', inside = '', size = 48) =>
  `<tileset firstgid="100" name="art" tilewidth="${size}" tileheight="${size}" ${attributes}>${inside}<tile id="0" type="star"/><tile id="1" type="wall"/><tile id="3" type="wal"/></tileset>`;
const TALL_STAR = `<tileset firstgid="100" name="art" tilewidth="480" tileheight="480"><tile id="0" type="star"><image width="48" height="144"/></tile></tileset>`;
/** One tile, at 3, 3. */
const painted = (gid: number, attributes = '') =>
  `<layer name="Upper" ${attributes}><data encoding="csv">${Array.from({ length: 48 }, (_, index) => (index === 27 ? gid : 0))}</data></layer>`;
const star = (attributes: string, shape = '') => objects(`<object type="star" ${attributes}>${shape}</object>`);
const starTile = (attributes = 'width="48" height="48"', gid = 100) =>
  objects(`<object gid="${gid}" x="144" y="144" ${attributes}/>`);
const DOWN = '<tileoffset x="0" y="48"/>';

test.each<[string, string, number, number]>([
  ['a tile', tileset() + starTile(), 3, 2],
  ['a tile with an offset', tileset('', DOWN) + starTile(), 3, 3],
  ['a flipped tile with an offset', tileset('', DOWN) + starTile(undefined, 100 + 0x4000_0000), 3, 3],
  ['a turned tile with an offset', tileset('', DOWN) + starTile('width="48" height="48" rotation="90"'), 2, 3],
  ['a stretched tile with an offset', tileset('', '<tileoffset x="16" y="16"/>', 16) + starTile(), 4, 3],
  ['a tile aligned top right', tileset('objectalignment="topright"') + starTile(), 2, 3],
  ['a tile aligned by its middle', tileset('objectalignment="center"') + starTile('width="144" height="144"'), 3, 3],
  ['a tile of a collection, with no size given', TALL_STAR + starTile(''), 3, 1],
  ['a painted tile with an offset', tileset('', DOWN) + painted(100), 3, 4],
  [
    'a painted tile with two half offsets',
    tileset('', '<tileoffset x="20" y="0"/>') + painted(100, 'offsetx="20"'),
    4,
    3,
  ],
  ['a large painted tile', tileset('', '', 144) + painted(100), 4, 2],
  [
    'a large painted tile that is drawn at the size of the grid',
    tileset('tilerendersize="grid"', '', 144) + painted(100),
    3,
    3,
  ],
  ['a tall painted tile', TALL_STAR + painted(100), 3, 2],
  ['a tall painted tile on its side', TALL_STAR + painted(100 + 0x2000_0000), 4, 3],
  ['a tile on a layer that was moved by tiles', tileset() + painted(100, 'x="2" y="-1"'), 5, 2],
  ['a turned ellipse', star('x="144" y="48" width="144" height="48" rotation="90"', '<ellipse/>'), 2, 2],
  ['a point that once had a size', star('x="24" y="120" width="144" height="144"', '<point/>'), 0, 2],
  [
    'a polygon with many corners on one side',
    star('x="48" y="48"', '<polygon points="0,0 240,0 240,144 0,144 0,100 0,60 0,40 0,20"/>'),
    3,
    2,
  ],
  [
    'a polygon like a U',
    star('x="48" y="48"', '<polygon points="0,0 48,0 48,192 192,192 192,0 280,0 280,200 0,200"/>'),
    5,
    3,
  ],
  ['a turned triangle', star('x="240" y="0" rotation="90"', '<polygon points="0,0 216,0 0,216"/>'), 3, 1],
  ['a bent line', star('x="24" y="72"', '<polyline points="0,0 10,0 20,0 240,0 240,144"/>'), 4, 1],
])('%s stands where Tiled draws it', (_name, xml, x, y) => {
  const { level, faults } = inspect(adding(xml));
  expect([faults, level!.layout.pickups]).toEqual([[], [{ kind: 'star', at: { x: x + 0.5, y: y + 0.5 } }]]);
});

test("terrain follows its tileset's offset", () => {
  expect(inspect(adding(tileset('', DOWN) + painted(101))).level!.layout.tiles.indexOf('wall')).toBe(4 * 8 + 3);
});

const AT = 'x="144" y="144" width="48" height="48"';
const chaser = (inside: string, attributes = '') =>
  objects(`<object id="9" type="chaser" ${AT} ${attributes}>${inside}</object>`);

test.each<[string, string, RegExp]>([
  [
    'a misspelt property',
    chaser(properties('<property name="arrive" value="9"/>')),
    /object 9.*"arrive" means nothing for the chaser.*mean "arrives"/,
  ],
  [
    'a property on the wrong thing',
    star(AT, properties('<property name="returns" value="9"/>')),
    /"returns" means nothing for the star/,
  ],
  [
    'a wire from a tank',
    chaser(properties('<property name="opens" type="object" value="1"/>')),
    /"opens" means nothing/,
  ],
  ['a brain, in a map with none', chaser(properties('<property name="brain" value="Big"/>')), /"brain" means nothing/],
  [
    "a layer's property",
    objects(properties('<property name="arrives" value="9"/>')),
    /"More".*"arrives" means nothing for a layer/,
  ],
  ["the map's property", properties('<property name="hnt" value="Go"/>'), /"hnt" means nothing for a map.*mean "hint"/],
  ['a par for surviving', properties('<property name="par" value="9"/>'), /"par" is ignored/],
  [
    'a wire of the wrong type',
    objects(`<object type="openGate" ${AT}>${properties('<property name="by" type="int" value="1"/>')}</object>`),
    /"by" means nothing.*of the type "object"/,
  ],
  [
    'seconds from an enum',
    chaser(properties('<property name="arrives" type="int" propertytype="Wave" value="2"/>')),
    /"arrives" is an enum that is saved as a number/,
  ],
  ['a hidden layer', objects('', 'visible="0"'), /"More".*the layer is hidden/],
  ['a hidden object', chaser('', 'visible="0"'), /object 9.*a hidden object is ignored/],
  ['a text', chaser('<text>Hello</text>'), /a text object is ignored/],
  ['an image layer', '<imagelayer name="Sky"/>', /"Sky".*an image layer is ignored/],
  ['a layer that cannot be seen', objects('', 'opacity="0"'), /opacity of 0, but still counts/],
  ['parallax', objects('', 'parallaxx="2"'), /parallax factor is ignored/],
  [
    'a large wall',
    tileset('', '', 144) + painted(101),
    /at tile 3, 3: the wall of the tileset "art" is drawn over 3×3 tiles/,
  ],
  ['terrain outside', painted(2, 'offsetx="480"'), /at tile 13, 3: terrain that lies outside/],
  [
    'a covered tile',
    painted(17) + painted(1),
    /at tile 3, 3: the chaser cannot be seen in Tiled, under the layer "Upper"/,
  ],
  ['a covered object', chaser('') + painted(5), /object 9.*cannot be seen in Tiled/],
  [
    'a long gate',
    objects('<object type="openGate" x="96" y="0" width="48" height="144"/>'),
    /open gate is drawn over 1×3 tiles/,
  ],
  ['a route', chaser('<polyline points="0,0 96,0"/>'), /does not follow it as a route/],
  ['a turned tank', chaser('', 'rotation="180"'), /cannot set which way a tank faces/],
  ['a slanted conveyor', objects(`<object gid="57" ${AT} rotation="30"/>`), /turned by 30°/],
  ['a class against its tile', chaser('', 'gid="18"'), /tile of "sentry", but its class makes it "chaser"/],
  [
    'a class of its own',
    objects(`<object type="Qwxyzzy" gid="17" ${AT}/>`),
    /class "Qwxyzzy" is unknown, so the object is what its tile shows/,
  ],
  [
    "an object's missing tileset",
    `<tileset firstgid="100" source="art.tsx"/>${chaser('', 'gid="100"')}`,
    /"art.tsx" is missing.*out of place/,
  ],
  [
    'a switch that works nothing',
    objects(`<object id="9" type="switch" ${AT}/>`),
    /object 9.*the switch is wired to nothing/,
  ],
])('%s is warned of, and the map can be played', (_name, xml, warning) => {
  expect(inspect(adding(xml))).toMatchObject({ faults: [], warnings: matching(warning) });
});

test('a star under a crate is meant to be hidden', () => {
  expect(inspect(adding(painted(11) + painted(4)))).toMatchObject({ faults: [], warnings: [] });
});

test.each([
  ['a class, on a foreign tile', `type="chaser" gid="102"`],
  ['a name, on a foreign tile', `name="Chaser" gid="102"`],
  ['a tile, with a broad class', `type="Enemy" gid="17"`],
  ['a tile, with a broad class and a nickname', `type="Enemy" name="Bob" gid="17"`],
])('an object is known by %s', (_name, attributes) => {
  expect(inspect(adding(tileset() + objects(`<object ${attributes} ${AT}/>`)))).toMatchObject({
    level: { layout: { enemies: [{ kind: 'chaser', at: { x: 3.5, y: 2.5 } }] } },
    faults: [],
    warnings: [],
  });
});

const WITHOUT_GOAL = mapOf(FIELD, { goal: '' });

test.each<[string, string, RegExp]>([
  [
    'a misspelt class of a tile',
    adding(tileset() + painted(103)),
    /class "wal" in the tileset "art".*Did you mean "wall"/,
  ],
  ['a misspelt class over a tile', adding(objects(`<object type="snipr" gid="17" ${AT}/>`)), /Did you mean "sniper"/],
  ['another word for the start', adding(objects(`<object type="Start" ${AT}/>`)), /The player's start is "player"/],
  ['a broad class alone', adding(objects(`<object type="Enemy" ${AT}/>`)), /"Enemy" does not say which it is/],
  [
    "a goal left at its class's default",
    WITHOUT_GOAL.replace('<map', '<map class="Level"'),
    /"Resolve object types and properties"/,
  ],
  [
    'an enum as a number',
    adding(properties('<property name="goal" type="int" propertytype="Goal" value="0"/>'), WITHOUT_GOAL),
    /set the enum "Goal" to be saved as a string/,
  ],
])('%s is refused with what to change', (_name, text, fault) => {
  expect(inspect(text).faults).toEqual(matching(fault));
});

const inClass = (xml: string) => `<property name="more" type="class" propertytype="More">${properties(xml)}</property>`;
const GATE = '<object id="51" type="gate" x="240" y="0"/>';
const switchWith = (xml: string) =>
  objects(`<object id="50" type="switch" x="96" y="0">${properties(xml)}</object>${GATE}`);

test("a class's members are read, and a plain property comes before one", () => {
  const members = inClass(`<property name="time" value="9"/>${inClass('<property name="look" value="snow"/>')}`);
  const { level, warnings } = inspect(
    adding(properties(members) + switchWith(inClass('<property name="opens" type="object" value="51"/>'))),
  );

  expect(level).toMatchObject({ look: 'snow', seconds: 30, layout: { devices: [{ links: [1] }, { name: 'gate' }] } });
  expect(warnings).toEqual(matching(/default values/, /"time" means nothing.*Another of that name comes first/));
});

test('in JSON, a number in a class is a wire only if it can be one', () => {
  const map = JSON.parse(mapOf(FIELD, {}, { isJson: true }));
  const more = { name: 'more', type: 'class', value: { opens: 51, weight: 7 } };
  map.layers
    .at(-1)
    .objects.push({ id: 50, type: 'switch', x: 96, properties: [more] }, { id: 51, type: 'gate', x: 240 });

  expect(inspect(JSON.stringify(map))).toMatchObject({
    level: { layout: { devices: [{ links: [1] }, { name: 'gate' }] } },
    faults: [],
    warnings: matching(/"opens" is taken as a wire to object 51/, /"weight" is ignored/),
  });
});

test('the JSON of Tiled 1.1 is read', () => {
  const map = {
    ...{ version: 1, width: 3, height: 1, tilewidth: 8, tileheight: 8, properties: { goal: 'destroyAll', time: 20 } },
    tilesets: [
      {
        firstgid: 1,
        name: 'old',
        tiles: { 0: { type: 'player' }, 1: { type: 'sentry' } },
        tileproperties: { 1: { arrives: 4 } },
      },
    ],
    layers: [{ type: 'tilelayer', width: 3, height: 1, data: [1, 0, 2] }],
  };
  expect(inspect(JSON.stringify(map))).toMatchObject({
    level: { goal: 'destroyAll', seconds: 20, layout: { enemies: [{ kind: 'sentry', arriveSeconds: 4 }] } },
    faults: [],
  });
});

test('all faults are listed, and the draft has all that could be read', () => {
  const map = mapOf('P.P#* c..#.', { goal: 'collectAll', look: 'moon' });
  const { level, faults } = inspect(
    adding(objects('<object id="20" type="chazer"/><object id="21" type="mine" x="150"/>'), map),
  );

  expect(faults).toEqual(
    matching(
      /look "moon"/,
      /object 20.*"chazer"/,
      /at tile 2, 0: this is a second player/,
      /object 21.*the mine stands on a wall/,
      /at tile 4, 0: the star cannot be reached/,
    ),
  );
  expect(level).toMatchObject({
    look: 'meadow',
    layout: { start: { x: 0.5 }, enemies: [{ kind: 'chaser' }], mines: [{ x: 3.5 }] },
  });
});

test('a draft with no start gets one, from which nothing is said to be cut off', () => {
  expect(inspect(mapOf('#c.#E', { goal: 'reachExit' }))).toMatchObject({
    level: { layout: { start: { x: 2.5, y: 0.5 } } },
    faults: matching(/no player start/),
  });
});

test('a damaged layer gives no draft, and no faults that only follow from it', () => {
  const { level, faults } = inspect(mapOf('P.E', { goal: 'reachExit', time: 0 }).replace('1,1,1', '1'));
  expect([level, faults]).toEqual([undefined, matching(/"time" must be/, /should have 3×1 tiles/)]);
});

test('a long list says where it stops', () => {
  const { faults } = inspect(mapOf(`P#${'*'.repeat(80)}`, { goal: 'collectAll' }));
  expect([faults.length, faults.at(-1)]).toEqual([51, 'The list stops at 50 faults.']);
});

test.each<[string, string[], string[], RegExp | string[]]>([
  [
    'two files of one name',
    ['easy/foe.tx', 'hard/foe.tx'],
    ['chaser', 'sniper'],
    /"foe.tx" is ambiguous: 2 of the files have it/,
  ],
  [
    'one file for two paths',
    ['easy/foe.tx', 'hard/foe.tx'],
    ['chaser'],
    /"foe.tx" is ambiguous: the map also uses "easy\/foe.tx"/,
  ],
  ['two files alike', ['easy/foe.tx', 'hard/foe.tx'], ['sniper', 'sniper'], ['sniper', 'sniper']],
  ['one path in two spellings', ['easy/foe.tx', './hard/../easy/Foe.tx'], ['chaser'], ['chaser', 'chaser']],
])('templates without their folders: %s', (_name, paths, kinds, expected) => {
  const map = adding(
    objects(paths.map((path, index) => `<object template="${path}" x="${96 + 48 * index}"/>`).join('')),
  );
  const files = kinds.map((kind) => ({
    name: 'foe.tx',
    bytes: bytesOf(`<template><object type="${kind}"/></template>`),
  }));
  const { level, faults } = inspectMap(bytesOf(map), findByName(files));

  if (expected instanceof RegExp) expect(faults[0]).toMatch(expected);
  else expect([faults, level!.layout.enemies.map(({ kind }) => kind)]).toEqual([[], expected]);
});
