import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sketch } from '../../../../src/game/levels/sketch.ts';
import { readMap } from '../../../../src/game/levels/tiled/read-map.ts';
import { TILES } from '../../../../src/game/levels/tileset.ts';
import { bytesOf, mapOf, ways } from '../../../support/save-map.ts';

const DRAWING = '#..~~.....x..........E .P.~~..*..x..c....###. ..........x.....s..g..';
const read = (text: string, files: Record<string, string> = {}) =>
  readMap(bytesOf(text), (path) => (files[path] ? bytesOf(files[path]) : undefined));
const withObject = (object: string) => mapOf('P.... .....').replace('</objectgroup>', `${object}</objectgroup>`);

test('every way of saving a map gives the same level', () => {
  const expected = {
    name: 'Zoë <3 & "co"',
    hint: '',
    look: 'meadow',
    goal: 'reachExit',
    seconds: 45,
    par: 22.5,
    layout: sketch(DRAWING),
  };

  fc.assert(
    fc.property(ways, (way) => {
      const text = mapOf(DRAWING, { name: expected.name, goal: 'reachExit', time: 45 }, way);
      expect(readMap(bytesOf(text, way))).toEqual(expected);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['windows-1252', [0x80, 0x92, 0xe9], '€’é'],
  ['windows-1251', [0xd2, 0xe0, 0xed, 0xea], 'Танк'],
  ['Shift_JIS', [0x90, 0xed, 0x8e, 0xd4], '戦車'],
  ['UTF-16', [0xc3, 0xa9], 'é'],
])('a map declared as %s keeps its letters', (encoding, bytes, name) => {
  const text = mapOf('P', { name: String.fromCharCode(...bytes) }).replace('UTF-8', encoding);
  expect(readMap(Buffer.from(text, 'latin1')).name).toBe(name);
});

test.each([
  [{ goal: 'Reach Exit' }, { goal: 'reachExit' }],
  [{ goal: 'destroy_all' }, { goal: 'destroyAll' }],
  [{ time: '1:30' }, { seconds: 90 }],
  [{ time: ' 12.5 ' }, { seconds: 12.5 }],
  [
    { look: ' Snow', par: '0:20', goal: 'reachExit' },
    { look: 'snow', par: 20 },
  ],
  [{ name: '' }, { name: 'Untitled' }],
  [{ name: 1942, author: 'Someone' }, { name: '1942' }],
  [{ name: 'Red\u001b[31m\n\u202Ealert' }, { name: 'Red [31m alert' }],
])('the properties %j are read as %j', (properties, level) => {
  expect(read(mapOf('PEs', properties, { isJson: true }))).toMatchObject(level);
});

test('a property of several lines is read from its element', () => {
  const text = mapOf('P').replace('</properties>', '<property name="hint">Go\n&amp; win</property></properties>');
  expect(read(text).hint).toBe('Go & win');
});

test.each([
  ['a polygon', '<object type="sentry" x="100" y="50"><polygon points="40,0 100,0 70,40"/></object>'],
  ['an ellipse', '<object type="sentry" x="130" y="40" width="70" height="70"><ellipse/></object>'],
  ['a point on the corner of its tile', '<object type="sentry" x="144" y="48"><point/></object>'],
  ['a tile with no size', '<object gid="18" x="144" y="96"/>'],
  [
    'a tile with a class of its own',
    '<object gid="17" class="sentry" name="Bob" x="144" y="96" width="48" height="48"/>',
  ],
  ['an "enemy" with a name', '<object type="Enemy" name="sentry" x="150" y="60"/>'],
])('%s stands on the tile under its middle', (_name, object) => {
  expect(read(withObject(object)).layout.enemies).toEqual([{ kind: 'sentry', at: { x: 3.5, y: 1.5 } }]);
});

test("a tileset's own alignment moves the origin of its objects", () => {
  const tileset = '<tileset name="finite-front" objectalignment="topright"/>';
  const { layout } = read(withObject('<object gid="18" x="192" y="48" width="48" height="48"/>'), {
    '../Art/finite-front.tsx': tileset,
  });
  expect(layout.enemies).toEqual([{ kind: 'sentry', at: { x: 3.5, y: 1.5 } }]);
});

test('an object takes from its template what it does not say itself', () => {
  const returning = (seconds: number) => `<properties><property name="returns" value="${seconds}"/></properties>`;
  const files = {
    'parts/foe.tx': `<template><tileset firstgid="5" source="mine.tsx"/><object gid="5" width="48" height="48">${returning(4)}</object></template>`,
    'parts/mine.tsx': '<tileset name="mine"><tile id="0" class="gunner"/></tileset>',
  };
  const objects = `<object template="parts/foe.tx" x="96" y="48"/><object template="parts/foe.tx" type="chaser" x="144" y="48">${returning(0)}</object>`;

  expect(read(withObject(objects), files).layout.enemies).toEqual([
    { kind: 'gunner', at: { x: 2.5, y: 0.5 }, returnSeconds: 4 },
    { kind: 'chaser', at: { x: 3.5, y: 0.5 } },
  ]);
});

test('what is played is what Tiled shows: upper layers cover lower ones, and hidden things and notes do not count', () => {
  const extras = [
    '<layer name="Top"><data encoding="csv">0,1,3,0</data></layer>',
    '<group visible="0"><layer><data encoding="csv">2,2,2,2</data></layer></group>',
    '<imagelayer><image source="sketch.png"/></imagelayer>',
    '<objectgroup><object type="dragon" visible="0"/><object><text>To do</text></object></objectgroup>',
  ];
  expect(read(mapOf('P##x').replace('</map>', `${extras.join('')}</map>`)).layout).toEqual(sketch('P.~x'));
});

test("the tileset that ships has the game's tiles, and keeps those of its first version", () => {
  const tilesIn = (path: string) =>
    [...readFileSync(path, 'utf8').matchAll(/<tile id="(\d+)" type="(\w+)"/g)].map(([, id, name]) => `${id} ${name}`);
  const shipped = tilesIn('levels/finite-front.tsx');

  expect(shipped, 'Run "npm run tileset".').toEqual([...TILES].map(([id, { name }]) => `${id} ${name}`));
  expect(shipped).toEqual(expect.arrayContaining(tilesIn('test/game/levels/tiled/fixtures/finite-front.tsx')));
});
