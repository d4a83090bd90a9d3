import { deflate } from 'pako';
import { BRAIN_LIMITS } from '../../../../machines/brains/check-brain.ts';
import type { DevicePart, Goal, Layout, Level, Pickup, Spawn, Vector } from '../../../../machines/level.ts';
import { SEAT_IDS } from '../../../../machines/seats.ts';
import { tileIndex } from '../../world/terrain.ts';
import { scale } from '../../world/vector.ts';
import { LIMITS } from '../tiled/limits.ts';
import { BRAIN } from './brain-codec.ts';
import {
  anyNumber,
  ByteReader,
  bytesOf,
  type Codec,
  checked,
  choice,
  list,
  mapped,
  optional,
  record,
  text,
  whole,
} from './codecs.ts';
import { GOAL_IDS, LOOK_IDS, tileIdsOf } from './ids.ts';
import { LINK_LIMITS } from './limits.ts';
import { damaged } from './link-error.ts';
import { unpack } from './unpack.ts';

// The order of each record's fields is the format. A new field is optional, and goes last.

const side = whole('a side', 1, LIMITS.side);
const index = whole('a reference', 0, LIMITS.objects);
const seconds = checked(anyNumber, 'a time', (value) => value >= 0 && value <= LIMITS.seconds);
const coordinate = whole('a place', 0, LIMITS.side - 1);

/** The centre of a tile. */
const place: Codec<Vector> = {
  write({ x, y }, bytes) {
    for (const value of [x, y]) coordinate.write(value - 0.5, bytes);
  },
  read: (reader) => ({ x: coordinate.read(reader) + 0.5, y: coordinate.read(reader) + 0.5 }),
};

/** The way on from one value to another, going round at the end. */
function stepTo(to: number, from: number, round: number): number {
  return (to - from + round) % round;
}

/** Each place is written as a step from the one before, so that a row of like things packs to almost nothing. */
function things<T extends { readonly at: Vector }>(what: string, most: number, thing: Codec<T>): Codec<readonly T[]> {
  const shifted = (one: T, { x, y }: Vector): T => ({
    ...one,
    at: { x: stepTo(one.at.x, x, LIMITS.side), y: stepTo(one.at.y, y, LIMITS.side) },
  });
  return mapped(
    list(what, most, thing),
    (all) => all.map((one, index) => shifted(one, tileOf(all[index - 1]))),
    (steps) => {
      const all: T[] = [];
      for (const step of steps) all.push(shifted(step, scale(tileOf(all.at(-1)), -1)));
      return all;
    },
  );
}

function tileOf(thing: { readonly at: Vector } | undefined): Vector {
  return { x: Math.floor(thing?.at.x ?? 0), y: Math.floor(thing?.at.y ?? 0) };
}

const spawn = record<Spawn>('an enemy', {
  kind: choice('enemy', tileIdsOf('enemy')),
  at: place,
  arriveSeconds: optional(seconds),
  returnSeconds: optional(seconds),
  brain: optional(index),
});

const device = record<DevicePart>('a device', {
  name: choice('device', tileIdsOf('device')),
  at: place,
  links: optional(list('wires', LIMITS.objects, index)),
  returnSeconds: optional(seconds),
});

const layout = record<Omit<Layout, 'portals'>>('a layout', {
  width: side,
  height: side,
  tiles: list('tiles', LIMITS.side ** 2, choice('terrain', tileIdsOf('terrain'))),
  start: place,
  otherStarts: optional(list('starts', SEAT_IDS.length - 1, place)),
  enemies: things('enemies', LIMITS.enemies, spawn),
  pickups: things(
    'pickups',
    LIMITS.objects,
    record<Pickup>('a pickup', { kind: choice('pickup', tileIdsOf('pickup')), at: place }),
  ),
  mines: list('mines', LIMITS.objects, place),
  exits: list('exits', LIMITS.objects, place),
  secretExit: optional(place),
  devices: optional(things('devices', LIMITS.objects, device)),
  ally: optional(
    record<NonNullable<Layout['ally']>>('an ally', { kind: choice('ally', tileIdsOf('ally')), at: place }),
  ),
});

function isAllOnTheMap(all: Layout): boolean {
  const { width, height, tiles, start, otherStarts = [], mines, exits, secretExit } = all;
  const { enemies, pickups, devices = [], ally } = all;
  const others = [...enemies, ...pickups, ...devices, ally].map((thing) => thing?.at);
  return (
    tiles.length === width * height &&
    [start, ...otherStarts, ...mines, ...exits, secretExit, ...others].every((at) => !at || tileIndex(all, at) >= 0)
  );
}

function areReferencesValid({ layout: { enemies, devices = [] }, brains = [] }: Level): boolean {
  const ends = devices.flatMap(({ links = [] }) => links);
  return (
    // A wire between portals is listed at both ends.
    ends.length <= 2 * LIMITS.wires &&
    ends.every((end) => end < devices.length) &&
    enemies.every(({ kind, brain }) => brain === undefined || brains[brain]?.body === kind)
  );
}

const LEVEL = checked(
  record<Level<Goal>>('a map', {
    name: text(LIMITS.letters),
    hint: text(LIMITS.letters),
    look: choice('look', LOOK_IDS),
    goal: choice('goal', GOAL_IDS),
    seconds,
    par: seconds,
    shells: optional(whole('a number of shells', 1, LIMITS.shells)),
    layout: checked(layout, 'a place', isAllOnTheMap),
    brains: optional(list('brains', BRAIN_LIMITS.brains, BRAIN)),
  }),
  'a reference',
  areReferencesValid,
);

export function writeLevel(level: Level<Goal>): Uint8Array {
  return deflate(bytesOf(LEVEL, level), { level: 9 });
}

export function readLevel(packed: Uint8Array): Level<Goal> {
  const reader = new ByteReader(unpack(packed, LINK_LIMITS.unpackedBytes));
  const level = LEVEL.read(reader);
  return reader.rest.length === 0 ? level : damaged('something follows its map');
}
