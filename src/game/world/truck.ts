import type { Layout } from '../../../machines/level.ts';
import { openedGridOf } from './devices/devices.ts';
import { drive } from './drive.ts';
import { type Route, routeTo } from './route.ts';
import { TANK_KINDS } from './tank-kinds.ts';
import { blocksTanks } from './terrain.ts';
import { add, distance, type Vector, ZERO } from './vector.ts';
import { type Ally, livingPlayers, type World } from './world.ts';

/** In tiles: it drives only with a player so near. */
export const ESCORTED_WITHIN = 3.5;

type TruckRoute = Route & { readonly exit: Vector };

const routes = new WeakMap<Layout, TruckRoute>();

function findRoute(layout: Layout): TruckRoute {
  const [grid, from] = [openedGridOf(layout), layout.ally?.at ?? layout.start];
  const ways = layout.exits.map((exit) => ({ exit, steps: routeTo(grid, exit).stepsFrom(from) }));
  const exit = ways.sort((a, b) => a.steps - b.steps)[0]?.exit ?? from;
  return { ...routeTo(grid, exit), exit };
}

/** To the nearest exit. It is the same all through a battle, whatever is closed on the way. */
export function truckRouteOf(layout: Layout): TruckRoute {
  const route = routes.get(layout) ?? findRoute(layout);
  routes.set(layout, route);
  return route;
}

export function isEscorted(world: World, { at }: Ally): boolean {
  return livingPlayers(world).some((player) => distance(player.at, at) < ESCORTED_WITHIN);
}

/** It waits before a gate or a bridge that is closed. */
export function isHeldUp({ grid, level }: World, { at }: Ally): boolean {
  return blocksTanks(grid, add(at, truckRouteOf(level.layout).headingFrom(at), TANK_KINDS.truck.radius + 0.3));
}

export function stepTruck(world: World): void {
  const { ally, grid, level } = world;
  if (ally?.kind !== 'truck') return;

  const drives = isEscorted(world, ally) && !isHeldUp(world, ally);
  drive(grid, ally, drives ? truckRouteOf(level.layout).headingFrom(ally.at) : ZERO);
  ally.lastSeen = ally.at;
}
