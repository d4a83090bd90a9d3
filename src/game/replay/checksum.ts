import type { World } from '../world/world.ts';

const bits = new DataView(new ArrayBuffer(8));

/**
 * FNV-1a over where everything is, to the last digit. Replays hold these, so it may never change: whatever else differs
 * in a world soon moves something.
 */
export function checksumOf(world: World): number {
  const { tick, seed, nextId, players, enemies, shells, mines, bombs, pickups } = world;
  let sum = 0x811c9dc5;

  function add(...numbers: number[]): void {
    for (const number of numbers) {
      // Adding 0 makes a negative zero plain.
      bits.setFloat64(0, number + 0);
      sum = Math.imul(Math.imul(sum ^ bits.getInt32(0), 0x01000193) ^ bits.getInt32(4), 0x01000193);
    }
  }

  add(tick, seed, nextId);
  for (const { health, turret } of [...players, ...enemies]) add(health, turret.x, turret.y);
  for (const { at } of [...players, ...enemies, ...shells, ...mines, ...bombs, ...pickups]) add(at.x, at.y);
  return sum >>> 0;
}
