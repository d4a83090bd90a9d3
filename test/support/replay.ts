import { SOLO } from '../../machines/battle.ts';
import type { Level } from '../../machines/level.ts';
import { createWorld } from '../../src/game/world/create-world.ts';
import { stepWorld } from '../../src/game/world/step-world.ts';
import type { Orders } from '../../src/game/world/world.ts';

/** The world after each order has been held for half a second, with every digit of every number. */
export function replay(level: Level, seed: number, script: readonly Orders[]) {
  const world = createWorld({ ...SOLO, level, seed });
  // So that the run is not over at the first hit.
  world.players[0]!.safeUntil = 1e6;

  for (const orders of script) for (let tick = 0; tick < 30; tick++) stepWorld(world, [orders]);
  return JSON.stringify(world);
}
