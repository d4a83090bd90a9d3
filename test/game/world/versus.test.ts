import { describe, expect, test } from 'vitest';
import { SOLO } from '../../../machines/battle.ts';
import { ROUND } from '../../../machines/modes/versus.ts';
import { VERSUS_ARENAS } from '../../../src/game/levels/versus-arenas.ts';
import { lockOn } from '../../../src/game/world/aim-assist.ts';
import { botOrders, SKILLS } from '../../../src/game/world/bot/bot.ts';
import { play } from '../../../src/game/world/bot/play.ts';
import { isLineClear } from '../../../src/game/world/ray.ts';
import { routeTo } from '../../../src/game/world/route.ts';
import { startsFor } from '../../../src/game/world/starts.ts';
import { terrainAt, tileCentre, withTerrain } from '../../../src/game/world/terrain.ts';
import { livingPlayers, NO_ORDERS, type World } from '../../../src/game/world/world.ts';
import { DOWN, LEFT, RIGHT, scenario } from '../../support/scenario.ts';
import { sweep } from '../../support/sweep.ts';

const survivorsOf = (world: World) => livingPlayers(world).map(({ id }) => id);

function round(drawing: string) {
  const game = scenario(drawing, ROUND);
  game.run(2);
  return game;
}

test('until the round begins, a tank can only aim', () => {
  const { world, run, log } = scenario('P....2 ......', ROUND);
  run(1.5, { move: RIGHT, aim: DOWN, fire: true, layMine: true });
  expect([world.players[0], log]).toMatchObject([{ at: { x: 0.5, y: 0.5 }, turret: DOWN }, []]);
  run(0.1, { move: RIGHT });
  expect(world.players[0]!.at.x).toBeGreaterThan(0.5);
});

test.each([
  [[RIGHT], [0]],
  [[undefined, LEFT], [1]],
])('the last tank left wins: %j', (aims, survivors) => {
  const { world, run, shoot } = round('P....2');
  shoot(...aims);
  run(1);
  expect([world.outcome, survivorsOf(world)]).toEqual(['won', survivors]);
});

test('with three, the round goes on after one falls, and nobody is rescued', () => {
  const { world, run, shoot } = round('P..2...#3');
  shoot(RIGHT);
  run(3, { move: RIGHT });
  expect([world.outcome, survivorsOf(world)]).toEqual(['undecided', [0, 2]]);
});

test('shells that meet stop each other', () => {
  const { world, run, shoot, log } = round('P......2');
  shoot(RIGHT, LEFT);
  run(2);
  expect([survivorsOf(world), log]).toEqual([
    [0, 1],
    ['fired', 'fired', 'shellSpent'],
  ]);
});

test('both destroyed in one tick is a draw, and a tick apart is not', () => {
  const outcomes = [0, 0.15].map((lag) => {
    const { world, run } = round('P....2');
    world.shells = world.players.map(({ id, at }) => ({
      id: 9 + id,
      ownerId: 1 - id,
      at: { x: at.x + (0.6 + lag * id) * (id ? -1 : 1), y: at.y },
      was: at,
      velocity: { x: id ? 0.15 : -0.15, y: 0 },
      firedAt: 0,
      canBounce: true,
    }));
    run(1);
    return [world.outcome, survivorsOf(world)];
  });
  expect(outcomes).toEqual([
    ['lost', []],
    ['won', [1]],
  ]);
});

test('a rival trips a mine', () => {
  const { world, run } = round('....P......2');
  run(1 / 60, { layMine: true });
  run(2, { move: LEFT }, { move: LEFT });
  expect(survivorsOf(world)).toEqual([0]);
});

test('a lock-on finds a rival ahead and not one behind, where in co-op it finds an enemy on any side', () => {
  const [versus, coop] = [round('P....2').world, scenario('P....s#2').world];
  expect([RIGHT, LEFT].map((ahead) => lockOn(versus, versus.players[0]!, ahead))).toEqual([RIGHT, undefined]);
  expect(coop.players.map((player) => lockOn(coop, player, LEFT))).toEqual([RIGHT, undefined]);
});

test('there are eight arenas', () =>
  expect(new Set([...VERSUS_ARENAS.values()].map(({ layout }) => layout.tiles.join())).size).toBe(8));

describe.each([...VERSUS_ARENAS])('%s', (_id, level) => {
  const { layout } = level;
  const starts = startsFor(layout, 4);
  const middle = { x: layout.width / 2, y: layout.height / 2 };

  test('looks the same from every start, and none has a straight shot at another', () => {
    const viewFrom = ({ x, y }: typeof middle) => {
      const turned = (at: typeof middle) => ({
        x: x > middle.x ? layout.width - at.x : at.x,
        y: y > middle.y ? layout.height - at.y : at.y,
      });
      const places = (points: readonly (typeof middle)[]) => points.map((at) => JSON.stringify(turned(at))).sort();
      const tiles = layout.tiles.map((_tile, index) => terrainAt(layout, turned(tileCentre(layout, index))));
      return [turned({ x, y }), tiles, places(starts), places(layout.pickups.map(({ at }) => at))];
    };
    for (const start of starts) expect(viewFrom(start)).toEqual(viewFrom(layout.start));
    expect(starts.slice(1).map((other) => isLineClear(layout, layout.start, other))).toEqual([false, false, false]);
  });

  test('has a way to its middle and to each pickup', () => {
    const route = routeTo(
      withTerrain(layout, (tile) => (tile === 'crate' ? 'ground' : tile)),
      layout.start,
    );
    for (const at of [middle, ...layout.pickups.map((pickup) => pickup.at)])
      expect(route.stepsFrom(at)).toBeLessThan(30);
  });

  test('brings pickups during the round, and burns four who stand still all at once', () => {
    const { events, world } = play({ ...SOLO, level, players: [0, 1, 2, 3], seed: 1 }, () => NO_ORDERS);
    const types = events.map(({ type }) => type);
    expect([types[0], types.includes('suddenDeath'), world.outcome]).toEqual(['pickupArrived', true, 'lost']);
    expect(new Set(world.players.map(({ wreckedAt }) => wreckedAt)).size).toBe(1);
  });
});

test('sudden death ends a round within 20 seconds, even for shielded tanks in the very middle', () => {
  const { world, run } = round('....... ..P.2.. .......');
  for (const player of world.players) Object.assign(player, { hasShield: true, at: { x: 3.5, y: 1.5 } });
  run(ROUND.seconds - 2.1);
  expect(world.outcome).toBe('undecided');
  run(20);
  expect(world.outcome).toBe('lost');
});

test.each([
  ['normal', 'easy'],
  ['hard', 'normal'],
] as const)('a %s bot beats a %s one in most rounds', (...strengths) => {
  const seeds = sweep([1, 2], [1, 2, 3, 4, 5, 6]);
  const wins = [...VERSUS_ARENAS.values()].flatMap((level) =>
    seeds.filter((seed) => {
      const { world } = play({ ...SOLO, level, players: [0, 1], seed }, (now, player) =>
        botOrders(now, player, SKILLS[strengths[player.id]!]),
      );
      return survivorsOf(world)[0] === 0;
    }),
  );
  expect(wins.length / (VERSUS_ARENAS.size * seeds.length)).toBeGreaterThan(0.65);
});
