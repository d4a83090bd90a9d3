import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SOLO } from '../../../machines/battle.ts';
import { copyOfBrain } from '../../../machines/brains/copy-brain.ts';
import type { OwnBrain } from '../../../machines/brains/own-brain.ts';
import type { Layout, Level } from '../../../machines/level.ts';
import { levelWith, sketch } from '../../../src/game/levels/sketch.ts';
import { checksumOf } from '../../../src/game/replay/checksum.ts';
import { Playback } from '../../../src/game/replay/playback.ts';
import { lengthOf, newReplay } from '../../../src/game/replay/replay.ts';
import { readReplay, writeReplay } from '../../../src/game/replay/replay-file.ts';
import { createWorld } from '../../../src/game/world/create-world.ts';
import { stepWorld } from '../../../src/game/world/step-world.ts';
import { blocksTanks } from '../../../src/game/world/terrain.ts';
import { NO_ORDERS } from '../../../src/game/world/world.ts';
import { anyFairBrain, BODIES, brainOf, state, withBrain } from '../../support/own-brains.ts';
import { RIGHT, scenario } from '../../support/scenario.ts';

const ARENA = sketch(`
  ...............
  ..@.........Y..
  ...............
  P.....#........
  ...........s...
  ............@..
  ...............
`);
const arenaWith = (kind: OwnBrain['body']): Layout => ({
  ...ARENA,
  enemies: [...ARENA.enemies, { kind, at: { x: 7.5, y: 5.5 } }],
});
const ordersAt = (tick: number) => [
  { ...NO_ORDERS, move: { x: tick % 400 < 200 ? 1 : -1, y: tick % 170 < 85 ? 1 : -1 } },
];

test.each(BODIES)('a copy of the %s plays tick for tick as it does', (body) => {
  function play(level: Partial<Level>) {
    const world = createWorld({ ...SOLO, level: levelWith({ layout: arenaWith(body), ...level }), seed: 3 });
    const enemy = world.enemies.at(-1)!;
    const { health } = enemy;
    world.players[0]!.safeUntil = 1e6;

    return Array.from({ length: health > 1 ? 3000 : 900 }, (_, tick) => {
      // So that a boss goes through its phases.
      if (tick % 1000 === 999 && tick < 2000) enemy.health -= health / 3;
      stepWorld(world, ordersAt(tick));
      return checksumOf(world);
    }).join();
  }
  expect(play(withBrain(arenaWith(body), copyOfBrain(body)))).toBe(play({}));
});

test('any brain that passes the checks plays on any body, floods nothing, and replays exactly from a file', () => {
  fc.assert(
    fc.property(anyFairBrain, fc.integer(), (brain, seed) => {
      const layout = arenaWith(brain.body);
      // Out of most harm's way, so that the battle lasts.
      const tiles = layout.tiles.map((tile, index) => (index % layout.width === 1 ? 'wall' : tile));
      const level = levelWith({ goal: 'survive', seconds: 60, ...withBrain({ ...layout, tiles }, brain) });
      const playback = new Playback(newReplay({ ...SOLO, level, seed }));
      const { world } = playback;

      for (let tick = 0; tick < 600; tick++) {
        playback.record(ordersAt(tick));
        const { shells, bombs, mines, enemies, reinforcements, grid } = world;
        const isSound =
          shells.length + bombs.length + mines.length <= 60 &&
          enemies.length + reinforcements.length <= 12 &&
          enemies.every(({ at, hull, turret }) => !blocksTanks(grid, at) && Number.isFinite(hull.x + turret.x));
        if (!isSound) expect.fail(`The world is not sound at tick ${tick}.`);
      }

      const replay = readReplay(writeReplay(playback.replay));
      expect(checksumOf(new Playback(replay, lengthOf(replay)).world)).toBe(checksumOf(world));
    }),
    { seed: 5, numRuns: Number(process.env.RUNS ?? 25) },
  );
});

test('a replay is refused if a brain is not there, is for another body, or would flood the world', () => {
  const read = (brains: OwnBrain[]) => () => {
    const { layout } = withBrain(ARENA, copyOfBrain('sentry'));
    readReplay(writeReplay(newReplay({ ...SOLO, level: levelWith({ layout, brains }), seed: 1 })));
  };
  expect(read([copyOfBrain('sentry')])).not.toThrow();
  expect(read([copyOfBrain('gunner')])).toThrow('"level" is not valid');
  expect(read([])).toThrow('"level" is not valid');
  expect(read([brainOf('sentry', state('a', { deed: 'ring' }, { isAlone: 0 }))])).toThrow('"level" is not valid');
  expect(read([brainOf('sentry', state('a', {}, { 500: 1 }))])).toThrow('"level.brains.0.states" is not valid');
});

const playing = (drawing: string, brain: OwnBrain) => scenario(drawing, withBrain(sketch(drawing), brain));

test('one that shields is not shielded itself, even by its twin', () => {
  const { world, run, shoot } = playing('P...gg', brainOf('gunner', state('shield', { shields: true })));
  shoot(RIGHT);
  run(1);
  expect(world.enemies).toHaveLength(1);
});

test('it is no company for itself', () => {
  const { brainChanges, run } = playing('P...g', brainOf('gunner', state('with', {}, { isAlone: 1 }), state('alone')));
  run(3);
  expect(brainChanges).toEqual(['alone']);
});

test('a body with no help of its own calls two mites, and no more', () => {
  const { world, run } = playing('P#.......s...', brainOf('sentry', state('call', { deed: 'summon' }, { 2000: 0 })));
  run(12);
  expect(world.enemies.map(({ kind }) => kind)).toEqual(['sentry', 'mite', 'mite']);
});

test('no pace takes an enemy past the top speed', () => {
  const { world, run } = playing(`P${'.'.repeat(30)}i`, brainOf('mite', state('go', { move: 'charge', pace: 6 })));
  run(3);
  expect(world.enemies[0]!.velocity.x * 60).toBeCloseTo(-9);
});
