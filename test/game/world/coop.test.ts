import { describe, expect, test } from 'vitest';
import { SOLO } from '../../../machines/battle.ts';
import { miniGamesOf } from '../../../machines/campaign-data.ts';
import { findLevel, LEVELS } from '../../../src/game/levels/built-in.ts';
import { CAMPAIGN } from '../../../src/game/levels/campaign.ts';
import { lockOn } from '../../../src/game/world/aim-assist.ts';
import { botOrders, SKILLS } from '../../../src/game/world/bot/bot.ts';
import { play } from '../../../src/game/world/bot/play.ts';
import { hit } from '../../../src/game/world/damage.ts';
import { NOBODY, type World } from '../../../src/game/world/world.ts';
import { LEFT, RIGHT, scenario } from '../../support/scenario.ts';
import { sweep } from '../../support/sweep.ts';

const healthsIn = ({ players }: World) => players.map(({ health }) => health);
const wreck = (world: World, index: number) => hit(world, world.players[index]!, { ownerId: NOBODY });

describe('friendly fire', () => {
  test.each([
    [false, [1, 1], 0],
    [true, [1, 0], 1],
  ])('%s: a shell at a friend leaves healths of %j', (hasFriendlyFire, healths, enemies) => {
    const { world, run, shoot } = scenario('P..2..t', { hasFriendlyFire });
    world.frozenUntil = 1e6;
    run(2);
    shoot(RIGHT);
    run(1);
    expect([healthsIn(world), world.enemies.length]).toEqual([healths, enemies]);
  });

  test.each([
    [false, [0, 1]],
    [true, [0, 0]],
  ])('%s: a friend does not trip a mine, and its blast leaves healths of %j', (hasFriendlyFire, healths) => {
    const { world, run, log } = scenario('P2', { hasFriendlyFire });
    run(2);
    run(1 / 60, { layMine: true });
    run(4, {}, { move: LEFT });
    expect([healthsIn(world), log.includes('mineTripped')]).toEqual([healths, false]);
  });

  test.each([
    [false, RIGHT],
    [true, undefined],
  ])('%s: a lock-on through a friend is %j', (hasFriendlyFire, aim) => {
    const { world } = scenario('P..2..s', { hasFriendlyFire });
    expect(lockOn(world, world.players[0]!, RIGHT)).toEqual(aim);
  });

  test("friends' shells pass each other, and each has four of their own", () => {
    const { world, run } = scenario(`P${'.'.repeat(20)}2`);
    run(1.5, { aim: RIGHT, fire: true }, { aim: LEFT, fire: true });
    expect(world.shells.map(({ ownerId }) => ownerId).sort()).toEqual([0, 0, 0, 0, 1, 1, 1, 1]);
  });

  test("a shell does not set off a friend's mine under them", () => {
    const { world, run, shoot } = scenario('P....2.........');
    run(2);
    run(0.6, {}, { layMine: true });
    shoot(RIGHT);
    run(1);
    expect([healthsIn(world), world.mines.length]).toEqual([[1, 1], 1]);
  });
});

describe.each([0, 1])('when player %d falls', (down) => {
  const orders = (given: object, other = {}) => (down === 0 ? [other, given] : [given, other]);
  const toward = down === 0 ? LEFT : RIGHT;

  function fallen(drawing = 'P....2') {
    const game = scenario(drawing);
    game.run(2);
    wreck(game.world, down);
    return game;
  }

  test('the wreck takes no orders, and the battle goes on', () => {
    const { world, run } = fallen();
    const { at } = world.players[down]!;
    run(3, ...orders({}, { move: RIGHT, fire: true, layMine: true }));
    expect([world.outcome, world.players[down]!.at, world.shells, world.mines]).toEqual(['undecided', at, [], []]);
  });

  test('the other brings them back by reaching the wreck, safe for two seconds', () => {
    const { world, run, log } = fallen();
    run(1.3, ...orders({ move: toward }));
    expect([log, healthsIn(world), world.players[1 - down]!.tally.rescues]).toEqual([['rescued'], [1, 1], 1]);
    expect(wreck(world, down)).toEqual([]);
    run(2);
    expect(wreck(world, down)).toHaveLength(1);
  });

  test('one who stands beside it waits a second, and one behind a wall waits for ever', () => {
    const [beside, walled] = [fallen('P2'), fallen('P#2')];
    beside.run(0.9, ...orders({ move: toward }));
    walled.run(5, ...orders({ move: toward }));
    expect([beside.log, walled.log]).toEqual([[], []]);
    beside.run(0.2);
    expect(beside.log).toEqual(['rescued']);
  });

  test('the battle is lost when the other falls too', () => {
    const { world, run } = fallen();
    wreck(world, 1 - down);
    run(1 / 60);
    expect(world.outcome).toBe('lost');
  });

  test('and the other drops out, they come back, and the other cannot be rescued', () => {
    const { world, run, log } = fallen('P.2');
    run(0.1, ...orders({ leaves: true }));
    run(3, ...orders({ leaves: true }, { move: down === 0 ? RIGHT : LEFT }));
    expect([log, world.outcome, healthsIn(world)]).toEqual([
      ['playerLeft', 'rescued'],
      'undecided',
      down === 0 ? [1, 0] : [0, 1],
    ]);
  });
});

