import type { BattleSetup } from '../../../../machines/battle.ts';
import { createWorld } from '../create-world.ts';
import { outcomeOf } from '../outcome.ts';
import { stepWorld } from '../step-world.ts';
import { TERRAIN, terrainAt } from '../terrain.ts';
import { ticks } from '../time.ts';
import { livingPlayers, NO_ORDERS, type Orders, type Player, type World, type WorldEvent } from '../world.ts';
import { TICKS_PER_DECISION } from './bot.ts';

export interface BotResult {
  readonly isWon: boolean;
  readonly seconds: number;
  readonly events: readonly WorldEvent[];
  /** That players have spent on conveyors. */
  readonly ticksCarried: number;
  /** As it ended. */
  readonly world: World;
}

type Decide = (world: World, player: Player) => Orders;

/** Gives one battle's orders, tick by tick. Each decision holds until the next is due. */
export function ordersBy(decide: Decide): (world: World) => readonly Orders[] {
  let orders: Orders[] = [];
  return (world) => {
    if (world.tick % TICKS_PER_DECISION === 0)
      orders = world.players.map((player) => (player.health > 0 ? decide(world, player) : NO_ORDERS));
    return orders;
  };
}

/** Plays a battle once, with no screen, to its end. */
export function play(setup: BattleSetup, decide: Decide): BotResult {
  const world = createWorld(setup);
  const ordersIn = ordersBy(decide);
  const events: WorldEvent[] = [];
  let ticksCarried = 0;

  while (outcomeOf(world) === 'unfinished') {
    events.push(...stepWorld(world, ordersIn(world)));
    ticksCarried += livingPlayers(world).filter(({ at }) => TERRAIN[terrainAt(world.grid, at)].carries).length;
  }
  return { isWon: outcomeOf(world) === 'won', seconds: world.tick / ticks(1), events, ticksCarried, world };
}
