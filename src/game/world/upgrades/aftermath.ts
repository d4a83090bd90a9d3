import type { PowerUp } from '../../../../machines/level.ts';
import { hit } from '../damage.ts';
import { findPlayer } from '../sides.ts';
import { isBoss } from '../tank-kinds.ts';
import { blocksShells, blocksTheWay } from '../terrain.ts';
import { turn, type Vector } from '../vector.ts';
import { type Enemy, LONG_AGO, type Player, type World, type WorldEvent } from '../world.ts';
import { addShard } from './guns.ts';
import { quarryFrom } from './quarry.ts';

/** In the order that they come. */
const SALVAGE: readonly PowerUp[] = ['shield', 'spread', 'freeze', 'rapid'];
/** None is left while so many power-ups lie about. */
export const MOST_SALVAGE = 6;
/** A ring is turned by small steps, each of which is about its own tangent. */
const RING_STEPS = 240;

export function throwShards(world: World, ownerId: number, at: Vector, count: number): void {
  if (blocksShells(world.grid, at)) return;
  let direction = { x: 1, y: 0 };
  for (let shard = 0; shard < count; shard++) {
    addShard(world, ownerId, at, direction);
    for (let step = 0; step < RING_STEPS / count; step++) direction = turn(direction, (2 * Math.PI) / RING_STEPS);
  }
}

/** It leaps to no boss, whose fight it would cut short. */
function chainLightning(world: World, { id }: Player, start: Vector): WorldEvent[] {
  const { arcs, arcReach } = world.abilities;
  const isOpen = ({ kind, safeUntil }: Enemy): boolean => !isBoss(kind) && world.tick >= safeUntil;
  const events: WorldEvent[] = [];

  for (let [arc, at] = [0, start]; arc < arcs; arc++) {
    const next = quarryFrom(world, at, arcReach, isOpen);
    if (!next) break;
    events.push({ type: 'arced', at, to: next.at }, ...hit(world, next, { ownerId: id }));
    at = next.at;
  }
  return events;
}

function salvage(world: World, { rig }: Player, at: Vector): WorldEvent[] {
  const { abilities, pickups, grid } = world;
  rig.wrecks += 1;
  if (abilities.salvageEvery === 0 || rig.wrecks % abilities.salvageEvery !== 0) return [];

  const kind = SALVAGE[(rig.wrecks / abilities.salvageEvery - 1) % SALVAGE.length];
  if (!kind || blocksTheWay(grid, at) || pickups.filter((pickup) => pickup.kind !== 'star').length >= MOST_SALVAGE)
    return [];
  pickups.push({ kind, at });
  return [{ type: 'pickupArrived', at }];
}

/** What the arena destroys counts for the nearest player, but one who has never stirred gets no more by it. */
function doerOf(world: World, id: number): Player | undefined {
  const player = findPlayer(world, id);
  return player?.rig.activeAt === LONG_AGO ? undefined : player;
}

/** What follows from the hits that players have landed in a tick. */
export function aftermathOf(world: World, events: readonly WorldEvent[]): WorldEvent[] {
  const lightning = events.flatMap((event) => {
    const player =
      (event.type === 'enemyDestroyed' || event.type === 'bossHit' || event.type === 'stripeLost') &&
      doerOf(world, event.by);
    return player ? chainLightning(world, player, event.at) : [];
  });
  const spoils = [...events, ...lightning].flatMap((event) => {
    const player = event.type === 'enemyDestroyed' && doerOf(world, event.by);
    if (!player) return [];
    throwShards(world, player.id, event.at, world.abilities.shards);
    return salvage(world, player, event.at);
  });
  return [...lightning, ...spoils];
}
