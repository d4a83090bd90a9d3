import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { NO_ORDERS } from '../../src/game/world/world.ts';

export const REPLAYS = 'test/game/replay/fixtures/rules-1';
export const fixtureOf = (name: string) => new Uint8Array(readFileSync(`${REPLAYS}/${name}.ffreplay`));

const axis = fc.integer({ min: -1e6, max: 1e6 }).map((millionths) => millionths / 1e6);
const vector = fc.oneof(
  fc.constant(NO_ORDERS.move),
  fc.record({ x: axis, y: axis }),
  fc.record({ x: fc.integer({ min: -9, max: 9 }), y: fc.integer({ min: -9, max: 9 }) }),
);
export const anyOrders = fc.record({
  move: vector,
  aim: vector,
  fire: fc.boolean(),
  layMine: fc.constantFrom(false, false, false, true),
});
