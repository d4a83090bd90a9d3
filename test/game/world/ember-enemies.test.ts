import { expect, test } from 'vitest';
import { directionTo } from '../../../src/game/world/vector.ts';
import { DOWN, RIGHT, scenario } from '../../support/scenario.ts';

const kindsIn = ({ world }: ReturnType<typeof scenario>) => world.enemies.map(({ kind }) => kind);

test('an operator drives round to a switch that is on, and shoots it off', () => {
  const game = scenario('P.Y.... ######. a......');
  game.shoot(RIGHT);
  game.run(1);
  expect(game.world.devices[0]!.state).toBe('on');
  game.run(9);
  expect([game.world.devices[0]!.state, game.brainChanges]).toEqual([
    'off',
    expect.arrayContaining(['hurrying', 'firing']),
  ]);
});

test('a splitter leaves two mites, which must be destroyed too', () => {
  const game = scenario('....... P....d. .......', { goal: 'destroyAll' });
  game.shoot(RIGHT);
  game.run(0.9);
  expect([kindsIn(game), game.world.outcome]).toEqual([['mite', 'mite'], 'undecided']);
  expect(Math.abs(game.world.enemies[0]!.at.y - game.world.enemies[1]!.at.y)).toBeGreaterThan(1);
});

test('a shielder keeps shells off those near it, but not off itself, and not a blast', () => {
  const game = scenario('P..s ...~ h..~');
  game.shoot(RIGHT);
  game.run(0.3);
  game.shoot(DOWN);
  game.run(0.3);
  game.shoot(RIGHT);
  game.run(0.4);
  expect(game.log.filter((entry) => entry !== 'fired')).toEqual([
    'shielded',
    'enemyDestroyed +350',
    'enemyDestroyed +100',
  ]);

  const blasted = scenario('P...Os..h');
  blasted.shoot(RIGHT);
  blasted.run(1);
  expect(kindsIn(blasted)).toEqual(['shielder']);
});

test('a rocket follows a player who steps aside, unless it is shot down', () => {
  const play = (shoots: boolean) => {
    const game = scenario('P.........~r ..........~~ ..........~~');
    while (game.world.shells.length === 0) game.run(1 / 60);
    game.run(0.5, { move: DOWN });
    game.run(1.2);
    if (shoots) game.shoot(directionTo(game.world.players[0]!.at, game.world.shells[0]!.at));
    game.run(1.5);
    return game.log.slice(0, 3);
  };
  expect([play(false), play(true)]).toEqual([
    ['rocketFired', 'died'],
    ['rocketFired', 'fired', 'rocketSpent'],
  ]);
});

test('the warden turns off the switch that opened its gate', () => {
  const game = scenario('P.Y#... ...G.A. ...#...');
  game.world.players[0]!.safeUntil = 1e6;
  game.shoot(RIGHT);
  game.run(2);
  const gate = game.world.devices.find(({ kind }) => kind === 'gate')!;
  expect(gate.state).toBe('open');
  while (!game.brainChanges.at(-1)?.endsWith('slamming')) game.run(0.1);
  game.run(0.6);
  expect(gate.state).toBe('closed');
});

test('the furnace shrugs off shells until a barrel has gone off beside it', () => {
  const game = scenario('......O... P......U.. ..........');
  game.shoot(RIGHT);
  game.run(1);
  game.shoot({ x: 6, y: -1 });
  game.run(1.2);
  game.shoot(RIGHT);
  game.run(1);
  expect(game.log.filter((entry) => /deflected|blast|bossHit/.test(entry))).toEqual(['deflected', 'blast', 'bossHit']);
});

test('the warden fires on a tank that it can see, though no switch is on', () => {
  const game = scenario('....... P....A. .......');
  game.world.players[0]!.safeUntil = 1e6;
  game.run(6);
  expect(game.brainChanges).toContain('calm.firing');
});

test('a wound ends a daze, so barrels cannot keep the furnace open through a phase', () => {
  const game = scenario('......O... P......U.. ..........');
  game.shoot({ x: 6, y: -1 });
  game.run(2.2);
  expect(game.brainChanges.at(-1)).toBe('calm.dazed');
  game.world.enemies[0]!.health = 16;
  game.run(0.1);
  expect(game.brainChanges.at(-1)).toBe('angry.roaring');
});

test.each([
  ['prism', 'mirror', 'P...&. ...... ....I. ......'],
  ['phantom', 'portal', 'P.@... ...... .@..N. ......'],
])('the %s is harmed by way of a %s, and not by a straight shot', (_boss, _device, drawing) => {
  const game = scenario(drawing);
  game.shoot({ x: 4, y: 2 });
  game.run(0.5);
  game.shoot(RIGHT);
  game.run(0.7);
  expect(game.log.filter((entry) => /deflected|bossHit/.test(entry))).toEqual(['deflected', 'bossHit']);
});

test('the prism fires back by a mirror, at a player that it cannot see', () => {
  const game = scenario('P......&.. ######.... ######.... ######.I.. ######....');
  game.run(6.5);
  expect(game.world.players[0]!.health).toBe(1);
  game.run(3.5);
  expect(game.log.filter((entry) => /reflected|died/.test(entry))).toEqual(['reflected', 'died']);
});

test('the phantom jumps to open ground by a portal, away from the player', () => {
  const game = scenario('..................... P.@.......N.......@.. ..................... .....................');
  game.world.players[0]!.safeUntil = 1e6;
  for (let tick = 0; tick < 900 && !game.log.includes('tankPorted'); tick++) game.run(1 / 60);
  expect(game.world.enemies[0]!.at).toEqual({ x: 16.5, y: 1.5 });
});
