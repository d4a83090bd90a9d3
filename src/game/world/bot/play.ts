import type { BattleSetup } from '../../../../machines/battle.ts';
import { isVersus } from '../../../../machines/level.ts';
import { createWorld } from '../create-world.ts';
import { stepWorld } from '../step-world.ts';
import { ticks } from '../time.ts';
import { NO_ORDERS, type Orders, type Player, type World, type WorldEvent } from '../world.ts';
import { TICKS_PER_DECISION } from './bot.ts';

export interface BotResult {
  readonly isWon: boolean;
  readonly seconds: number;
  readonly events: readonly WorldEvent[];
  /** As it ended. */
  readonly world: World;
}

/** Plays a battle once, with no screen, to its end. But for versus, that may be the end of its countdown. */
export function play(setup: BattleSetup, decide: (world: World, player: Player) => Orders): BotResult {
  const { level } = setup;
  const world = createWorld(setup);
  const events: WorldEvent[] = [];
  let orders: Orders[] = [];

  while (world.outcome === 'undecided' && (isVersus(level) || world.tick < ticks(level.seconds))) {
    if (world.tick % TICKS_PER_DECISION === 0)
      orders = world.players.map((player) => (player.health > 0 ? decide(world, player) : NO_ORDERS));
    events.push(...stepWorld(world, orders));
  }
  const isWon = world.outcome === (level.goal === 'survive' ? 'undecided' : 'won');
  return { isWon, seconds: world.tick / ticks(1), events, world };
}
