import { destroy } from './destroy.ts';
import { drive, separate } from './drive.ts';
import { BEHAVIOURS } from './enemy-orders.ts';
import { workGun } from './gun.ts';
import { Route } from './route.ts';
import { stepShells } from './shells.ts';
import { TANK_KINDS, TANK_RADIUS } from './tank-kinds.ts';
import { ticks } from './time.ts';
import { distance } from './vector.ts';
import { createTank, type Happening, livingTanks, type Orders, type Tank, type World } from './world.ts';

const POINTS_FOR_A_STAR = 100;
/** In tiles, between centres. */
const PICKS_UP_WITHIN = 0.75;
const EXITS_WITHIN = 0.6;
/** A reinforcement is harmless for this long, in case it arrives beside the player. */
const ARRIVAL_SECONDS = 0.8;

function isAwake(world: World, tank: Tank): boolean {
  return world.tick >= tank.wakesAt;
}

function moveTanks(world: World, playerOrders: Orders): Happening[] {
  const toPlayer = new Route(world.grid, world.player.at);

  return livingTanks(world).flatMap((tank) => {
    if (!isAwake(world, tank)) return [];

    const orders = tank.kind === 'player' ? playerOrders : BEHAVIOURS[tank.kind](world, tank, toPlayer);
    drive(world.grid, tank, orders.move);
    return workGun(world, tank, orders);
  });
}

function ram(world: World): Happening[] {
  const rammer = world.enemies.find(
    (enemy) =>
      TANK_KINDS[enemy.kind].rams && isAwake(world, enemy) && distance(enemy.at, world.player.at) < 2 * TANK_RADIUS,
  );
  return rammer ? [destroy(world, rammer), destroy(world, world.player)] : [];
}

function collectStars(world: World): Happening[] {
  const reached = world.pickups.filter(({ at }) => distance(at, world.player.at) < PICKS_UP_WITHIN);
  world.pickups = world.pickups.filter((pickup) => !reached.includes(pickup));
  return reached.map(({ at }) => ({ type: 'starCollected', at, points: POINTS_FOR_A_STAR }));
}

function reinforce(world: World): Happening[] {
  const due = world.reinforcements.filter(({ arrivesAt }) => arrivesAt <= world.tick);
  world.reinforcements = world.reinforcements.filter((waiting) => !due.includes(waiting));

  return due.map(({ kind, post, returnSeconds }) => {
    const wakesAt = world.tick + ticks(ARRIVAL_SECONDS);
    world.enemies.push(createTank({ id: world.nextId++, kind, post, wakesAt, returnSeconds }, world.player.at));
    return { type: 'enemyArrived', at: post };
  });
}

function hasMetGoal({ arena, enemies, player }: World): boolean {
  if (arena.goal === 'destroyAll') return enemies.length === 0;

  return arena.goal === 'reachExit' && arena.layout.exits.some((exit) => distance(player.at, exit) < EXITS_WITHIN);
}

/**
 * Advances the world by one tick, in place, and returns what happened. The same world and orders
 * always give the same result. A world ends once, in a win or a death, and then stands still.
 */
export function stepWorld(world: World, orders: Orders): Happening[] {
  for (const moving of [world.player, ...world.enemies, ...world.shells]) moving.was = moving.at;
  if (world.outcome !== 'undecided') return [];

  world.tick += 1;
  const happenings = [...reinforce(world), ...moveTanks(world, orders), ...collectStars(world), ...ram(world)];
  separate(world.grid, livingTanks(world));
  happenings.push(...stepShells(world));

  if (world.outcome === 'undecided' && hasMetGoal(world)) {
    world.outcome = 'won';
    happenings.push({ type: 'won' });
  }
  return happenings;
}
