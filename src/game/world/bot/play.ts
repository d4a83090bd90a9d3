import type { BattleSetup } from '../../../../machines/battle.ts';
import { isVersus } from '../../../../machines/level.ts';
import { createWorld } from '../create-world.ts';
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

/** Plays a battle once, with no screen, to its end. But for versus, that may be the end of its countdown. */
export function play(setup: BattleSetup, decide: (world: World, player: Player) => Orders): BotResult {
  const { level } = setup;
  const world = createWorld(setup);
  const events: WorldEvent[] = [];
  let orders: Orders[] = [];
  let ticksCarried = 0;

  while (world.outcome === 'undecided' && (isVersus(level) || world.tick < ticks(level.seconds))) {
    if (world.tick % TICKS_PER_DECISION === 0)
      orders = world.players.map((player) => (player.health > 0 ? decide(world, player) : NO_ORDERS));
    events.push(...stepWorld(world, orders));
    ticksCarried += livingPlayers(world).filter(({ at }) => TERRAIN[terrainAt(world.grid, at)].carries).length;
  }
  const isWon = world.outcome === (level.goal === 'survive' ? 'undecided' : 'won');
  return { isWon, seconds: world.tick / ticks(1), events, ticksCarried, world };
}
