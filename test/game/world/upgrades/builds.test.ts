import { expect, test } from 'vitest';
import { type BattleSetup, SOLO } from '../../../../machines/battle.ts';
import { roadsTo } from '../../../../machines/expedition/roads.ts';
import {
  abilitiesOf,
  combosOf,
  TANK_UPGRADES,
  type UpgradeId,
  upgradesOpenTo,
} from '../../../../machines/expedition/upgrades.ts';
import { random, seedFrom, shuffled } from '../../../../machines/random.ts';
import { generateArena } from '../../../../src/game/expedition/generate-arena.ts';
import { checksumOf } from '../../../../src/game/replay/checksum.ts';
import { Playback } from '../../../../src/game/replay/playback.ts';
import { lengthOf, newReplay } from '../../../../src/game/replay/replay.ts';
import { parseReplay, printReplay } from '../../../../src/game/replay/replay-file.ts';
import { battleResultOf } from '../../../../src/game/replay/result.ts';
import { botOrders, SKILLS, TICKS_PER_DECISION } from '../../../../src/game/world/bot/bot.ts';
import { play } from '../../../../src/game/world/bot/play.ts';
import { MINES_AT_ONCE } from '../../../../src/game/world/player.ts';
import { blocksShells, blocksTanks } from '../../../../src/game/world/terrain.ts';
import { ticks } from '../../../../src/game/world/time.ts';
import { MOST_SALVAGE } from '../../../../src/game/world/upgrades/aftermath.ts';
import { MOST_SHELLS } from '../../../../src/game/world/upgrades/guns.ts';
import { drivingGridOf } from '../../../../src/game/world/upgrades/hover.ts';
import { NO_ORDERS, type Orders, type World } from '../../../../src/game/world/world.ts';
import { RIGHT } from '../../../support/scenario.ts';
import { sweep } from '../../../support/sweep.ts';
import { range } from './range.ts';

const SEEDS = Array.from({ length: sweep(2, 8) }, (_, index) => index + 1);

function randomSetup(seed: number): BattleSetup {
  const source = { seed: seedFrom(seed) };
  const upTo = (most: number) => 1 + Math.floor(random(source) * most);
  const upgrades: UpgradeId[] = [];
  for (let left = upTo(TANK_UPGRADES.length); left > 0; left--)
    upgrades.push(...shuffled(source, upgradesOpenTo(upgrades)).slice(0, 1));
  const level = generateArena(roadsTo({ seed, rank: upTo(5) }, upTo(12))[0]);
  const players = [0, 1, 2, 3].slice(0, upTo(4));
  return { ...SOLO, level, upgrades, seed, players, veterancy: (upTo(9) - 1) / 2, hasFriendlyFire: seed % 3 === 0 };
}

function faultsOf(world: World): string[] {
  const { players, shells, mines, pickups, level, grid } = world;
  const most = (things: { ownerId: number }[]) =>
    Math.max(...players.map(({ id }) => things.filter(({ ownerId }) => ownerId === id).length));
  const faults = {
    shells: most(shells) > MOST_SHELLS,
    mines: most(mines) > MINES_AT_ONCE + 1,
    pickups: pickups.length > level.layout.pickups.length + MOST_SALVAGE,
    lost: [...players, ...shells, ...mines].some(({ at }) => !Number.isFinite(at.x + at.y)),
    shellInWall: shells.some(({ at }) => blocksShells(grid, at) && world.devices.length === 0),
    tankInWall: players.some(({ at, hasLeft }) => !hasLeft && blocksTanks(drivingGridOf(world), at)),
  };
  return Object.entries(faults).flatMap(([name, isSo]) => (isSo ? `${name} at tick ${world.tick}` : []));
}

test.each(SEEDS)('random build %i: its battle ends, stays within bounds and replays exactly', (seed) => {
  const setup = randomSetup(seed);
  const playback = new Playback(newReplay(setup));
  const { world } = playback;
  const faults: string[] = [];
  let orders: Orders[] = [];

  while (battleResultOf(world).outcome === 'unfinished' && world.tick <= ticks(setup.level.seconds)) {
    // The first player also holds both buttons down, which makes the most shells and mines.
    if (world.tick % TICKS_PER_DECISION === 0)
      orders = world.players.map((player) => ({
        ...(player.health > 0 ? botOrders(world, player, SKILLS.human) : NO_ORDERS),
        ...(player.id === 0 && { fire: true, layMine: true }),
      }));
    playback.record(orders);
    faults.push(...faultsOf(world));
  }
  expect(faults).toEqual([]);
  expect(battleResultOf(world).outcome).not.toBe('unfinished');

  const replay = parseReplay(printReplay(playback.replay));
  const again = new Playback(replay, lengthOf(replay));
  expect(again.world.players).toEqual(world.players);
  expect(checksumOf(again.world)).toBe(checksumOf(world));
});

test.each(SEEDS)('random build %i: an idle tank fares just as it does with none', (seed) => {
  const setup = randomSetup(seed);
  const [upgraded, plain] = [setup.upgrades, []].map((upgrades) => play({ ...setup, upgrades }, () => NO_ORDERS));
  expect(upgraded?.world.tick).toBe(plain?.world.tick);
  expect(upgraded && checksumOf(upgraded.world)).toBe(plain && checksumOf(plain.world));
});

test('the wildest gun reaches the bound on shells, and does not pass it', () => {
  const { world, run } = range('......... ....P.... .........', [
    'scatter',
    'rearGun',
    'ricochet',
    'splinter',
    'autoloader',
  ]);
  const counts = Array.from({ length: 200 }, () => {
    run(1 / 60, { aim: RIGHT, fire: true });
    return world.shells.length;
  });
  expect(Math.max(...counts)).toBe(MOST_SHELLS);
});

test('a replay with an unknown upgrade is refused', () => {
  const setup = { ...randomSetup(1), upgrades: ['deathRay' as UpgradeId] };
  expect(() => parseReplay(printReplay(newReplay(setup)))).toThrow(/upgrades/);
});

test('an upgrade is open once what it needs is owned, and not with one that it excludes', () => {
  expect(upgradesOpenTo([])).not.toContain('wingman');
  expect(upgradesOpenTo(['guard'])).toContain('wingman');
  expect(upgradesOpenTo(['guard'])).not.toContain('guard');
  expect(upgradesOpenTo(['scatter'])).not.toContain('twinGuns');
  expect(upgradesOpenTo(['twinGuns'])).not.toContain('scatter');
});

test('a card names what it would combine with, and the order of picking does not matter', () => {
  expect(combosOf('frost', ['pulse', 'ram', 'lightning']).map((combo) => combo.with)).toEqual(['lightning', 'pulse']);
  expect(combosOf('ram', ['frost'])).toEqual([]);
  expect(abilitiesOf(TANK_UPGRADES)).toEqual(abilitiesOf(TANK_UPGRADES.toReversed()));
});
