import { LEVELS } from '../src/game/levels/campaign-levels.ts';
import type { Level } from '../src/game/levels/level.ts';
import { botOrders } from '../src/game/world/bot/bot.ts';
import { play } from '../src/game/world/bot/play.ts';

export interface Crowd {
  readonly level: Level;
  /** The most at any one time. */
  readonly tanks: number;
  readonly shells: number;
}

function crowdOf(level: Level): Crowd {
  let [tanks, shells] = [0, 0];
  play(level, 1, (world) => {
    tanks = Math.max(tanks, world.enemies.length + 1);
    shells = Math.max(shells, world.shells.length);
    return botOrders(world);
  });
  return { level, tanks, shells };
}

/** The level with the most tanks and shells, as the bot plays it. */
export function busiest(): Crowd {
  const size = ({ tanks, shells }: Crowd): number => tanks + shells;
  return LEVELS.map(crowdOf).reduce((most, crowd) => (size(crowd) > size(most) ? crowd : most));
}
