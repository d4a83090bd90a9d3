import type { BattleSetup } from '../../../machines/battle.ts';
import { botOrders, type Skill, TICKS_PER_DECISION } from '../world/bot/bot.ts';
import { NO_ORDERS, type Orders } from '../world/world.ts';
import { Playback } from './playback.ts';
import { newReplay } from './replay.ts';
import { battleResultOf } from './result.ts';

/** Has the bot play every tank to the battle's end. */
export function recordBot(setup: BattleSetup, skill: Skill): Playback {
  const playback = new Playback(newReplay(setup));
  const { world } = playback;
  let orders: Orders[] = [];

  while (battleResultOf(world).outcome === 'unfinished') {
    if (world.tick % TICKS_PER_DECISION === 0)
      orders = world.players.map((player) => (player.health > 0 ? botOrders(world, player, skill) : NO_ORDERS));
    playback.record(orders);
  }
  return playback;
}
