import { expect, test } from 'vitest';
import { SOLO } from '../../machines/battle.ts';
import { levelWith, sketch } from '../../src/game/levels/sketch.ts';
import { BattleFeed } from '../../src/game/replay/battle-feed.ts';
import { Playback } from '../../src/game/replay/playback.ts';
import { newReplay } from '../../src/game/replay/replay.ts';
import { NO_ORDERS } from '../../src/game/world/world.ts';
import { watchBrains } from '../../src/page/inspector/brain-actors.ts';
import { brainOf, state, withBrain } from '../support/own-brains.ts';

test("one actor follows a maker's brain through its delays and percepts, and an event sent to it moves the enemy", () => {
  const brain = brainOf(
    'sentry',
    state('__proto__', {}, { 500: 1 }),
    state('a.b', {}, { seesPlayer: 2 }),
    state('#x', {}, { isNear: 0 }),
  );
  const playback = new Playback(
    newReplay({ ...SOLO, level: levelWith(withBrain(sketch('P........s'), brain)), seed: 1 }),
  );
  const { world, replay } = playback;
  const feed = new BattleFeed();
  const brains = watchBrains(feed);
  feed.show({ world, replay, placeOf: (point) => point, edit: (id, to) => playback.edit(id, to) });
  const [actor] = brains.list();

  while (world.tick < 160) feed.publish(playback.record([NO_ORDERS]));
  expect(brains.list()[0]).toBe(actor);
  expect(actor!.getSnapshot().value).toBe('♯x');

  actor!.send({ type: 'isNear' });
  expect(world.enemies[0]!.state).toBe('__proto__′');
});