test('either player can reach the exit, and each is credited with what they did', () => {
  const { world, run, shoot } = scenario('t..P#2.*.E', { goal: 'reachExit' });
  world.frozenUntil = 1e6;
  shoot(LEFT);
  run(2, {}, { move: RIGHT });
  expect([world.outcome, ...world.players.map(({ tally }) => tally)]).toEqual([
    'won',
    { points: 1, hits: 1, stars: 0, rescues: 0 },
    { points: 100, hits: 0, stars: 1, rescues: 0 },
  ]);
});

test('a pickup goes to the nearer player alone', () => {
  const { world, run } = scenario('P.R.2');
  run(0.45, { move: { x: 0.9, y: 0 } }, { move: LEFT });
  expect(world.players.map(({ rapidUntil }) => rapidUntil > 0)).toEqual([false, true]);
});

describe('an enemy', () => {
  const targetsIn = ({ enemies }: World) => enemies.map(({ targetId }) => targetId);

  test.each([
    ['the nearer player', 'P.......s..2', 1],
    ['the nearer player, whichever that is', '2.......s..P', 0],
    ['one in sight before a nearer one behind a wall', 'P.......s#2', 0],
    ['one in sight before a nearer one in a thicket', 'P.........s..%2%', 0],
  ])('shoots %s', (_name, drawing, shot) => {
    const { world, run, log } = scenario(drawing);
    if (drawing.includes('%'))
      world.grid = { ...world.grid, tiles: world.grid.tiles.with(drawing.indexOf('2'), 'thicket') };
    while (!log.includes('died') && world.tick < 600) run(1 / 60);
    expect(healthsIn(world)).toEqual(shot === 0 ? [0, 1] : [1, 0]);
  });

  test('turns from a wreck to whoever is left', () => {
    const { world, run } = scenario('P.......s..2');
    run(12);
    expect(world.outcome).toBe('lost');
  });

  test('strikes where it signalled, though the other comes nearer', () => {
    const { world, run } = scenario('P.....n.......2');
    while (world.enemies[0]!.state !== 'warning') run(1 / 60);
    world.players[1]!.at = { x: 7.5, y: 0.5 };
    run(0.8);
    expect([world.enemies[0]!.state, targetsIn(world)]).toEqual(['warning', [0]]);
  });

  test('in a pack leaves some of it for the other player', () => {
    const { world, run } = scenario(
      ['.'.repeat(25), ...Array(6).fill(`${'.'.repeat(12)}c${'.'.repeat(12)}`), `.P${'.'.repeat(22)}2`].join(' '),
    );
    run(2.5);
    expect(new Set(targetsIn(world))).toEqual(new Set([0, 1]));
  });

  test('that is a boss turns on whoever hit it', () => {
    const { world, run } = scenario(`${'.'.repeat(26)} P....H..................2. ${'.'.repeat(26)}`);
    run(2.3);
    expect(targetsIn(world)).toEqual([0]);
    hit(world, world.enemies[0]!, { ownerId: 1 });
    run(0.5);
    expect(targetsIn(world)).toEqual([1]);
  });
});

// A puzzle's few shells are all fired by one bot. `npm run playthrough -- --players 2` shows that a pair wins those.
const FIGHTS = LEVELS.flatMap(({ id, shells }) => (shells ? [] : id));

test.each(sweep(FIGHTS.slice(0, 5), FIGHTS))('two bots win %s together, and both take part', (id) => {
  const setup = { ...SOLO, level: findLevel(id), players: [0, 1], seed: 1 };
  const { isWon, world } = play(setup, (now, player) => botOrders(now, player, SKILLS.human));
  expect(isWon).toBe(true);
  for (const { firedAt } of world.players) expect(firedAt).toBeGreaterThan(0);
});

test.each(miniGamesOf(CAMPAIGN))('two bots earn the prize of $id, and both score', ({ id, pointsForPrize }) => {
  const { world } = play({ ...SOLO, level: findLevel(id), players: [0, 1], seed: 1 }, botOrders);
  const points = world.players.map(({ tally }) => tally.points);
  expect([points[0]! + points[1]! >= pointsForPrize, Math.min(...points) > 0]).toEqual([true, true]);
});
