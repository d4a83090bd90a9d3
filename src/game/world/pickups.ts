import type { PickupKind } from '../../../machines/level.ts';
import { random } from './random.ts';
import { blocksTanks, tileCentre } from './terrain.ts';
import { ticks } from './time.ts';
import { distance } from './vector.ts';
import type { World, WorldEvent } from './world.ts';

/** In tiles, between centres. */
const PICKS_UP_WITHIN = 0.75;
const NEW_STAR_BEYOND = 4;
const POINTS_FOR_A_STAR = 100;
export const POWER_TICKS = ticks(10);
export const FREEZE_TICKS = ticks(5);

/** In the mini game, each star that is taken comes back somewhere else. */
function scatterStar(world: World): void {
  const { grid, player, pickups } = world;
  const spots = grid.tiles
    .map((_tile, index) => tileCentre(grid, index))
    .filter(
      (at) => !blocksTanks(grid, at) && [player, ...pickups].every((other) => distance(other.at, at) > NEW_STAR_BEYOND),
    );
  const at = spots[Math.floor(random(world) * spots.length)];
  if (at) pickups.push({ kind: 'star', at });
}

const EFFECTS: Readonly<Record<PickupKind, (world: World) => unknown>> = {
  star: (world) => world.level.goal === 'gatherStars' && scatterStar(world),
  shield: ({ player }) => Object.assign(player, { hasShield: true }),
  rapid: ({ player, tick }) => Object.assign(player, { rapidUntil: tick + POWER_TICKS }),
  spread: ({ player, tick }) => Object.assign(player, { spreadUntil: tick + POWER_TICKS }),
  freeze: (world) => Object.assign(world, { frozenUntil: world.tick + FREEZE_TICKS }),
};

export function collect(world: World): WorldEvent[] {
  const { player, level } = world;
  // A second shield waits until it is needed.
  const reached = world.pickups.filter(
    ({ kind, at }) => distance(at, player.at) < PICKS_UP_WITHIN && !(kind === 'shield' && player.hasShield),
  );
  if (reached.length === 0) return [];

  world.pickups = world.pickups.filter((pickup) => !reached.includes(pickup));
  const starPoints = level.goal === 'gatherStars' ? 1 : POINTS_FOR_A_STAR;
  return reached.map(({ kind, at }) => {
    EFFECTS[kind](world);
    return { type: 'collected', at, kind, points: kind === 'star' ? starPoints : 0 };
  });
}
