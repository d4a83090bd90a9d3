import fc from 'fast-check';
import { expect, test } from 'vitest';
import { levelsOfRegion } from '../../../src/game/levels/campaign-levels.ts';
import { stepWorld } from '../../../src/game/world/step-world.ts';
import { blocksShells, blocksTanks } from '../../../src/game/world/terrain.ts';
import { createWorld, livingTanks, type Orders } from '../../../src/game/world/world.ts';

const CLOVER_FIELDS = levelsOfRegion(1);

const axis = fc.integer({ min: -4, max: 4 }).map((quarters) => quarters / 4);
const vector = fc.record({ x: axis, y: axis });
const script = fc.array(fc.record({ move: vector, aim: vector, fire: fc.boolean() }), { minLength: 20, maxLength: 20 });
const games = [fc.constantFrom(...CLOVER_FIELDS), fc.integer(), script] as const;
const SETTINGS = { seed: 2, numRuns: 40 };

const everyTick = (steps: Orders[]) => steps.flatMap((orders) => Array<Orders>(25).fill(orders));

test('no tank or shell ever gets into a wall', () => {
  fc.assert(
    fc.property(...games, (level, seed, steps) => {
      const world = createWorld(level, seed);

      for (const orders of everyTick(steps)) {
        stepWorld(world, orders);
        const stuck = [
          ...livingTanks(world).filter(({ at }) => blocksTanks(world.grid, at)),
          ...world.shells.filter(({ at }) => blocksShells(world.grid, at)),
        ];
        if (stuck.length > 0) expect(stuck).toEqual([]);
      }
    }),
    SETTINGS,
  );
});

test('a seed and the same orders replay exactly, even through a copy as JSON', () => {
  fc.assert(
    fc.property(...games, (level, seed, steps) => {
      const first = createWorld(level, seed);
      let second = createWorld(level, seed);

      for (const [tick, orders] of everyTick(steps).entries()) {
        if (tick === 200) second = JSON.parse(JSON.stringify(second));
        stepWorld(first, orders);
        stepWorld(second, orders);
      }
      expect(JSON.parse(JSON.stringify(second))).toEqual(JSON.parse(JSON.stringify(first)));
    }),
    SETTINGS,
  );
});
