import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { BRAINS } from '../../machines/brains/index.ts';
import { DEVICES } from '../../machines/devices.ts';
import type { Playback } from '../../src/game/replay/playback.ts';
import { battleResultOf } from '../../src/game/replay/result.ts';
import { TERRAIN, terrainAt } from '../../src/game/world/terrain.ts';
import { NO_ORDERS } from '../../src/game/world/world.ts';

export const REPLAYS = 'test/game/replay/fixtures/rules-1';
export const fixtureOf = (name: string) => new Uint8Array(readFileSync(`${REPLAYS}/${name}.ffreplay`));

/** What the fixtures must have between them. Walls and crates are there by their events. */
export const PARTS_OF_THE_RULES = [
  ...Object.keys(BRAINS),
  ...Object.keys(DEVICES).map((kind) => `${kind} changed`),
  ...Object.keys(TERRAIN).filter((terrain) => terrain !== 'wall' && terrain !== 'crate'),
  ...'bounced crateBroken star shield rapid spread freeze deflected mineTripped rescued playerLeft'.split(' '),
  ...'pickupArrived suddenDeath reflected shellPorted tankPorted rocketFired rocketSpent shielded'.split(' '),
  ...'allyHit allyDestroyed defendBase escortTruck secretExit outOfShells'.split(' '),
];

/** Plays a replay to its end, and names all that was in it. */
export function partsOf(playback: Playback): Set<string> {
  const { world } = playback;
  const seen = new Set<string>([world.level.goal]);

  while (!playback.isAtEnd) {
    for (const event of playback.step()) {
      seen.add(event.type);
      // No tank or shell is ever on a mirror, a portal or a switch at the end of a tick.
      if (event.type === 'deviceChanged') seen.add(`${event.kind} changed`).add(terrainAt(world.grid, event.at));
      else if (event.type === 'reflected' || event.type === 'shellPorted') seen.add(terrainAt(world.grid, event.to));
      else if ('kind' in event) seen.add(event.kind);
    }
    for (const { at } of [...world.players, ...world.shells]) seen.add(terrainAt(world.grid, at));
  }
  return seen.add(world.tookSecretExit ? 'secretExit' : '').add(battleResultOf(world).lostBy ?? '');
}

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
