import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SOLO } from '../../../machines/battle.ts';
import { random } from '../../../machines/random.ts';
import { findLevel, LEVELS } from '../../../src/game/levels/built-in.ts';
import { Playback } from '../../../src/game/replay/playback.ts';
import { addOrders, newReplay, ReplayError } from '../../../src/game/replay/replay.ts';
import { parseReplay, printReplay, readReplay, writeReplay } from '../../../src/game/replay/replay-file.ts';
import { fixtureOf } from '../../support/replays.ts';
import { sweep } from '../../support/sweep.ts';

const SOUND = Buffer.from(fixtureOf('1-2'));

function withHeader(change: (bytes: Buffer) => unknown) {
  const bytes = Buffer.from(SOUND);
  change(bytes);
  return bytes;
}

/** With a true checksum, as one who means harm would write it. */
function withBody(body: Buffer, setupBytes = SOUND.readUInt32BE(12)) {
  const packed = deflateSync(body);
  const bytes = Buffer.concat([SOUND.subarray(0, 20), packed]);
  bytes.writeUInt32BE(setupBytes, 12);
  bytes.writeUInt32BE(packed.length, 16);
  return bytes;
}

function withSetup(change: (setup: any) => unknown) {
  const [body, length] = [inflateSync(SOUND.subarray(20)), SOUND.readUInt32BE(12)];
  const setup = JSON.parse(body.subarray(0, length).toString());
  change(setup);
  const text = Buffer.from(JSON.stringify(setup));
  return withBody(Buffer.concat([text, body.subarray(length)]), text.length);
}

function refusalOf(bytes: Uint8Array) {
  try {
    return void readReplay(bytes);
  } catch (error) {
    if (!(error instanceof ReplayError)) throw error;
    return error.message;
  }
}

test('a replay is the same after being written, as a file or as a link that a mail has broken', () => {
  const replay = readReplay(fixtureOf('co-op'));
  const link = printReplay(replay);
  expect(link).toMatch(/^[\w-]+$/);
  for (const again of [
    readReplay(writeReplay(replay)),
    parseReplay(link),
    parseReplay(`${link.replace(/.{70}/g, '$&%0D%0A')}).`),
  ])
    expect(again).toEqual(replay);
});

test.each<[string, (spin: number, roll: () => number) => number]>([
  ['trembles and flicks', (spin, roll) => (roll() < 0.05 ? (roll() - 0.5) * 0.42 : 0.9 * spin + (roll() - 0.5) * 0.02)],
  ['jumps anywhere on every tick', (_spin, roll) => 2 * Math.PI * roll()],
])('a minute of eight presses a second, with a mouse that %s, takes under 4 kB', (_name, nextSpin) => {
  const replay = newReplay({ ...SOLO, level: findLevel('4-4'), seed: 1 });
  const dice = { seed: 1 };
  let [angle, spin, move, fire] = [0, 0, { x: 0, y: 0 }, false];

  for (let tick = 0; tick < 3600; tick++) {
    spin = nextSpin(spin, () => random(dice));
    angle += spin;
    if (random(dice) < 4 / 60) move = { x: Math.floor(3 * random(dice)) - 1, y: Math.floor(3 * random(dice)) - 1 };
    if (random(dice) < 8 / 60) fire = !fire;
    addOrders(replay, [{ move, aim: { x: Math.cos(angle), y: Math.sin(angle) }, fire, layMine: false }]);
    if (tick % 120 === 0) replay.checksums.push(random(dice) * 2 ** 32);
  }
  expect(writeReplay({ ...replay, lastChecksum: 1 }).length).toBeLessThan(4000);
});

