import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SOLO } from '../../../machines/battle.ts';
import { LEVELS } from '../../../src/game/levels/built-in.ts';
import { levelWith, sketch } from '../../../src/game/levels/sketch.ts';
import { createWorld } from '../../../src/game/world/create-world.ts';
import { tanksNear } from '../../../src/game/world/nearby.ts';
import { stepWorld } from '../../../src/game/world/step-world.ts';
import { TANK_KINDS } from '../../../src/game/world/tank-kinds.ts';
import { blocksShells, blocksTanks } from '../../../src/game/world/terrain.ts';
import { add, distance, scale } from '../../../src/game/world/vector.ts';
import { livingTanks, type Orders } from '../../../src/game/world/world.ts';
import { sweep } from '../../support/sweep.ts';

const axis = fc.integer({ min: -4, max: 4 }).map((quarters) => quarters / 4);
const vector = fc.record({ x: axis, y: axis });
const script = fc.array(fc.record({ move: vector, aim: vector, fire: fc.boolean(), layMine: fc.boolean() }), {
  minLength: 20,
  maxLength: 20,
});
/** Every device and new enemy, thrown together. */
const jumble = fc
  .array(fc.constantFrom(...'..........##~x=YG:D->v<^/&OOcgadhr'), { minLength: 91, maxLength: 91 })
  .map((marks) => {
    const all = `@${marks.slice(0, 45).join('')}P${marks.slice(45).join('')}TE@`;
    return levelWith({ goal: 'escortTruck', layout: sketch(all.replace(/.{12}/g, '$& ')) });
  });
const games = [fc.oneof(fc.constantFrom(...LEVELS), jumble), fc.integer(), script] as const;
const SETTINGS = { seed: 2, numRuns: Number(process.env.RUNS ?? sweep(20, 120)) };

const everyTick = (steps: Orders[]) => steps.flatMap((orders) => Array<Orders>(25).fill(orders));

test('no tank or shell ever gets into a wall, or through one', () => {
  fc.assert(
    fc.property(...games, (level, seed, steps) => {
      const world = createWorld({ ...SOLO, level, seed });
      // So that the run is not over at the first hit.
      world.players[0]!.safeUntil = 1e6;

      // A shell passes through the middle of a mirror or a portal, and a gate may close on one.
      const isInAWall = (at: Orders['aim']) => blocksShells(world.grid, at) && blocksShells(level.layout, at);

      for (const orders of everyTick(steps)) {
        stepWorld(world, [orders]);
        const stuck = [
          ...livingTanks(world).filter(({ at }) => blocksTanks(world.grid, at)),
          ...world.shells.filter(({ at }) => isInAWall(at)),
          ...[...livingTanks(world), ...world.shells].filter(({ was, at }) => isInAWall(scale(add(was, at), 0.5))),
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
      const first = createWorld({ ...SOLO, level, seed });
      let second = createWorld({ ...SOLO, level, seed });

      for (const [tick, orders] of everyTick(steps).entries()) {
        if (tick === 200) second = JSON.parse(JSON.stringify(second));
        stepWorld(first, [orders]);
        stepWorld(second, [orders]);
      }
      expect(JSON.parse(JSON.stringify(second))).toEqual(JSON.parse(JSON.stringify(first)));
    }),
    SETTINGS,
  );
});

test('the grid of tanks misses none that is within reach of a shell or another tank', () => {
  fc.assert(
    fc.property(...games, (level, seed, steps) => {
      const world = createWorld({ ...SOLO, level, seed });
      world.players[0]!.safeUntil = 1e6;

      for (const orders of everyTick(steps)) {
        stepWorld(world, [orders]);
        const tanks = livingTanks(world);
        const missed = [...tanks, ...world.shells, ...world.mines].flatMap(({ at }) =>
          tanks.filter(
            (tank) =>
              distance(tank.at, at) < 2 * TANK_KINDS[tank.kind].radius + 0.2 && !tanksNear(world, at).includes(tank),
          ),
        );
        if (missed.length > 0) expect(missed).toEqual([]);
      }
    }),
    { ...SETTINGS, numRuns: sweep(10, 60) },
  );
});
