import { expect, test } from 'vitest';
import { RIGHT, scenario } from '../../support/scenario.ts';

const LEFT = { x: -1, y: 0 };

test("the player's mine destroys an armoured tank that comes near", () => {
  const { log, run } = scenario('.........P.b');
  run(1 / 60, { layMine: true });
  run(4, { move: LEFT });
  expect(log).toEqual(['mineLaid', 'mineTripped', 'blast', 'enemyDestroyed +300']);
});

test('a mine blows up by itself, and destroys its owner if they stay', () => {
  const { log, run } = scenario('P...');
  run(1 / 60, { layMine: true });
  run(4);
  expect(log).toEqual(['mineLaid', 'blast', 'died']);
});

test('a held key lays two mines at most, apart', () => {
  const { world, run } = scenario('P..........');
  run(2, { layMine: true, move: RIGHT });
  expect(world.mines.map(({ at }) => Math.round(at.x * 10))).toEqual([5, 14]);
});

test("a shell sets off the map's mine, which sets off the next, breaks crates, and spares what is behind a wall", () => {
  const { world, log, run, shoot } = scenario('P...!!#o ....x.#.');
  shoot(RIGHT);
  run(1);
  expect(log).toEqual(['fired', 'blast', 'crateBroken', 'blast']);
  expect(world.enemies).toHaveLength(1);
});

test('driving on to a mine trips it', () => {
  const { log, run } = scenario('P...!');
  run(2);
  run(2, { move: RIGHT });
  expect(log).toEqual(['mineTripped', 'blast', 'died']);
});

test('nothing destroys the player in the first two seconds', () => {
  const { log, run } = scenario('P!');
  run(1.9, { move: RIGHT });
  expect(log).toEqual(['mineTripped', 'blast']);
});

test('in the demolition yard the gun is spiked, and a blast does no harm', () => {
  const { log, run } = scenario('Px', { goal: 'blastCrates' });
  run(2);
  run(1 / 60, { layMine: true, fire: true });
  run(2);
  expect(log).toEqual(['gunEmpty', 'mineLaid', 'blast', 'crateBroken']);
});
