import { expect, test } from 'vitest';
import { shotPath } from '../../../src/game/world/ray.ts';
import { terrainAt } from '../../../src/game/world/terrain.ts';
import { OPENING_TICKS } from '../../../src/game/world/world.ts';
import { DOWN, LEFT, RIGHT, scenario } from '../../support/scenario.ts';

function stateOf({ world }: ReturnType<typeof scenario>, kind: string) {
  return world.devices
    .filter((device) => device.kind === kind)
    .map(({ state }) => state)
    .join();
}

test('a plate opens a gate, which stays open for four seconds after it is left', () => {
  const game = scenario('P.=..G.. .....G..');
  game.run(0.3, { move: RIGHT });
  game.run(5);
  expect([stateOf(game, 'gate'), game.world.devices.length]).toEqual(['open', 2]);

  game.run(0.3, { move: LEFT });
  game.run(3.5);
  expect(stateOf(game, 'gate')).toBe('open');
  game.run(1);
  expect([stateOf(game, 'gate'), terrainAt(game.world.grid, { x: 5.5, y: 1.5 })]).toEqual(['closed', 'wall']);
});

test('a closed gate bounces a shell, and a bridge that is in lets one by but no tank', () => {
  const gate = scenario('P...G.');
  gate.shoot(RIGHT);
  gate.run(0.5);
  expect(gate.log).toEqual(['fired', 'bounced']);

  const bridge = scenario('P.D..t');
  bridge.shoot(RIGHT);
  bridge.run(1, { move: RIGHT });
  expect([bridge.world.enemies, bridge.world.players[0]!.at.x]).toEqual([[], expect.closeTo(1.62)]);
});

test('a switch turns at each shell but for a burst, and works what starts open the other way', () => {
  const game = scenario('P..Y G.:.');
  game.shoot(RIGHT);
  game.run(0.1);
  game.shoot(RIGHT);
  game.run(1.5);
  expect([stateOf(game, 'switch'), stateOf(game, 'gate')]).toEqual(['on', 'open,closed']);

  game.shoot(RIGHT);
  game.run(1.5);
  expect([stateOf(game, 'switch'), stateOf(game, 'gate')]).toEqual(['off', 'closed,open']);
});

test('either of two plates is enough, and two switches undo each other', () => {
  const plates = scenario('P=.G 2=..');
  plates.run(0.2, { move: RIGHT }, { move: RIGHT });
  plates.run(1);
  const switches = scenario('P..Y.G 2..Y..');
  switches.shoot(RIGHT, RIGHT);
  switches.run(1.5);
  expect([stateOf(plates, 'gate'), stateOf(switches, 'switch'), stateOf(switches, 'gate')]).toEqual([
    'open',
    'on,on',
    'closed',
  ]);
});

test.each([':', '-'])('a closing "%s" destroys an enemy in it, but waits for a player', (mark) => {
  const trap = scenario(`P..Y#${mark}d`);
  trap.world.enemies[0]!.at = { x: 5.5, y: 0.5 };
  trap.shoot(RIGHT);
  trap.run(1);
  expect([trap.log.at(-1), trap.world.enemies]).toEqual(['enemyDestroyed +150', []]);

  const game = scenario(`P${mark}..Y`);
  game.run(0.25, { move: RIGHT });
  game.shoot(RIGHT);
  game.run(3);
  expect(game.world.devices[0]!.state).toBe('waiting');
  game.run(0.5, { move: LEFT });
  expect([game.world.devices[0]!.state, game.world.players[0]!.health]).toEqual(['closed', 1]);
});

test('an enemy presses a plate, and its shell turns a switch', () => {
  const plate = scenario('P....=.c #G######');
  plate.run(3);
  const lever = scenario('Y.P...s ......G');
  lever.run(2.6);
  lever.run(2, { move: DOWN });
  expect([stateOf(plate, 'gate'), stateOf(lever, 'switch')]).toEqual(['open', 'on']);
});

