import { expect, test } from 'vitest';
import { SOLO } from '../../../machines/battle.ts';
import type { Level } from '../../../machines/level.ts';
import { LEVELS } from '../../../src/game/levels/built-in.ts';
import { levelWith, sketch } from '../../../src/game/levels/sketch.ts';
import { botOrders, SKILLS } from '../../../src/game/world/bot/bot.ts';
import { play } from '../../../src/game/world/bot/play.ts';

const puzzle = (shells: number, drawing: string) => levelWith({ goal: 'destroyAll', shells, layout: sketch(drawing) });
const playOut = (level: Level, players: (0 | 1)[] = [0]) =>
  play({ ...SOLO, level, players, seed: 1 }, (world, player) => botOrders(world, player, SKILLS.human));

const FUSE = `
  ....~~....s.
  P...~~#..!!s
  ....~~#.!!..
  ....~~#s....`;

test('with one shell for three sentries, the bot banks it into the mines beside them', () => {
  expect(playOut(puzzle(1, FUSE))).toMatchObject({ isWon: true, world: { shellsFired: 1 } });
});

test('of a pair, only one spends the shells', () => {
  expect(playOut(puzzle(2, FUSE), [0, 1])).toMatchObject({ isWon: true, world: { shellsFired: 1 } });
});

test('it has a sniper shoot the sentry between them, and keeps its shell for the sniper', () => {
  const { isWon, events } = playOut(
    puzzle(
      1,
      `P#...~~~~~~~~~~~~~~~~~
       .#...~~~~~~~~~~~~~s..n
       .#...~~~~~~~~~~~~~~~~!
       .....~~~~~~~~~~~~~~~~~`,
    ),
  );
  const kills = events.flatMap((event) => (event.type === 'enemyDestroyed' ? [[event.kind, event.points > 0]] : []));
  expect([isWon, kills]).toEqual([
    true,
    [
      ['sentry', false],
      ['sniper', true],
    ],
  ]);
});

test('what it has worked out before does not change how it plays', () => {
  const [fresh, known] = [puzzle(2, FUSE), puzzle(2, FUSE)];
  playOut(known, [0, 1]);
  expect(playOut(known).events).toEqual(playOut(fresh).events);
});

test.each(LEVELS.filter(({ shells }) => shells !== undefined))(
  '$id has too few shells for a shot at each enemy',
  ({ shells, layout }) => {
    expect(layout.enemies.length).toBeGreaterThan(shells! + 2);
  },
);
