import { createEnemy } from './create-world.ts';
import { breakCrates, hit } from './damage.ts';
import { stepDevices } from './devices/step-devices.ts';
import { separate } from './drive.ts';
import { stanceOf } from './enemies/brain.ts';
import { stepEnemy } from './enemies/step-enemy.ts';
import { cratesWithin, stepExplosives } from './explosives.ts';
import { hasMetGoal, hasReached, isOutOfShells } from './goals.ts';
import { isHiddenFrom } from './hiding.ts';
import { collect } from './pickups.ts';
import { stepPlayer, takePresses } from './player.ts';
import { leave, rescue } from './rescue.ts';
import { stepShells } from './shells.ts';
import { tallyUp } from './tally.ts';
import { isBoss, TANK_KINDS, TANK_RADIUS } from './tank-kinds.ts';
import { ticks } from './time.ts';
import { stepTruck } from './truck.ts';
import { thawOf } from './upgrades/frost.ts';
import { stepUpgrades } from './upgrades/step-upgrades.ts';
import { distance } from './vector.ts';
import { allowedOf, stepVersus } from './versus.ts';
import {
  type AnyTank,
  type Enemy,
  livingPlayers,
  livingTanks,
  livingTargets,
  NO_ORDERS,
  type Orders,
  type Player,
  type World,
  type WorldEvent,
} from './world.ts';

/** A reinforcement's spawn is marked for this long before it arrives. */
export const ARRIVAL_WARNING_TICKS = ticks(1);
/** Then it is harmless for this long, in case it arrives beside a player. */
const ARRIVAL_TICKS = ticks(0.8);
/** In tiles, past a boss's edge: to the middle of a crate that it touches. */
const CRUSHES_WITHIN = 0.75;

function canAct(world: World, enemy: Enemy): boolean {
  return world.tick >= Math.max(enemy.wakesAt, thawOf(world, enemy));
}

function reinforce(world: World): WorldEvent[] {
  // Nobody is kept waiting in an empty arena.
  const waves = world.enemies.length === 0 ? world.reinforcements.filter(({ isReplacement }) => !isReplacement) : [];
  const wait = Math.min(...waves.map(({ arrivesAt }) => arrivesAt)) - world.tick - ARRIVAL_WARNING_TICKS;
  for (const wave of waves) wave.arrivesAt -= Math.max(wait, 0);

  const due = world.reinforcements.filter(({ arrivesAt }) => arrivesAt <= world.tick);
  world.reinforcements = world.reinforcements.filter((waiting) => !due.includes(waiting));

  return due.map(({ spawn }) => {
    world.enemies.push(createEnemy(world, spawn, world.tick + ARRIVAL_TICKS));
    return { type: 'enemyArrived', at: spawn.at };
  });
}

/** A boss flattens crates, and whatever it rams. Any other rammer blows up with its victim. */
function collide(world: World, enemy: Enemy, targets: readonly AnyTank[]): WorldEvent[] {
  const { radius } = TANK_KINDS[enemy.kind];
  const crates = isBoss(enemy.kind)
    ? breakCrates(world, cratesWithin(world.grid, enemy.at, radius + CRUSHES_WITHIN), enemy.id)
    : [];
  if (!stanceOf(enemy).rams) return crates;

  const victims = (isBoss(enemy.kind) ? livingTanks(world) : targets).filter(
    (tank) =>
      tank !== enemy &&
      distance(enemy.at, tank.at) < radius + (tank === world.ally ? TANK_KINDS[tank.kind].radius : TANK_RADIUS),
  );
  const wrecks = victims.length > 0 && !isBoss(enemy.kind) ? [enemy, ...victims] : victims;
  return [...crates, ...wrecks.flatMap((tank) => hit(world, tank, { ownerId: enemy.id }))];
}

function stepEnemies(world: World, players: readonly Player[]): WorldEvent[] {
  const { enemies } = world;
  for (const player of players) {
    if (enemies.some(({ at }) => !isHiddenFrom(world, player, at))) player.lastSeen = player.at;
  }

  const targets = livingTargets(world);
  return enemies.flatMap((enemy) =>
    enemy.health > 0 && canAct(world, enemy) ? [...stepEnemy(world, enemy), ...collide(world, enemy, targets)] : [],
  );
}

function fight(world: World, ordersOf: (player: Player) => Orders): WorldEvent[] {
  const players = livingPlayers(world);
  const events = players.flatMap((player) => takePresses(world, player, ordersOf(player)));
  if (world.tick <= world.stillUntil) return events;

  events.push(
    ...reinforce(world),
    ...players.flatMap((player) => stepPlayer(world, player, ordersOf(player))),
    ...stepEnemies(world, players),
    ...collect(world, players),
  );
  stepTruck(world);
  separate(world);
  events.push(...stepShells(world), ...stepExplosives(world), ...stepDevices(world));
  return [...events, ...stepUpgrades(world, events), ...rescue(world)];
}

/** Only once the tick is over, so that the order of its blows cannot turn a draw into a win. */
function decide(world: World): WorldEvent[] {
  const [survivor] = livingPlayers(world);
  const { secretExit } = world.level.layout;
  if (!survivor || world.ally?.health === 0) world.outcome = 'lost';
  else if (secretExit && hasReached(world, secretExit)) Object.assign(world, { outcome: 'won', tookSecretExit: true });
  else if (hasMetGoal(world)) world.outcome = 'won';
  else if (isOutOfShells(world)) world.outcome = 'lost';
  return survivor && world.outcome === 'won' ? [{ type: 'won', at: survivor.at }] : [];
}

/**
 * Advances the world by one tick, in place, and returns what happened. `orders` has one entry for each of the world's
 * players. The same world and orders always give the same result. A world ends once, and then stands still.
 */
export function stepWorld(world: World, orders: readonly Orders[]): WorldEvent[] {
  for (const moving of [...world.players, ...world.enemies, ...world.shells, ...(world.ally ? [world.ally] : [])])
    moving.was = moving.at;
  if (world.outcome !== 'undecided') return [];

  world.tick += 1;
  const ordersOf = (player: Player): Orders => allowedOf(world, orders[world.players.indexOf(player)] ?? NO_ORDERS);
  const events = [
    ...world.players.flatMap((player) => (ordersOf(player).leaves ? leave(world, player) : [])),
    ...fight(world, ordersOf),
    ...stepVersus(world),
  ];
  for (const event of events) tallyUp(world, event);
  return [...events, ...decide(world)];
}
