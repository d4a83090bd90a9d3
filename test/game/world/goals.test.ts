import { expect, test } from 'vitest';
import { DOWN, LEFT, RIGHT, scenario } from '../../support/scenario.ts';

test('enemies go for the base, and the battle is lost with it though the player lives', () => {
  const game = scenario('P#B....s', { goal: 'defendBase' });
  game.run(30);
  expect(game.log.filter((entry) => entry.startsWith('ally'))).toEqual([...Array(7).fill('allyHit'), 'allyDestroyed']);
  expect([game.world.outcome, game.world.players[0]!.health]).toEqual(['lost', 1]);
});

test("a player's shell passes the base, even with friendly fire, and the last enemy's end wins", () => {
  const game = scenario('P..B...s', { goal: 'defendBase', hasFriendlyFire: true });
  game.shoot(RIGHT);
  game.run(1);
  expect([game.world.outcome, game.world.ally!.health]).toEqual(['won', 8]);
});

test('a truck drives only with a player near, waits at a gate, and wins at the exit', () => {
  const game = scenario('T......G..E P......#... ......Y#...', { goal: 'escortTruck' });
  const truck = game.world.ally!;
  game.run(8);
  expect(truck.at.x).toBeCloseTo(3.85, 1);

  game.run(1.5, { move: RIGHT });
  game.run(5);
  expect(truck.at.x).toBeCloseTo(6.3, 1);

  game.shoot(DOWN);
  game.run(1);
  game.run(0.3, { move: { x: 0, y: -1 } });
  game.run(6, { move: { x: 0.3, y: 0 } });
  expect(game.world.outcome).toBe('won');
});

test('a secret exit wins any level, and says so', () => {
  const game = scenario('?.P#s', { goal: 'destroyAll' });
  game.run(1, { move: LEFT });
  expect([game.world.outcome, game.world.tookSecretExit]).toEqual(['won', true]);
});

test('few shells are shared, allow no mines, and the battle is lost once the last has done all it can', () => {
  const game = scenario('P....O.O~ 2~~~~~~~~ #######~# s########', { goal: 'destroyAll', shells: 1 });
  game.run(0.1, { layMine: true });
  game.shoot(RIGHT, RIGHT);
  game.run(0.9);
  expect([game.world.outcome, game.world.mines, game.log.filter((entry) => entry === 'fired').length]).toEqual([
    'undecided',
    [],
    1,
  ]);
  game.run(1);
  expect([game.world.outcome, game.log.filter((entry) => entry === 'blast').length]).toEqual(['lost', 2]);
});
