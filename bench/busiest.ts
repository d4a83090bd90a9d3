import { SOLO } from '../machines/battle.ts';
import { LEVELS } from '../src/game/levels/built-in.ts';
import { botOrders } from '../src/game/world/bot/bot.ts';
import { play } from '../src/game/world/bot/play.ts';

export interface Crowd {
  readonly level: (typeof LEVELS)[number];
  /** The most at any one time. */
  readonly tanks: number;
  readonly shells: number;
}

function crowdOf(level: Crowd['level']): Crowd {
  let [tanks, shells] = [0, 0];
  play({ ...SOLO, level, seed: 1 }, (world, player) => {
    tanks = Math.max(tanks, world.enemies.length + 1);
    shells = Math.max(shells, world.shells.length);
    return botOrders(world, player);
  });
  return { level, tanks, shells };
}

/** The level with the most tanks and shells, as the bot plays it. */
export function busiest(): Crowd {
  const size = ({ tanks, shells }: Crowd): number => tanks + shells;
  return LEVELS.map(crowdOf).reduce((most, crowd) => (size(crowd) > size(most) ? crowd : most));
}
