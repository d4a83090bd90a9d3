import { breakCrates, hit } from './damage.ts';
import { separate } from './drive.ts';
import { stanceOf } from './enemies/brain.ts';
import { stepEnemy } from './enemies/step-enemy.ts';
import { cratesWithin, stepExplosives } from './explosives.ts';
import { hasMetGoal } from './goals.ts';
import { isHiddenFrom } from './hiding.ts';
import { collect } from './pickups.ts';
import { stepPlayer, takePresses } from './player.ts';
import { stepShells } from './shells.ts';
import { isBoss, TANK_KINDS, TANK_RADIUS } from './tank-kinds.ts';
import { ticks } from './time.ts';
import { distance } from './vector.ts';
import { createEnemy, type Enemy, livingTanks, type Orders, type World, type WorldEvent } from './world.ts';

/** A reinforcement's spawn is marked for this long before it arrives. */
export const ARRIVAL_WARNING_TICKS = ticks(1);
/** Then it is harmless for this long, in case it arrives beside the player. */
const ARRIVAL_TICKS = ticks(0.8);
/** In tiles, past a boss's edge: to the middle of a crate that it touches. */
const CRUSHES_WITHIN = 0.75;

function isActive(world: World, enemy: Enemy): boolean {
  return world.tick >= Math.max(enemy.wakesAt, world.frozenUntil);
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

/** A boss flattens crates, and whatever it rams. Any other rammer blows up with the player. */
function collide(world: World, enemy: Enemy): WorldEvent[] {
  const { radius } = TANK_KINDS[enemy.kind];
  const crates = isBoss(enemy.kind)
    ? breakCrates(world, cratesWithin(world.grid, enemy.at, radius + CRUSHES_WITHIN))
    : [];
  if (!stanceOf(enemy).rams) return crates;

  const victims = (isBoss(enemy.kind) ? livingTanks(world) : [world.player]).filter(
    (tank) => tank !== enemy && distance(enemy.at, tank.at) < radius + TANK_RADIUS,
  );
  const wrecks = victims.length > 0 && !isBoss(enemy.kind) ? [enemy, ...victims] : victims;
  return [...crates, ...wrecks.flatMap((tank) => hit(world, tank, { ownerId: enemy.id }))];
}

function stepEnemies(world: World): WorldEvent[] {
  const { player, enemies } = world;
  if (enemies.some(({ at }) => !isHiddenFrom(world, player, at))) world.lastSeen = player.at;

  return enemies.flatMap((enemy) =>
    enemy.health > 0 && isActive(world, enemy) ? [...stepEnemy(world, enemy), ...collide(world, enemy)] : [],
  );
}

/**
 * Advances the world by one tick, in place, and returns what happened. The same world and orders
 * always give the same result. A world ends once, in a win or a death, and then stands still.
 */
export function stepWorld(world: World, orders: Orders): WorldEvent[] {
  for (const moving of [world.player, ...world.enemies, ...world.shells]) moving.was = moving.at;
  if (world.outcome !== 'undecided') return [];

  world.tick += 1;
  const events = takePresses(world, orders);
  if (world.tick <= world.stillUntil) return events;

  events.push(...reinforce(world), ...stepPlayer(world, orders), ...stepEnemies(world), ...collect(world));
  separate(world);
  events.push(...stepShells(world), ...stepExplosives(world));

  if (world.outcome === 'undecided' && hasMetGoal(world)) {
    world.outcome = 'won';
    events.push({ type: 'won', at: world.player.at });
  }
  return events;
}
