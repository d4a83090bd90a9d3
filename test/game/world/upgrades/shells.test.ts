import { expect, test } from 'vitest';
import type { UpgradeId } from '../../../../machines/expedition/upgrades.ts';
import { stanceOf } from '../../../../src/game/world/enemies/brain.ts';
import { nextShellOf } from '../../../../src/game/world/upgrades/guns.ts';
import { foresee } from '../../../../src/game/world/upgrades/shell-effects.ts';
import { length, unit } from '../../../../src/game/world/vector.ts';
import { LEFT, RIGHT } from '../../../support/scenario.ts';
import { disarm, range } from './range.ts';

/** What one shot leaves of the enemies. */
function survivors(drawing: string, upgrades: UpgradeId[], aim = RIGHT) {
  const { world, run, shoot } = range(drawing, upgrades);
  shoot(aim);
  run(4);
  return world.enemies.length;
}

test('ricochet: a shell bounces three times, and passes through its owner and a friend', () => {
  const { log, run, shoot, count } = range('.2.P...', ['ricochet'], { hasFriendlyFire: true });
  shoot(RIGHT);
  run(4);
  expect(count('bounced')).toBe(3);
  expect(log).not.toContain('died');

  const plain = range('.2.P...', [], { hasFriendlyFire: true });
  plain.shoot(RIGHT);
  plain.run(4);
  expect(plain.log).toContain('died');
});

test.each([
  [['splinter'], 1],
  [['splinter', 'ricochet'], 4],
] as const)('%s: one shot splits %i times', (upgrades, splits) => {
  const { run, shoot, count } = range('..... ..P.. .....', [...upgrades]);
  shoot(RIGHT);
  run(6.5);
  expect([count('shellSplit'), count('shellSpent'), count('died')]).toEqual([splits, 1 + 2 * splits, 0]);
});

test.each([
  [['rearGun'], 2],
  [['twinGuns'], 2],
  [['scatter'], 5],
  [['rearGun', 'twinGuns'], 5],
  [['guard', 'wingman'], 3],
] as const)('%s: a shot is %i shells', (upgrades, shells) => {
  const { world, shoot } = range('....... ....... ...P... ....... .......', [...upgrades]);
  shoot(RIGHT);
  expect(world.shells).toHaveLength(shells);
});

test('rear gun: its shell destroys what is behind, and works no switch', () => {
  expect([survivors('s..P..x', []), survivors('s..P..x', ['rearGun'])]).toEqual([1, 0]);
  const { world, run, shoot } = range('Y..P..x', ['rearGun']);
  const before = world.devices[0]?.state;
  shoot(RIGHT);
  run(2);
  expect(world.devices[0]?.state).toBe(before);
  shoot(LEFT);
  run(2);
  expect(world.devices[0]?.state).not.toBe(before);
});

test('the autoloader fires more often, and twin guns, bursting shells and the scattergun less', () => {
  function shots(...upgrades: UpgradeId[]) {
    const { world, run } = range(`P${'.'.repeat(30)}`, upgrades);
    run(0.9, { aim: RIGHT, fire: true });
    return world.shellsFired;
  }
  expect([shots(), shots('autoloader'), shots('scatter')]).toEqual([3, 5, 2]);
  for (const id of ['twinGuns', 'bursting'] as const) expect(shots(id, 'autoloader')).toBeLessThan(5);
});

test('a long barrel’s shell is faster, and a big bore’s slower', () => {
  const speeds = ([['bigBore'], [], ['longBarrel']] as UpgradeId[][]).map((upgrades) => {
    const { world, shoot } = range('P....', upgrades);
    shoot(RIGHT);
    return Math.round(60 * length(world.shells[0]?.velocity ?? RIGHT));
  });
  expect(speeds).toEqual([8, 9, 14]);
});

test('big bore: a shell smashes one that it meets and flies on, and hits what a plain one misses', () => {
  const { world, run, shoot, incoming } = range('P.........', ['bigBore']);
  shoot(RIGHT);
  incoming(5);
  run(0.6);
  expect(world.shells.map(({ ownerId }) => ownerId)).toEqual([0]);

  const [drawing, wide] = ['P....s.x .......x', unit({ x: 5, y: 0.65 })];
  expect([survivors(drawing, [], wide), survivors(drawing, ['bigBore'], wide)]).toEqual([1, 0]);
});

test('charged shot: only the shell after a rest breaks a bulwark’s armour', () => {
  const { log, run, shoot } = range('x.P....b', ['charge']);
  shoot(LEFT);
  run(0.2);
  shoot(RIGHT);
  run(1.1);
  expect(log).toEqual(['fired', 'crateBroken', 'fired', 'deflected', 'charged']);
  shoot(RIGHT);
  run(1);
  expect(log).toContain('enemyDestroyed +300');
});

