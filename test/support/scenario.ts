import type { Perk } from '../../machines/battle.ts';
import type { Level } from '../../machines/level.ts';
import { levelWith, sketch } from '../../src/game/levels/sketch.ts';
import { createWorld } from '../../src/game/world/create-world.ts';
import { stepWorld } from '../../src/game/world/step-world.ts';
import { ticks } from '../../src/game/world/time.ts';
import { NO_ORDERS, type Orders } from '../../src/game/world/world.ts';

export const RIGHT = { x: 1, y: 0 };
export const DOWN = { x: 0, y: 1 };

/** A small world to play in, which keeps a log of what happens. */
export function scenario(
  drawing: string,
  { returnSeconds, perks = [], ...options }: Partial<Level> & { returnSeconds?: object; perks?: Perk[] } = {},
) {
  const world = createWorld({
    level: levelWith({ layout: sketch(drawing, returnSeconds), ...options }),
    perks,
    seed: 1,
  });
  const log: string[] = [];
  /** The states that brains have gone to. */
  const brainChanges: string[] = [];

  function run(seconds: number, orders: Partial<Orders> = {}) {
    for (let tick = 0; tick < ticks(seconds); tick++) {
      for (const event of stepWorld(world, { ...NO_ORDERS, ...orders })) {
        if (event.type === 'brainChanged') brainChanges.push(event.to);
        else log.push('points' in event ? `${event.type} +${event.points}` : event.type);
      }
    }
  }

  function shoot(aim: Orders['aim']) {
    run(0.2, { aim });
    run(1 / 60, { aim, fire: true });
  }

  return { world, log, brainChanges, run, shoot };
}
