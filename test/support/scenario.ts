import { type BattleSetup, SOLO } from '../../machines/battle.ts';
import type { Level } from '../../machines/level.ts';
import { levelWith, sketch } from '../../src/game/levels/sketch.ts';
import { createWorld } from '../../src/game/world/create-world.ts';
import { stepWorld } from '../../src/game/world/step-world.ts';
import { ticks } from '../../src/game/world/time.ts';
import { NO_ORDERS, type Orders } from '../../src/game/world/world.ts';

export const RIGHT = { x: 1, y: 0 };
export const LEFT = { x: -1, y: 0 };
export const DOWN = { x: 0, y: 1 };

type Options = Partial<Level & Pick<BattleSetup, 'perks' | 'upgrades' | 'veterancy' | 'hasFriendlyFire'>> & {
  returnSeconds?: object;
};

/** A small world to play in, which keeps a log of what happens. `2`, `3` and `4` are more players. */
export function scenario(
  drawing: string,
  { returnSeconds, perks = [], upgrades, veterancy, hasFriendlyFire = false, ...options }: Options = {},
) {
  const otherStarts = drawing
    .trim()
    .split(/\s+/)
    .flatMap((row, y) =>
      [...row.matchAll(/\d/g)].map(({ 0: number, index }) => ({ number, x: index + 0.5, y: y + 0.5 })),
    )
    .sort((a, b) => Number(a.number) - Number(b.number))
    .map(({ x, y }) => ({ x, y }));
  const world = createWorld({
    ...SOLO,
    level: levelWith({ layout: { ...sketch(drawing.replace(/\d/g, '.'), returnSeconds), otherStarts }, ...options }),
    players: [0, ...otherStarts.map((_start, index) => index + 1)],
    perks,
    upgrades,
    veterancy,
    hasFriendlyFire,
    seed: 1,
  });
  const log: string[] = [];
  /** The states that brains have gone to. */
  const brainChanges: string[] = [];

  /** With orders for each player in turn. */
  function run(seconds: number, ...orders: Partial<Orders>[]) {
    for (let tick = 0; tick < ticks(seconds); tick++) {
      for (const event of stepWorld(
        world,
        orders.map((given) => ({ ...NO_ORDERS, ...given })),
      )) {
        if (event.type === 'brainChanged') brainChanges.push(event.to);
        else if (event.type !== 'deviceChanged')
          log.push('points' in event ? `${event.type} +${event.points}` : event.type);
      }
    }
  }

  function shoot(...aims: (Orders['aim'] | undefined)[]) {
    run(0.2, ...aims.map((aim) => (aim ? { aim } : {})));
    run(1 / 60, ...aims.map((aim) => (aim ? { aim, fire: true } : {})));
  }

  return { world, log, brainChanges, run, shoot };
}