test('a charged shell takes two from a boss, but nothing gets through a boss’s armour', () => {
  const drawing = '......... P......H. .........';
  const open = range(drawing, ['charge']);
  const [boss] = open.world.enemies;
  if (boss) disarm(boss);
  open.shoot(RIGHT);
  open.run(1);
  expect(boss?.health).toBe(13);

  const { world, run, shoot, log } = range(drawing.replace('H', 'I'), ['charge', 'piercing', 'bursting', 'lightning']);
  expect(world.enemies.map((enemy) => stanceOf(enemy).armour)).toEqual(['straight']);
  shoot(RIGHT);
  run(1);
  expect(log).toContain('deflected');
  expect(log).not.toContain('bossHit');
});

test('frost: an enemy that a shell passes stands still, and then comes on', () => {
  const { world, run, shoot } = range('P........x ......c..x', ['frost'], { isAwake: true });
  shoot(RIGHT);
  run(0.6);
  const at = world.enemies[0]?.at;
  run(1.5);
  expect(world.enemies[0]?.at).toBe(at);
  run(1.2);
  expect(world.enemies[0]?.at).not.toBe(at);
});

test('frost cannot keep a boss frozen', () => {
  const { run, count } = range('......... P......I. .........', ['frost']);
  run(4.5, { aim: RIGHT, fire: true });
  expect(count('frozen')).toBe(1);
});

test('piercing: a shell goes through a crate, a tank and a bulwark', () => {
  expect([survivors('P.x.s.b.x', []), survivors('P.x.s.b.x', ['piercing'])]).toEqual([2, 0]);
});

const BANK = {
  drawing: '............ P........... ............ ............ .......s....',
  aim: unit({ x: 4, y: -1.5 }),
};

test('seeker: a bank shot that would miss finds its enemy', () => {
  expect([survivors(BANK.drawing, [], BANK.aim), survivors(BANK.drawing, ['seeker'], BANK.aim)]).toEqual([1, 0]);
});

test.each([
  [['ricochet'], '.......... P......... ..........'],
  [['seeker'], BANK.drawing],
  [['piercing', 'longBarrel'], '..x....... P.x....... ..........'],
] as const)('%s: the aim guide’s path is the shell’s', (upgrades, drawing) => {
  const { world, player, run } = range(drawing, [...upgrades]);
  run(0.2, { aim: BANK.aim });
  const path = foresee(world, nextShellOf(world, player, player.turret), 400);
  run(1 / 60, { fire: true });
  const flown = [];
  for (const [shell] = world.shells; shell && world.shells.includes(shell); run(1 / 60)) flown.push(shell.at);
  expect(flown.length).toBeGreaterThan(40);
  expect(path.slice(0, flown.length)).toEqual(flown);
});

test('bursting shells: a near miss destroys, a charged one from further, and neither harms the player', () => {
  const [near, far] = ['P...x ...s.', 'P...x ..... ...s.'];
  expect([survivors(near, []), survivors(near, ['bursting'])]).toEqual([1, 0]);
  expect([survivors(far, ['bursting']), survivors(far, ['bursting', 'charge'])]).toEqual([1, 0]);

  const { log, run, shoot } = range('Px', ['bursting']);
  shoot(RIGHT);
  run(1);
  expect(log).toEqual(['fired', 'crateBroken', 'burst']);
});

test('chain lightning leaps twice, with frost four times, and never through a wall', () => {
  const row = 'P..s..s..s..s..s..s';
  expect([survivors(row, ['lightning']), survivors(row, ['lightning', 'frost'])]).toEqual([3, 1]);
  expect(survivors('P..s#s', ['lightning'])).toBe(1);
});

test('shrapnel destroys what is in line with a wreck, and with the seeker what is not', () => {
  const [inLine, aside] = ['P..s... ....... ...s...', 'P..s... ....... ....... ....s..'];
  expect([survivors(inLine, []), survivors(inLine, ['shrapnel'])]).toEqual([1, 0]);
  expect([survivors(aside, ['shrapnel']), survivors(aside, ['shrapnel', 'seeker'])]).toEqual([1, 0]);
});

test('salvage: every so many wrecks leave a power-up', () => {
  const { world, run, shoot } = range('P..sss', ['salvage']);
  const left = Array.from({ length: world.abilities.salvageEvery }, () => {
    shoot(RIGHT);
    run(1);
    return world.pickups.length;
  });
  expect(left.slice(-2)).toEqual([0, 1]);
});