test('a conveyor carries a tank and a mine, and a switch reverses it', () => {
  const game = scenario('P>>>>>>>>>.Y');
  game.run(0.25, { move: RIGHT });
  const { x } = game.world.players[0]!.at;
  game.run(1, { layMine: true });
  expect([game.world.players[0]!.at.x - x, game.world.mines[0]!.at.x - x]).toEqual([
    expect.closeTo(2.4),
    expect.closeTo(2.4),
  ]);

  game.world.mines = [];
  game.shoot(RIGHT);
  game.run(1.3);
  const before = game.world.players[0]!.at.x;
  game.run(1);
  expect(game.world.players[0]!.at.x - before).toBeCloseTo(-2.4);
});

test('a chaser cannot drive against a conveyor', () => {
  const game = scenario('P....>>>>>c');
  game.run(10);
  expect(game.world.enemies[0]!.at.x).toBeGreaterThan(9);
});

test('mirrors send a rough shot exactly round corners, for a trick shot, and a switch turns them', () => {
  const game = scenario('P...&... Y###.### ####&..s');
  game.shoot({ x: 1, y: 0.08 });
  game.run(1.2);
  expect(game.log).toEqual(['fired', 'reflected', 'reflected', 'enemyDestroyed +200']);

  game.shoot(DOWN);
  game.run(1);
  expect(shotPath(game.world.grid, { from: { x: 0.5, y: 0.5 }, direction: RIGHT }, false).at(-1)).toEqual({
    x: 4.5,
    y: expect.closeTo(0),
  });
});

test('a shell in a ring of mirrors is spent in the end', () => {
  const game = scenario('/..& .... &../ P...');
  game.world.shells.push({
    id: 99,
    at: { x: 1.5, y: 0.5 },
    was: { x: 1.5, y: 0.5 },
    velocity: { x: 0.15, y: 0 },
    canBounce: true,
    ownerId: 0,
    firedAt: 0,
  });
  game.run(4);
  expect([game.log.length, game.world.shells]).toEqual([9, []]);
});

test('a portal carries a shell on in its direction, and a tank to the tile beyond, both ways', () => {
  const game = scenario('P.@#### ###@..s');
  game.shoot(RIGHT);
  game.run(0.6);
  expect(game.log).toEqual(['fired', 'shellPorted', 'enemyDestroyed +200']);

  for (const [move, at] of [
    [RIGHT, { x: 4.5, y: 1.5 }],
    [LEFT, { x: 1.5, y: 0.5 }],
  ] as const) {
    game.log.length = 0;
    for (let tick = 0; tick < 60 && game.log.length === 0; tick++) game.run(1 / 60, { move });
    expect([game.log, game.world.players[0]!.at]).toEqual([['tankPorted'], at]);
  }
});

test('an enemy finds its way through a portal', () => {
  const game = scenario('P...@#@...c');
  game.run(8);
  expect(game.log).toEqual(expect.arrayContaining(['tankPorted', 'died']));
});

test('barrels go off one after another, stop at a wall, and spare nobody', () => {
  const game = scenario('P....O.O.O#O ~~~~~~~~~s~~');
  game.shoot(RIGHT);
  game.run(0.9);
  expect(stateOf(game, 'barrel')).toBe('gone,burning,standing,standing');
  game.run(0.8);
  expect([stateOf(game, 'barrel'), game.world.enemies]).toEqual(['gone,gone,gone,standing', []]);

  const near = scenario('PO');
  near.world.tick = OPENING_TICKS;
  near.shoot(RIGHT);
  near.run(1);
  expect(near.world.outcome).toBe('lost');
});

test('a barrel that returns waits for its time, and for its place to be clear', () => {
  const game = scenario('P...O.');
  Object.assign(game.world.devices[0]!.parts[0], { returnSeconds: 3 });
  game.shoot(RIGHT);
  game.run(1);
  game.run(1, { move: RIGHT });
  game.run(4);
  expect(stateOf(game, 'barrel')).toBe('gone');
  game.run(0.5, { move: LEFT });
  expect(stateOf(game, 'barrel')).toBe('standing');
});