test.each([
  [new Uint8Array(), 'it is empty'],
  [Buffer.from('{"game":"finite-front"}'), 'it is not a Finite Front replay'],
  [new Uint8Array(3_000_001), 'it is larger than 3 MB, which no replay is'],
  [SOUND.subarray(0, 400), `it is cut off or has a part missing, with only 400 of ${SOUND.length} bytes there`],
  [Buffer.concat([SOUND, SOUND]), 'it is damaged: something follows its end'],
  [withHeader((bytes) => bytes.writeUInt8(2, 4)), 'it is from a newer version of the game (format 2)'],
  [withHeader((bytes) => bytes.writeUInt16BE(7, 5)), 'it is from a newer version of the game (rules 7)'],
  [withHeader((bytes) => bytes.writeUInt32BE(216_001, 8)), 'it is too long: a replay lasts an hour at most'],
  [withBody(Buffer.alloc(300_000_000)), 'it is damaged: its data does not match its checksum'],
  [withSetup((setup) => (setup.level.seconds = 5)), "it is too long: it outlasts its level's countdown"],
  [
    withSetup((setup) => (setup.level.layout.enemies[0].kind = 'constructor')),
    'it is damaged: "level.layout.enemies.0.kind" is not valid',
  ],
  [withSetup((setup) => (setup.level.layout.width = 24)), 'it is damaged: "level.layout" is not valid'],
  [withSetup((setup) => (setup.level.layout.start.x = 99)), 'it is damaged: "level.layout" is not valid'],
  [
    withSetup(({ level: { layout } }) => (layout.enemies = Array(101).fill(layout.enemies[0]))),
    'it is damaged: "level.layout.enemies" is not valid',
  ],
  [withSetup((setup) => (setup.players = [0, 0])), 'it is damaged: "players" is not valid'],
  [withSetup((setup) => (setup.players = [0, 1])), 'it is damaged: its header is not valid'],
])('refusal %#: says why', (bytes, message) => expect(refusalOf(bytes)).toBe(message));

test('a file or a link that is cut anywhere says so', () => {
  for (let length = 1; length < SOUND.length; length++)
    expect(refusalOf(SOUND.subarray(0, length))).toMatch(/^it is cut off/);
  const link = printReplay(readReplay(SOUND));
  for (let length = 2; length < link.length; length += 7)
    expect(() => parseReplay(link.slice(0, length))).toThrow(/^it is cut off/);
});

test('with any one bit changed, a file is refused, or is the same replay', () => {
  const sound = JSON.stringify(readReplay(SOUND));
  for (let bit = 0; bit < 8 * SOUND.length; bit++) {
    const bytes = withHeader((copy) => (copy[bit >> 3]! ^= 1 << (bit & 7)));
    if (refusalOf(bytes) === undefined) expect(JSON.stringify(readReplay(bytes))).toBe(sound);
  }
});

test('whatever its setup and orders are made to hold, a replay is refused with a cause, or plays', () => {
  const pathsIn = (value: any): string[][] =>
    Object(value) === value
      ? Object.entries(value)
          .slice(0, 9)
          .flatMap(([key, inner]) => [[key], ...pathsIn(inner).map((path) => [key, ...path])])
      : [];
  const odd = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.double(),
    fc.nat(26),
    fc.constantFrom(1e-9, 'marshal', 'lastTank', 'gatherStars', 'beatBoss', 'wall', '__proto__', []),
  );
  const edits = fc.array(fc.tuple(fc.constantFrom(...pathsIn(readReplay(SOUND).setup)), odd), { maxLength: 2 });
  const forgeries = Number(process.env.REPLAYS ?? sweep(250, 1000));
  let played = 0;

  fc.assert(
    fc.property(edits, fc.uint8Array({ minLength: 40, maxLength: 40 }), (changes, noise) => {
      const edited = withSetup((setup) => {
        for (const [path, value] of changes)
          Reflect.set(Object(path.slice(0, -1).reduce((part, key) => part?.[key], setup)), path.at(-1)!, value);
      });
      const [body, length] = [inflateSync(edited.subarray(20)), edited.readUInt32BE(12)];
      const bytes = withBody(body.fill(noise, length), length);
      if (refusalOf(bytes) !== undefined) return;

      const { world } = new Playback(readReplay(bytes), 240);
      expect([...world.players, ...world.enemies].flatMap(({ at }) => [at.x, at.y]).every(Number.isFinite)).toBe(true);
      played += 1;
    }),
    { seed: 1, numRuns: forgeries },
  );
  expect(played).toBeGreaterThan(forgeries / 5);
});

test('a replay of any built-in level can be read back', () => {
  for (const { id } of LEVELS) {
    const setup = { ...SOLO, level: findLevel(id), seed: 1 };
    expect(readReplay(writeReplay(newReplay(setup))).setup.level.layout).toEqual(setup.level.layout);
  }
});
