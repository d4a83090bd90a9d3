import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { OwnBrain } from '../../../../machines/brains/own-brain.ts';
import { type DevicePart, GOALS, type Goal, type Level, LOOKS, type Terrain } from '../../../../machines/level.ts';
import { faultsOf } from '../../../../src/game/levels/checks/faults.ts';
import { canLink } from '../../../../src/game/levels/checks/wiring.ts';
import { tidy } from '../../../../src/game/levels/tiled/map-error.ts';
import { inspectMap, readMap } from '../../../../src/game/levels/tiled/read-map.ts';
import { writeMap } from '../../../../src/game/levels/tiled/write-map.ts';
import { TILES } from '../../../../src/game/levels/tileset.ts';
import { bytesOf } from '../../../support/save-map.ts';

const namesOf = (role: string): any[] => [...TILES.values()].flatMap((tile) => (tile.role === role ? tile.name : []));
const reread = (level: Level<Goal>) => inspectMap(bytesOf(writeMap(level)));
const TEMPLATE = readMap(readFileSync('levels/template.tmx'));

test('every map that ships comes back the same, with no fault or warning', () => {
  const names = readdirSync('levels').filter((name) => name.endsWith('.tmx'));
  expect(names.length).toBeGreaterThan(40);
  for (const name of names) {
    const level = readMap(readFileSync(`levels/${name}`));
    expect(reread(level), name).toEqual({ level, faults: [], warnings: [] });
  }
});

const [WIDTH, HEIGHT] = [7, 4];
const awkward = fc.string({ unit: fc.constantFrom(...'aA 1<>&"\'\\\n\té😀'), maxLength: 6 });
const seconds = fc.oneof(fc.integer({ min: 1, max: 3599 }), fc.constantFrom(0.25, 1.5, 1e-7));
const maybe = <T>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const place = fc
  .nat(WIDTH * HEIGHT - 1)
  .map((index) => ({ x: (index % WIDTH) + 0.5, y: Math.floor(index / WIDTH) + 0.5 }));
const inOrder = <T extends { at: { x: number; y: number } }>(thing: fc.Arbitrary<T>) =>
  fc
    .uniqueArray(thing, { selector: ({ at }) => `${at.x} ${at.y}`, maxLength: 8 })
    .map((things) => things.sort((a, b) => a.at.y - b.at.y || a.at.x - b.at.x));
const places = inOrder(fc.record({ at: place })).map((things) => things.map(({ at }) => at));

const brain = fc.record({
  name: fc.oneof(awkward, fc.constantFrom('Twin', 'twin', '2', '\uFFFF', '\uD800')),
  body: fc.constantFrom(...namesOf('enemy')),
  states: fc.array(
    fc.record({
      name: awkward,
      stance: fc.constantFrom({}, { pace: 1.5 }),
      on: fc.constantFrom([], [{ percept: 'seesPlayer' as const, to: 0 }]),
      after: maybe(fc.constant({ ms: 500, to: 0 })),
    }),
    { minLength: 1, maxLength: 2 },
  ),
}) as fc.Arbitrary<OwnBrain>;

function wired(parts: DevicePart[], wires: [number, number][]): DevicePart[] {
  return parts.map((part, from) => {
    const links = parts.flatMap((other, to) => {
      const isChosen = wires.some(([a, b]) => (a === from && b === to) || (a === to && b === from));
      return isChosen && from !== to && canLink(part.name, other.name) ? to : [];
    });
    return {
      ...part,
      links: links.length > 0 ? links : undefined,
      returnSeconds: part.name === 'barrel' ? part.returnSeconds : undefined,
    };
  });
}

