import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SOLO } from '../../machines/battle.ts';
import { findLevel } from '../../src/game/levels/built-in.ts';
import { readMap } from '../../src/game/levels/tiled/read-map.ts';
import { botOrders, SKILLS } from '../../src/game/world/bot/bot.ts';
import { play } from '../../src/game/world/bot/play.ts';
import released from './fixtures/0.1/bot-results.json';

/** A map that has been redrawn since is kept as it was. */
function releasedLevel(id: string) {
  const file = `test/released/fixtures/0.1/${id}.tmx`;
  return existsSync(file) ? readMap(readFileSync(file)) : findLevel(id);
}

test.each(Object.entries(released))('the bot plays %s as it did in the release', (id, expected) => {
  const { isWon, seconds, events } = play({ ...SOLO, level: releasedLevel(id), seed: 1 }, (world, player) =>
    botOrders(world, player, SKILLS.human),
  );

  expect({
    isWon,
    ticks: Math.round(seconds * 60),
    events: events.length,
    points: events.reduce((sum, event) => sum + ('points' in event ? event.points : 0), 0),
    lastAt: events.at(-1)!.at,
  }).toEqual(expected);
});
