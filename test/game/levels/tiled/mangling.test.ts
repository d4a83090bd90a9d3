import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SOLO } from '../../../../machines/battle.ts';
import { MapError } from '../../../../src/game/levels/tiled/map-error.ts';
import { readMap } from '../../../../src/game/levels/tiled/read-map.ts';
import { createWorld } from '../../../../src/game/world/create-world.ts';
import { stepWorld } from '../../../../src/game/world/step-world.ts';
import { blocksTanks } from '../../../../src/game/world/terrain.ts';
import { livingTanks, NO_ORDERS } from '../../../../src/game/world/world.ts';

const FOLDER = 'test/game/levels/tiled/fixtures';
const NAMES = readdirSync(FOLDER).filter((name) => /\.tm[xj]$/.test(name));
const maps = fc.constantFrom(...NAMES).map((name) => readFileSync(`${FOLDER}/${name}`));
const template = readFileSync(`${FOLDER}/sentry.tx`);
const SETTINGS = { seed: 1, numRuns: 800 };

const ODD_VALUES = [
  null,
  true,
  -1,
  0,
  0.5,
  1e308,
  2 ** 32,
  '',
  ' ',
  'NaN',
  '__proto__',
  '\u001b[2J',
  'x'.repeat(5000),
  [],
  [[]],
  [null],
  {},
  { toString: 1 },
];

/** Returns which of the two it gave. */
function expectLevelOrClearError(bytes: Uint8Array) {
  try {
    const level = readMap(bytes, (path) => (path === 'sentry.tx' ? template : undefined));
    const world = createWorld({ ...SOLO, level, seed: 1 });
    stepWorld(world, [{ ...NO_ORDERS, fire: true }]);
    expect(world.grid.tiles).toHaveLength(world.grid.width * world.grid.height);
    expect(livingTanks(world).filter(({ at }) => blocksTanks(world.grid, at))).toEqual([]);
    return 'level';
  } catch (error) {
    if (!(error instanceof MapError)) throw error;
    for (const fault of error.message.split('\n')) expect(fault).toMatch(/^[A-Z"]\P{Cc}{10,600}$/u);
    for (const fault of error.message.split('\n'))
      expect(fault).not.toMatch(/(?<!")(undefined(?! entity)|NaN|Infinity|\[object)/);
    return 'error';
  }
}

function expectBoth<T>(arbitrary: fc.Arbitrary<T>, mangle: (choice: T) => Uint8Array) {
  const seen = new Set<string>();
  fc.assert(
    fc.property(arbitrary, (choice) => void seen.add(expectLevelOrClearError(mangle(choice)))),
    SETTINGS,
  );
  expect(seen).toEqual(new Set(['level', 'error']));
}

test('a map with bytes changed, added or taken out gives a level or a clear error', () => {
  const edits = fc.array(
    fc.tuple(fc.nat(), fc.nat(6), fc.oneof(fc.uint8Array({ maxLength: 2 }), fc.string({ maxLength: 3 }))),
    { minLength: 1, maxLength: 2 },
  );
  expectBoth(fc.tuple(maps, edits), ([map, changes]) =>
    changes.reduce(
      (bytes, [at, cut, put]) =>
        Buffer.concat([
          bytes.subarray(0, at % bytes.length),
          Buffer.from(put),
          bytes.subarray((at % bytes.length) + cut),
        ]),
      map,
    ),
  );
});

test('a map with any one value replaced gives a level or a clear error', () => {
  const slots = (holder: any): [any, string][] =>
    Object.entries(holder)
      .slice(0, 20)
      .flatMap(([key, value]) => [[holder, key], ...(value && typeof value === 'object' ? slots(value) : [])] as any);

  expectBoth(fc.tuple(maps, fc.nat(), fc.constantFrom(undefined, ...ODD_VALUES)), ([map, pick, value]) => {
    const text = map.toString();
    if (text.startsWith('<')) {
      let countdown = pick % text.match(/ \w+=".*?"/g)!.length;
      const odd = typeof value === 'string' ? value : JSON.stringify(value);
      return Buffer.from(
        text.replace(/( \w+)=".*?"/g, (whole, name) =>
          countdown-- ? whole : odd === undefined ? '' : `${name}='${odd}'`,
        ),
      );
    }

    const document = JSON.parse(text);
    const [holder, key] = slots(document)[pick % slots(document).length]!;
    holder[key] = value;
    return Buffer.from(JSON.stringify(document));
  });
});

test('a map cut off anywhere is said to be cut off', () => {
  fc.assert(
    fc.property(maps, fc.nat(), (map, at) => {
      expect(() => readMap(map.subarray(0, 1 + (at % (map.length - 3))))).toThrow(/cut off/);
    }),
    SETTINGS,
  );
});
