import type { Arena } from '../arena.ts';
import { stepWorld } from '../step-world.ts';
import { ticks } from '../time.ts';
import { createWorld, NO_ORDERS, type Orders, type World, type WorldEvent } from '../world.ts';
import { TICKS_PER_DECISION } from './bot.ts';

export interface Attempt {
  readonly isWon: boolean;
  readonly seconds: number;
  readonly events: readonly WorldEvent[];
}

/** Plays an arena once, with no screen, to its end or the end of its countdown. */
export function play(
  arena: Arena & { readonly seconds: number },
  seed: number,
  decide: (world: World) => Orders,
): Attempt {
  const world = createWorld(arena, seed);
  const events: WorldEvent[] = [];
  let orders = NO_ORDERS;

  while (world.outcome === 'undecided' && world.tick < ticks(arena.seconds)) {
    if (world.tick % TICKS_PER_DECISION === 0) orders = decide(world);
    events.push(...stepWorld(world, orders));
  }
  const isWon = world.outcome === (arena.goal === 'survive' ? 'undecided' : 'won');
  return { isWon, seconds: world.tick / ticks(1), events };
}
