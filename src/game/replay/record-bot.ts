import type { BattleSetup } from '../../../machines/battle.ts';
import { botOrders, type Skill } from '../world/bot/bot.ts';
import { ordersBy } from '../world/bot/play.ts';
import { outcomeOf } from '../world/outcome.ts';
import { Playback } from './playback.ts';
import { newReplay } from './replay.ts';

/** Has the bot play every tank to the battle's end. */
export function recordBot(setup: BattleSetup, skill: Skill): Playback {
  const playback = new Playback(newReplay(setup));
  const ordersIn = ordersBy((world, player) => botOrders(world, player, skill));
  while (outcomeOf(playback.world) === 'unfinished') playback.record(ordersIn(playback.world));
  return playback;
}
