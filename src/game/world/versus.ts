import { isVersus, type PowerUp } from '../../../machines/level.ts';
import { randomItem } from '../../../machines/random.ts';
import { hit } from './damage.ts';
import { middleOfGrid } from './terrain.ts';
import { ticks } from './time.ts';
import { distance, type Vector, ZERO } from './vector.ts';
import { livingPlayers, NO_ORDERS, NOBODY, type Orders, type World, type WorldEvent } from './world.ts';

/** For so long, tanks can only aim, while everyone finds their own. */
export const READY_TICKS = ticks(1.5);
const DELIVERIES = { first: ticks(3), every: ticks(5), warning: ticks(1.5) };
/** A freeze would decide the round by itself. */
const DELIVERED: readonly PowerUp[] = ['shield', 'rapid', 'spread'];
const FIRE_CLOSES_IN = ticks(18);

/** What is left of a player's orders before a round is under way. */
export function allowedOf({ level, tick }: World, orders: Orders): Orders {
  return isVersus(level) && tick <= READY_TICKS ? { ...NO_ORDERS, aim: orders.aim } : orders;
}

/** How far the fire of sudden death has come in from each side, in tiles, so many ticks from now. */
export function fireInset({ level, grid, tick }: World, ticksAhead = 0): Vector {
  if (!isVersus(level)) return ZERO;

  const share = Math.min(Math.max((tick + ticksAhead - ticks(level.seconds)) / FIRE_CLOSES_IN, 0), 1);
  return { x: (share * grid.width) / 2, y: (share * grid.height) / 2 };
}

export function isInFire(world: World, { x, y }: Vector, ticksAhead = 0): boolean {
  const [inset, { width, height }] = [fireInset(world, ticksAhead), world.grid];
  return Math.min(x, width - x) <= inset.x || Math.min(y, height - y) <= inset.y;
}

/** In versus, the places of the level's pickups are where they may arrive. */
function orderDelivery(world: World): void {
  const isFree = (at: Vector): boolean =>
    !isInFire(world, at, DELIVERIES.every) && world.pickups.every((pickup) => distance(pickup.at, at) > 0);
  const places = world.level.layout.pickups.map(({ at }) => at).filter(isFree);
  const [at, kind] = [randomItem(world, places), randomItem(world, DELIVERED)];
  if (at && kind) world.deliveries.push({ pickup: { kind, at }, arrivesAt: world.tick + DELIVERIES.warning });
}

function deliver(world: World): WorldEvent[] {
  const due = world.deliveries.filter(({ arrivesAt }) => arrivesAt <= world.tick);
  world.deliveries = world.deliveries.filter((delivery) => !due.includes(delivery));
  world.pickups.push(...due.map(({ pickup }) => pickup));
  return due.map(({ pickup }) => ({ type: 'pickupArrived', at: pickup.at }));
}

/** Brings pickups and sudden death. It runs on every tick, even one in which the tanks stand still for a hit. */
export function stepVersus(world: World): WorldEvent[] {
  const { level, grid, tick } = world;
  if (!isVersus(level)) return [];

  if (tick % DELIVERIES.every === DELIVERIES.first) orderDelivery(world);
  const alarm: WorldEvent[] = tick === ticks(level.seconds) ? [{ type: 'suddenDeath', at: middleOfGrid(grid) }] : [];
  const burnt = livingPlayers(world).filter(({ at }) => isInFire(world, at));
  return [...deliver(world), ...alarm, ...burnt.flatMap((player) => hit(world, player, { ownerId: NOBODY }))];
}
