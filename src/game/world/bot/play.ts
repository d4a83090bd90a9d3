import type { Arena } from '../arena.ts';
import { stepWorld } from '../step-world.ts';
import { ticks } from '../time.ts';
import { createWorld, type Happening, NO_ORDERS, type Orders, type World } from '../world.ts';
import { TICKS_PER_DECISION } from './bot.ts';

export interface Attempt {
  readonly isWon: boolean;
  readonly seconds: number;
  readonly happenings: readonly Happening[];
}

/** Plays an arena once, with no screen, to its end or the end of its countdown. */
export function play(
  arena: Arena & { readonly seconds: number },
  seed: number,
  decide: (world: World) => Orders,
): Attempt {
  const world = createWorld(arena, seed);
  const happenings: Happening[] = [];
  let orders = NO_ORDERS;

  while (world.outcome === 'undecided' && world.tick < ticks(arena.seconds)) {
    if (world.tick % TICKS_PER_DECISION === 0) orders = decide(world);
    happenings.push(...stepWorld(world, orders));
  }
  const isWon = world.outcome === (arena.goal === 'survive' ? 'undecided' : 'won');
  return { isWon, seconds: world.tick / ticks(1), happenings };
}
