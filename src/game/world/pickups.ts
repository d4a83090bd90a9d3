import type { Pickup, PickupKind } from '../../../machines/level.ts';
import { randomItem } from '../../../machines/random.ts';
import { blocksTanks, tileCentres } from './terrain.ts';
import { ticks } from './time.ts';
import { distance, nearestTo } from './vector.ts';
import type { Player, World, WorldEvent } from './world.ts';

/** In tiles, between centres. */
const PICKS_UP_WITHIN = 0.75;
const NEW_STAR_BEYOND = 4;
const POINTS_FOR_A_STAR = 100;
export const POWER_TICKS = ticks(10);
export const FREEZE_TICKS = ticks(5);

/** In the mini game, each star that is taken comes back somewhere else. */
function scatterStar(world: World): void {
  const { grid, players, pickups } = world;
  const spots = tileCentres(grid).filter(
    (at) =>
      !blocksTanks(grid, at) && [...players, ...pickups].every((other) => distance(other.at, at) > NEW_STAR_BEYOND),
  );
  const at = randomItem(world, spots);
  if (at) pickups.push({ kind: 'star', at });
}

const EFFECTS: Readonly<Record<PickupKind, (world: World, player: Player) => unknown>> = {
  star: (world) => world.level.goal === 'gatherStars' && scatterStar(world),
  shield: (_world, player) => Object.assign(player, { hasShield: true }),
  rapid: ({ tick }, player) => Object.assign(player, { rapidUntil: tick + POWER_TICKS }),
  spread: ({ tick }, player) => Object.assign(player, { spreadUntil: tick + POWER_TICKS }),
  freeze: (world) => Object.assign(world, { frozenUntil: world.tick + FREEZE_TICKS }),
};

/** Each pickup goes to the nearest player who is within reach of it. */
export function collect(world: World, players: readonly Player[]): WorldEvent[] {
  const isReached = (pickup: Pickup): boolean => players.some(({ at }) => distance(pickup.at, at) < PICKS_UP_WITHIN);
  const taken = world.pickups.filter(isReached).flatMap((pickup) => {
    // A second shield waits until it is needed.
    const reaching = players.filter(
      ({ at, hasShield }) => distance(pickup.at, at) < PICKS_UP_WITHIN && !(pickup.kind === 'shield' && hasShield),
    );
    const player = nearestTo(pickup.at, reaching);
    return player ? { pickup, player } : [];
  });
  if (taken.length === 0) return [];

  world.pickups = world.pickups.filter((pickup) => taken.every((take) => take.pickup !== pickup));
  const starPoints = world.level.goal === 'gatherStars' ? 1 : POINTS_FOR_A_STAR;
  return taken.map(({ pickup: { kind, at }, player }) => {
    EFFECTS[kind](world, player);
    return { type: 'collected', at, kind, points: kind === 'star' ? starPoints : 0, by: player.id };
  });
}
