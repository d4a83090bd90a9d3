import { expect, test } from 'vitest';
import { readMap } from '../../../../src/game/levels/tiled/read-map.ts';
import { bytesOf, mapOf } from '../../../support/save-map.ts';

const ROOM = 'P....#... .....~..E';
const wire = (id: number | string, name = 'opens') => `<property name="${name}" type="object" value="${id}"/>`;
const object = (id: number, type: string, x: number, y: number, ...properties: string[]) =>
  `<object id="${id}" type="${type}" x="${48 * x + 24}" y="${48 * y + 24}"><properties>${properties.join('')}</properties></object>`;
const read = (objects: string[], properties = {}, drawing = ROOM) =>
  readMap(bytesOf(mapOf(drawing, properties).replace('</objectgroup>', `${objects.join('')}</objectgroup>`)));

const BRIDGE = object(51, 'bridge', 5, 1);
const WIRED = [
  { name: 'switch', at: { x: 2.5, y: 0.5 }, links: [1] },
  { name: 'bridge', at: { x: 5.5, y: 1.5 } },
];

test.each([
  ['from the switch', [object(50, 'switch', 2, 0, wire(51)), BRIDGE]],
  ['from the bridge, under any name', [object(51, 'bridge', 5, 1, wire(50, 'Worked by')), object(50, 'switch', 2, 0)]],
  [
    'from both, beside one that is not set',
    [object(50, 'switch', 2, 0, wire(51), wire(0, 'spare')), object(51, 'bridge', 5, 1, wire(50))],
  ],
  ['with its type in capitals', [object(50, 'switch', 2, 0, wire(51).replace('object', 'OBJECT')), BRIDGE]],
  [
    'in a list',
    [
      object(50, 'switch', 2, 0, '<property name="opens" type="list"><item type="object" value="51"/></property>'),
      BRIDGE,
    ],
  ],
])('a wire can be set %s', (_name, objects) => {
  expect(read(objects, { goal: 'reachExit' }).layout.devices).toEqual(WIRED);
});

test('a wire is read from JSON too', () => {
  const map = JSON.parse(mapOf(ROOM, {}, { isJson: true }));
  map.layers
    .at(-1)
    .objects.push(
      { id: 50, type: 'switch', x: 120, y: 24, properties: [{ name: 'opens', type: 'object', value: 51 }] },
      { id: 51, type: 'bridge', x: 264, y: 72 },
    );
  expect(readMap(bytesOf(JSON.stringify(map))).layout.devices).toEqual(WIRED);
});

test('one reference joins two portals both ways, and they count as a way to the exit', () => {
  const { devices } = read([object(50, 'portal', 2, 0, wire(51)), object(51, 'portal', 7, 0)], {
    goal: 'reachExit',
  }).layout;
  expect(devices!.map(({ links }) => links)).toEqual([[1], [0]]);
});

test.each<[string, number, number, number, string]>([
  ['flipped across', 56, 0x8000_0000, 0, 'conveyorLeft'],
  ['flipped down', 57, 0x4000_0000, 0, 'conveyorUp'],
  ['flipped down', 56, 0x4000_0000, 0, 'conveyorRight'],
  ['turned by its flags', 56, 0xa000_0000, 0, 'conveyorDown'],
  ['turned', 59, 0, 90, 'conveyorRight'],
  ['turned back', 56, 0, -90, 'conveyorUp'],
  ['flipped', 60, 0x8000_0000, 0, 'backMirror'],
  ['turned back', 60, 0, -90, 'backMirror'],
  ['turned half', 61, 0, 180, 'backMirror'],
])('a tile that is %s is what it looks like (%i)', (_name, id, flags, rotation, name) => {
  const tile = `<object id="50" gid="${id + 1 + flags}" x="144" y="48" width="48" height="48" rotation="${rotation}"/>`;
  expect(read([tile]).layout.devices![0]!.name).toBe(name);
});

test.each<[string, string[], RegExp, object?]>([
  [
    'a wire to nothing',
    [object(50, 'switch', 2, 0, wire(99))],
    /object 50.*refers to object 99, which is missing or hidden/,
  ],
  ['a wire to no id', [object(50, 'switch', 2, 0, wire('door'))], /"door" is not the id of an object/],
  [
    'a wire to an id in use twice',
    [object(50, 'switch', 2, 0, wire(51)), BRIDGE, object(51, 'gate', 3, 0)],
    /two objects have that id/,
  ],
  [
    'a wire to a tank',
    [object(50, 'plate', 2, 0, wire(51)), object(51, 'sentry', 3, 0)],
    /refers to the sentry .* which is no device/,
  ],
  [
    'a wire to a barrel',
    [object(50, 'plate', 2, 0, wire(51)), object(51, 'barrel', 3, 0)],
    /plate cannot be wired to the barrel/,
  ],
  ['a portal to itself', [object(50, 'portal', 2, 0, wire(50))], /cannot be wired to itself/],
  ['a lone portal', [object(50, 'portal', 2, 0)], /the portal leads nowhere.*of the type "object"/],
  [
    'three portals',
    [object(50, 'portal', 2, 0, wire(51), wire(52, 'too')), object(51, 'portal', 3, 0), object(52, 'portal', 4, 0)],
    /joined to 2 others/,
  ],
  ['a bridge on land', [object(50, 'bridge', 2, 0)], /must lie on water, but lies on ground/],
  ['a gate in a wall', [object(50, 'gate', 5, 0)], /the gate stands on a wall/],
  ['a tank in a gate', [object(50, 'gate', 0, 0)], /the gate shares its tile with the player/],
  ['an exit behind a bridge that nothing works', [BRIDGE], /exit cannot be reached/, { goal: 'reachExit' }],
  ['a secret exit that is cut off', [object(50, 'secretExit', 7, 0)], /secret exit cannot be reached/],
  ['a base and a truck', [object(50, 'base', 2, 0), object(51, 'truck', 3, 0)], /only one base or truck/],
  ['no base to defend', [object(50, 'sentry', 2, 0)], /has no base/, { goal: 'defendBase' }],
  ['a truck with no way', [object(50, 'truck', 2, 0)], /the truck has no way to an exit/, { goal: 'escortTruck' }],
  ['half a shell', [], /"shells" must be a whole number/, { shells: 2.5 }],
])('%s is refused with its cause', (_name, objects, message, properties) => {
  expect(() => read(objects, properties)).toThrow(message);
});

test('a tank may start on a bridge only if that starts open', () => {
  const onA = (bridge: string) => read([object(50, bridge, 5, 1), object(51, 'sentry', 5, 1)]);
  expect(onA('openBridge').layout.enemies).toMatchObject([{ kind: 'sentry', at: { x: 5.5, y: 1.5 } }]);
  expect(() => onA('bridge')).toThrow(/stands on water|shares its tile/);
});
