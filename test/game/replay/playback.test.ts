import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SOLO } from '../../../machines/battle.ts';
import { findLevel, LEVELS } from '../../../src/game/levels/built-in.ts';
import { VERSUS_ARENAS } from '../../../src/game/levels/versus-arenas.ts';
import { packOrders, unpackOrders } from '../../../src/game/replay/pack-orders.ts';
import { Playback } from '../../../src/game/replay/playback.ts';
import { addOrders, lengthOf, newReplay } from '../../../src/game/replay/replay.ts';
import { readReplay, writeReplay } from '../../../src/game/replay/replay-file.ts';
import { battleResultOf } from '../../../src/game/replay/result.ts';
import { distance, length, unit } from '../../../src/game/world/vector.ts';
import { NO_ORDERS } from '../../../src/game/world/world.ts';
import { anyOrders, fixtureOf, PARTS_OF_THE_RULES, partsOf, REPLAYS } from '../../support/replays.ts';
import { sweep } from '../../support/sweep.ts';
import results from './fixtures/rules-1/results.json';

const print = ({ world: { level: _, ...world } }: Playback) => JSON.stringify(world);

test('rounding moves an aim by under a quarter of a degree, and leaves rounded orders as they are', () => {
  fc.assert(
    fc.property(anyOrders, (orders) => {
      const rounded = unpackOrders(packOrders(orders));
      expect(distance(rounded.aim, unit(orders.aim))).toBeLessThan((0.25 * Math.PI) / 180);
      expect(distance(rounded.move, length(orders.move) > 1 ? unit(orders.move) : orders.move)).toBeLessThan(0.075);
      expect([rounded.fire, rounded.layMine, packOrders(rounded)]).toEqual([
        orders.fire,
        orders.layMine,
        packOrders(orders),
      ]);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('any swing of the aim has arrived in five ticks, and at once with a press of fire', () => {
  fc.assert(
    fc.property(anyOrders, anyOrders, (from, to) => {
      const replay = newReplay({ ...SOLO, level: findLevel('1-1'), seed: 1 });
      for (const orders of [{ ...from, fire: false }, to, to, to, to, to]) addOrders(replay, [orders]);
      expect(replay.orders[to.fire ? 1 : 5]).toBe(packOrders(to));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("a keyboard's eight directions are not moved at all", () => {
  const ways = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => unit({ x, y })));
  for (const way of ways)
    expect(unpackOrders(packOrders({ ...NO_ORDERS, move: way, aim: way }))).toMatchObject({ move: way, aim: way });
});

test('for any orders and any seeks, the world after a seek is the world that was there, from a file too', () => {
  const script = fc.array(fc.array(anyOrders, { minLength: 3, maxLength: 3 }), { minLength: 30, maxLength: 30 });
  const setups = fc.record({
    level: fc.constantFrom(...LEVELS, ...VERSUS_ARENAS.values(), findLevel('star-rink')),
    players: fc.constantFrom([0], [1, 0], [0, 2, 3]),
    hasFriendlyFire: fc.boolean(),
    perks: fc.constant(['shield'] as const),
    seed: fc.integer(),
  });

  fc.assert(
    fc.property(setups, script, fc.array(fc.nat(600), { minLength: 8, maxLength: 8 }), (setup, steps, seeks) => {
      const live = new Playback(newReplay(setup));
      const worlds = [print(live)];
      for (const orders of steps.flatMap((step) => Array(20).fill(step.slice(0, setup.players.length)))) {
        live.record(orders);
        worlds[live.world.tick] = print(live);
      }

      for (const playback of [live, new Playback(readReplay(writeReplay(live.replay)))]) {
        for (const tick of seeks.map((wanted) => wanted % worlds.length)) {
          playback.seek(tick);
          expect(JSON.parse(print(playback))).toEqual(JSON.parse(worlds[tick]!));
        }
        expect(playback.wentAstrayAt).toBeUndefined();
      }
    }),
    { seed: 1, numRuns: sweep(6, 60) },
  );
});

test('playing on from the middle makes a new replay, and leaves the old one whole', () => {
  const old = readReplay(fixtureOf('2-4'));
  const branch = new Playback(old, 300);
  for (let tick = 0; tick < 100; tick++) branch.record([NO_ORDERS]);

  const again = new Playback(readReplay(writeReplay(branch.replay)), 400);
  expect([lengthOf(branch.replay), JSON.parse(print(again)), again.wentAstrayAt]).toEqual([
    400,
    JSON.parse(print(branch)),
    undefined,
  ]);
  const whole = new Playback(old, 2400);
  expect([battleResultOf(whole.world), whole.wentAstrayAt]).toEqual([results['2-4'], undefined]);
});

test('a brain that the inspector has moved is moved again after a seek, and such a battle is no file', () => {
  const live = new Playback(newReplay({ ...SOLO, level: findLevel('1-1'), seed: 1 }));
  for (let tick = 0; tick < 150; tick++) {
    if (tick === 130) live.edit(1, 'revving');
    live.record([NO_ORDERS]);
  }
  expect([live.world.enemies[0]!.state, print(new Playback(live.replay, 150))]).toEqual(['revving', print(live)]);
  expect(() => writeReplay(live.replay)).toThrow('an enemy or a device was changed from the inspector');
});

test.each([
  ['an order in the middle', 500, 600],
  ['the last order', 1396, 1397],
])('a change of %s is found at the next checksum', (_name, tick, found) => {
  const replay = readReplay(fixtureOf('1-2'));
  replay.orders.fill(packOrders({ ...NO_ORDERS, move: { x: 0.3, y: 0.4 }, aim: { x: 1, y: 7 } }), tick, tick + 20);
  expect(new Playback(replay, 1397).wentAstrayAt).toBe(found);
});

test('the recorded battles play as they did, and between them have every enemy, device, terrain, pickup and event', () => {
  const seen = new Set<string>();

  for (const [name, result] of Object.entries(results)) {
    const playback = new Playback(readReplay(fixtureOf(name)));
    for (const part of partsOf(playback)) seen.add(part);
    expect([name, playback.wentAstrayAt, battleResultOf(playback.world)]).toEqual([name, undefined, result]);
  }

  expect(PARTS_OF_THE_RULES.filter((part) => !seen.has(part))).toEqual([]);
  expect(readdirSync(REPLAYS)).toHaveLength(Object.keys(results).length + 1);
});
