import type { Rumble } from '../../src/game/input/rumble.ts';
import type { WorldEvent } from '../../src/game/world/world.ts';

/** What a player's hands feel. A hit that they take is the longest, so that it is not mistaken for one that they land. */
const RUMBLES: Readonly<Partial<Record<WorldEvent['type'], Rumble>>> = {
  died: { strength: 1, ms: 320 },
  allyDestroyed: { strength: 1, ms: 280 },
  shieldBroken: { strength: 0.8, ms: 160 },
  rescued: { strength: 0.6, ms: 100 },
  allyHit: { strength: 0.6, ms: 90 },
  tankPorted: { strength: 0.35, ms: 70 },
  blast: { strength: 0.5, ms: 60 },
  enemyDestroyed: { strength: 0.4, ms: 40 },
  bossHit: { strength: 0.3, ms: 25 },
  stripeLost: { strength: 0.2, ms: 20 },
};

/** What happens to one player, or is done by one, is felt by them alone. */
export function rumbleOf(event: WorldEvent, playerId: number): Rumble | undefined {
  if (event.type === 'tankPorted' && event.tankId !== playerId) return undefined;
  const feltBy = 'playerId' in event ? event.playerId : 'by' in event ? event.by : playerId;
  return feltBy === playerId ? RUMBLES[event.type] : undefined;
}
