import { expect, test } from 'vitest';
import { SOLO } from '../../../machines/battle.ts';
import type { Goal } from '../../../machines/level.ts';
import { levelWith, sketch } from '../../../src/game/levels/sketch.ts';
import { botOrders, runnerOrders } from '../../../src/game/world/bot/bot.ts';
import { play } from '../../../src/game/world/bot/play.ts';
import { NO_ORDERS } from '../../../src/game/world/world.ts';

/** In each, the device is the only way. */
const CASES: [name: string, goal: Goal, drawing: string][] = [
  ['a plate and a gate', 'reachExit', '....#... P...G..E .=..#...'],
  ['a switch and a bridge', 'reachExit', 'Y...~~... P...DD..E ....~~...'],
  ['a switch that only a bank shot reaches', 'reachExit', '~~~~~~~~.#.. ~~~~#~~~.G.E Y~~~#~~~P#..'],
  ['a switch, twice', 'collectAll', '*.#...#.* ..G.P.:.. ..#.Y.#..'],
  ['a portal', 'reachExit', '...#... P.@#@.E ...#...'],
  ['a mirror', 'destroyAll', 'P....~& ######~ ######~ ######~ ######s'],
  ['a mirror that must be turned', 'destroyAll', '######~ Y.P..~/ ######~ ######~ ######s'],
  ['a mirror turned to a shielder', 'destroyAll', '######x ######h ######~ Y.P..~& ######~ ######s ######x'],
  ['a portal, and then round its far end', 'reachExit', '....#..... P.@.#E.@.. ....#.....'],
  ['a portal for shells', 'destroyAll', 'P...~@####### ######@....~s'],
  ['a barrel', 'destroyAll', '....~~## P...~~Os ....~~##'],
  ['a gate before the truck', 'escortTruck', '..P..#.... T....G...E ..Y..#....'],
];

test.each(CASES)('the bot wins by %s', (_name, goal, drawing) => {
  const setup = { ...SOLO, level: levelWith({ goal, layout: sketch(drawing) }), seed: 1 };
  expect(play(setup, botOrders).isWon).toBe(true);
  expect(play({ ...setup, players: [0, 1] }, botOrders).isWon).toBe(true);
});

test('a runner takes a plate, but fires at no switch', () => {
  const wins = CASES.slice(0, 2).map(
    ([, goal, drawing]) =>
      play({ ...SOLO, level: levelWith({ goal, layout: sketch(drawing) }), seed: 1 }, runnerOrders).isWon,
  );
  expect(wins).toEqual([true, false]);
});

test('the bot drops a bulwark from a bridge', () => {
  const level = levelWith({ goal: 'destroyAll', layout: sketch('Y..~~~~~~~~. P..--------b ...~~~~~~~~.') });
  const { isWon, events } = play({ ...SOLO, level, seed: 1 }, (world, player) => ({
    ...botOrders(world, player),
    move: { x: 0, y: 0 },
    layMine: false,
  }));
  expect(isWon).toBe(true);
  expect(events).toContainEqual(expect.objectContaining({ type: 'deviceChanged', kind: 'bridge', to: 'closed' }));
});

test('the bot drives out of a gate that is waiting to close on it', () => {
  const layout = { ...sketch('Y.#... P.:..E ..#...'), start: { x: 2.5, y: 1.5 } };
  const { isWon } = play({ ...SOLO, level: levelWith({ goal: 'reachExit', layout }), seed: 1 }, (world, player) => {
    world.devices[0]!.isStruck ||= world.tick === 0;
    return world.tick < 60 ? NO_ORDERS : botOrders(world, player);
  });
  expect(isWon).toBe(true);
});

test('a secret exit is a win, even where the goal is to survive', () => {
  const level = levelWith({ goal: 'survive', layout: sketch('P..?') });
  const { isWon, world } = play({ ...SOLO, level, seed: 1 }, () => ({ ...NO_ORDERS, move: { x: 1, y: 0 } }));
  expect([world.tookSecretExit, isWon]).toEqual([true, true]);
});
