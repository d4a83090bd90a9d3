import type { Level } from '../../../../machines/level.ts';
import { stepWorld } from '../step-world.ts';
import { ticks } from '../time.ts';
import { createWorld, NO_ORDERS, type Orders, type World, type WorldEvent } from '../world.ts';
import { TICKS_PER_DECISION } from './bot.ts';

export interface BotResult {
  readonly isWon: boolean;
  readonly seconds: number;
  readonly events: readonly WorldEvent[];
}

/** Plays a level once, with no screen, to its end or the end of its countdown. */
export function play(level: Level, seed: number, decide: (world: World) => Orders): BotResult {
  const world = createWorld({ level, perks: [], seed });
  const events: WorldEvent[] = [];
  let orders = NO_ORDERS;

  while (world.outcome === 'undecided' && world.tick < ticks(level.seconds)) {
    if (world.tick % TICKS_PER_DECISION === 0) orders = decide(world);
    events.push(...stepWorld(world, orders));
  }
  const isWon = world.outcome === (level.goal === 'survive' ? 'undecided' : 'won');
  return { isWon, seconds: world.tick / ticks(1), events };
}