const drafts = fc
  .record({
    name: awkward.map((name) => tidy(name) || 'Untitled'),
    hint: awkward.map(tidy),
    look: fc.constantFrom(...LOOKS),
    goal: fc.constantFrom(...GOALS),
    seconds,
    par: seconds,
    shells: maybe(fc.integer({ min: 1, max: 999 })),
    brains: maybe(fc.array(brain, { minLength: 1, maxLength: 4 })),
    wires: fc.array(fc.tuple(fc.nat(7), fc.nat(7)), { size: 'medium', maxLength: 40 }),
    layout: fc.record({
      tiles: fc.array(fc.constantFrom<Terrain>(...namesOf('terrain')), {
        minLength: WIDTH * HEIGHT,
        maxLength: WIDTH * HEIGHT,
      }),
      start: place,
      otherStarts: maybe(fc.array(place, { minLength: 1, maxLength: 3 })),
      exits: places,
      mines: places,
      secretExit: maybe(place),
      ally: maybe(fc.record({ kind: fc.constantFrom(...namesOf('ally')), at: place })),
      pickups: inOrder(fc.record({ kind: fc.constantFrom(...namesOf('pickup')), at: place })),
      devices: inOrder(
        fc.record({
          name: fc.constantFrom('portal', 'switch', ...namesOf('device')),
          at: place,
          returnSeconds: maybe(seconds),
        }),
      ),
      enemies: inOrder(
        fc.record({
          kind: fc.constantFrom(...namesOf('enemy')),
          at: place,
          arriveSeconds: maybe(seconds),
          returnSeconds: maybe(seconds),
          brain: fc.nat(4),
        }),
      ),
    }),
  })
  .map(
    ({ wires, layout, ...level }): Level<Goal> => ({
      ...level,
      par: level.goal === 'survive' ? level.seconds : level.par,
      layout: {
        ...layout,
        width: WIDTH,
        height: HEIGHT,
        devices: layout.devices.length > 0 ? wired(layout.devices, wires) : undefined,
        enemies: layout.enemies.map((enemy) => {
          const body = level.brains?.[enemy.brain]?.body;
          return body ? { ...enemy, kind: body } : { ...enemy, brain: undefined };
        }),
      },
    }),
  );

test('any draft comes back the same, with the faults that it had', () => {
  fc.assert(
    fc.property(drafts, (draft) => {
      const { level, faults } = reread(draft);
      expect(level).toEqual(draft);
      expect(faults.length > 0).toBe(faultsOf(draft).length > 0);
    }),
    { seed: 1, numRuns: 80 },
  );
});

test('the file holds a picture of each tile, and refers to no other file', () => {
  const text = writeMap(TEMPLATE);
  const pictures = [...text.matchAll(/<data encoding="base64">(.*?)</g)].map(([, data]) =>
    Buffer.from(data!, 'base64'),
  );

  expect(text).not.toContain('source=');
  expect(new Set(pictures.map((png) => png.toString('hex'))).size).toBe(TILES.size);
  for (const png of pictures)
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(['PNG', 48, 48]);
});

const WITH_BRAIN = writeMap({
  ...TEMPLATE,
  brains: [{ name: 'Idler', body: 'sentry', states: [{ name: 'idles', stance: {}, on: [] }] }],
  layout: { ...TEMPLATE.layout, enemies: TEMPLATE.layout.enemies.map((enemy) => ({ ...enemy, brain: 0 })) },
});

test.each([
  ['an unknown name', 'value="Idler"', 'value="Idle"', /no brain "Idle". Did you mean "Idler"/],
  ['another body', 'gid="18"', 'gid="17"', /"Idler" drives a sentry, but this is a chaser/],
  ['broken JSON', '[&#10;', '', /"brains" cannot be read. It must be a list in JSON/],
  ['an unknown body', '&#34;sentry', '&#34;dragon', /"brains" cannot be read. At "0.body"/],
])('a brain with %s is a fault, and the draft does without it', (_name, from, to, message) => {
  const { level, faults } = inspectMap(bytesOf(WITH_BRAIN.replace(from, to)));
  expect(faults).toEqual([expect.stringMatching(message)]);
  expect(level!.layout.enemies.map(({ brain }) => brain)).toEqual([undefined]);
});
