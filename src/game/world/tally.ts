import { pointsFor } from './goals.ts';
import { areFoes, findPlayer } from './sides.ts';
import type { World, WorldEvent } from './world.ts';

/** Credits an event to the player who brought it about, if one did. */
export function tallyUp(world: World, event: WorldEvent): void {
  const player = 'by' in event ? findPlayer(world, event.by) : undefined;
  if (!player) return;

  const { tally } = player;
  const isKill = event.type === 'died' && areFoes(world, player.id, event.playerId);
  tally.points += pointsFor(world.level, event);
  tally.hits += Number(isKill || event.type === 'enemyDestroyed' || event.type === 'bossHit');
  tally.stars += Number(event.type === 'collected' && event.kind === 'star');
  tally.rescues += Number(event.type === 'rescued');
}
