import { expect, test } from 'vitest';
import type { UpgradeId } from '../../../../machines/expedition/upgrades.ts';
import { DOWN, LEFT, RIGHT } from '../../../support/scenario.ts';
import { disarm, range } from './range.ts';

const PRESS = [1 / 60, { layMine: true }] as const;

/** What a mine leaves, of the enemies and of a player who stays on it. */
function afterMine(drawing: string, ...upgrades: UpgradeId[]) {
  const { world, player, run } = range(drawing, upgrades);
  run(...PRESS);
  run(7);
  return { enemies: world.enemies.length, health: player.health };
}

test('a plain mine takes its owner, and no enemy that is far off', () => {
  expect(afterMine('P.s')).toEqual({ enemies: 1, health: 0 });
});

test.each([
  ['magnets', 'P.#.s ..#.. .....'],
  ['bigMines', 'P.s'],
  ['turret', 'P~~~~s'],
] as const)('%s: a mine destroys an enemy that is far off, and spares its owner', (id, drawing) => {
  expect(afterMine(drawing, id)).toEqual({ enemies: 0, health: 1 });
});

test('a magnetic mine leaves a boss alone', () => {
  const { world, run } = range('....... P....H. .......', ['magnets']);
  run(...PRESS);
  run(2);
  expect(world.mines[0]?.at).toEqual(world.level.layout.start);
});

test('big mines: three can lie at once, and with shrapnel they throw shards', () => {
  const { world, run } = range('P.........', ['bigMines']);
  run(2, { move: RIGHT, layMine: true });
  expect(world.mines).toHaveLength(3);
  expect([afterMine('P...s', 'bigMines').enemies, afterMine('P...s', 'bigMines', 'shrapnel').enemies]).toEqual([1, 0]);
});

test('decoy: a sentry fires at the mine, and not at the player', () => {
  const healths = ([[], ['decoy']] as UpgradeId[][]).map((upgrades) => {
    const { player, run, count } = range('xP....s x...... x...... x......', upgrades, { isAwake: true });
    run(...PRESS);
    run(0.6, { move: DOWN });
    run(2.8);
    expect(count('fired')).toBeGreaterThan(0);
    return player.health;
  });
  expect(healths).toEqual([0, 1]);
});

test('dash: the mine button carries a tank through a shell, and then must recharge', () => {
  const { player, run, incoming, count } = range('P...........', ['dash']);
  incoming(2);
  run(...PRESS);
  run(1);
  run(...PRESS);
  run(0.5);
  expect(player.at.x).toBeCloseTo(3.1);
  expect([player.health, count('dashed')]).toEqual([1, 1]);
});

test('a dash stops at a wall, and at water', () => {
  for (const drawing of ['P#......', 'P~......']) {
    const { player, run } = range(drawing, ['dash', 'ram']);
    run(...PRESS);
    run(1);
    expect(player.at.x).toBeLessThan(1);
  }
});

test('pulse: it wipes out near shells only, and with frost freezes enemies', () => {
  const { world, run, incoming, count } = range('P......... ..s.......', ['pulse']);
  for (const tiles of [1, 2, 8]) incoming(tiles);
  run(...PRESS);
  expect([world.shells.length, count('frozen')]).toEqual([1, 0]);

  const icy = range('P......... ..s.......', ['pulse', 'frost']);
  icy.run(...PRESS);
  expect(icy.count('frozen')).toBe(1);
});

test('ram: driving smashes a crate and a chaser, but standing still does not', () => {
  const driving = range('Px.....c', ['ram'], { isAwake: true });
  driving.run(3, { move: RIGHT });
  expect([driving.count('crateBroken'), driving.count('enemyDestroyed +50'), driving.player.health]).toEqual([1, 1, 1]);

  const idle = range('P......c', ['ram'], { isAwake: true });
  idle.run(6);
  expect(idle.player.health).toBe(0);
});

test.each([
  [['ram'], 15],
  [['dash'], 15],
  [['ram', 'dash'], 13],
] as const)('%s: charging a boss with no armour leaves it %i', (upgrades, health) => {
  const { world, run } = range('....... P..H... .......', [...upgrades]);
  for (const boss of world.enemies) disarm(boss);
  run(0.1, { move: RIGHT });
  run(0.5, { move: RIGHT, layMine: true });
  expect(world.enemies[0]?.health).toBe(health);
});

test('guard: a drone stops one shell and then must recharge, and sleeps on an idle tank', () => {
  const { player, run, incoming } = range('P......', ['guard']);
  run(0.1, { move: LEFT });
  const healths = [1, 2].map(() => {
    incoming(3);
    run(1);
    return player.health;
  });
  expect(healths).toEqual([1, 0]);

  const idle = range('P......', ['guard']);
  idle.incoming(3);
  idle.run(1);
  expect(idle.player.health).toBe(0);
});

test('with ricochet, a drone sends a shell back', () => {
  const left = ([['guard'], ['guard', 'ricochet']] as UpgradeId[][]).map((upgrades) => {
    const { world, run, incoming } = range('P......s', upgrades);
    incoming(3);
    run(2, { move: LEFT });
    return world.enemies.length;
  });
  expect(left).toEqual([1, 0]);
});

test('wingman: the drones fire at an enemy that the gun does not point at', () => {
  const { world, run, shoot } = range('....... .s..P.x .......', ['guard', 'wingman']);
  shoot(RIGHT);
  run(1);
  expect(world.enemies).toEqual([]);
});

test('hover: water, mud, ice and a conveyor are as ground', () => {
  const [rough, smooth] = ['P~~,,__<<.....', 'P.............'].map((drawing) => {
    const { player, run } = range(drawing, ['hover']);
    run(2.2, { move: RIGHT });
    return player.at.x;
  });
  expect(rough).toBe(smooth);
  expect(rough).toBeGreaterThan(10);
});

test('dynamo: driving grows a shield, and another once that is lost, but being carried does not', () => {
  const { player, run, incoming, count } = range(`P${'.'.repeat(30)}`, ['dynamo']);
  const lap = () => {
    for (const move of [RIGHT, LEFT, RIGHT, LEFT]) run(6, { move });
  };
  lap();
  incoming(1);
  run(0.5);
  expect([player.hasShield, player.health]).toEqual([false, 1]);
  lap();
  expect(count('shieldGrown')).toBe(2);

  const carried = range('P>v .^<', ['dynamo']);
  carried.player.at = { x: 1.5, y: 0.5 };
  carried.run(60);
  expect(carried.player.hasShield).toBe(false);
});

test.each([
  ['from ahead, while driving', 3, RIGHT, 1],
  ['from ahead, while standing', 3, { x: 0, y: 0 }, 0],
  ['from behind', -1, RIGHT, 0],
])('front plate: a shell %s', (_how, tiles, move, health) => {
  const { player, run, incoming } = range('..P..........', ['glacis']);
  incoming(tiles);
  run(1, { move });
  expect(player.health).toBe(health);
});
