import type { Choice } from '../../../../machines/brains/percepts-and-stances.ts';
import { randomBetween } from '../../../../machines/random.ts';
import { isActive, switchesOf } from '../devices/devices.ts';
import { jump } from '../devices/portals.ts';
import { blast, layMine, lob } from '../explosives.ts';
import { fanOf, shoot } from '../gun.ts';
import { fireRocket } from '../rockets.ts';
import { TANK_KINDS } from '../tank-kinds.ts';
import { blocksTanks, middleOfTile } from '../terrain.ts';
import { ticks } from '../time.ts';
import { add, SIDES, SIDES_THEN_CORNERS, turn, type Vector } from '../vector.ts';
import type { Enemy, World, WorldEvent } from '../world.ts';
import { targetOf } from './targets.ts';

/** In tiles. */
export const ERUPTION_RADIUS = 1.9;
const BARRAGE_SPREAD = 3.2;
const BOMB_FLIGHT_TICKS = ticks(1.25);
const BARRAGE_FLIGHT_TICKS = ticks(1.8);
const MOST_MINES = 4;
const MOST_SUMMONED = 2;
/** A maker's brain could otherwise call splitters, blow them up, and fill the arena with their mites. */
const CROWD = 100;
/** The tangent of a twelfth of a turn. */
const TWELFTH = 0.57735;

/** These shells do not bounce, or they would fill the arena. */
function volley(world: World, enemy: Enemy, directions: readonly Vector[]): WorldEvent[] {
  return directions.map((direction) => shoot(world, enemy, direction, { canBounce: false }));
}

function ringOf(first: Vector): Vector[] {
  const ring = [first];
  for (let direction = turn(first, TWELFTH); ring.length < 12; direction = turn(direction, TWELFTH))
    ring.push(direction);
  return ring;
}

function thirdsOf(first: Vector): Vector[] {
  return ringOf(first).filter((_direction, index) => index % 4 === 0);
}

function summon(world: World, enemy: Enemy): WorldEvent[] {
  if (enemy.brain && world.enemies.length >= CROWD) return [];

  const { summons, isBoss } = TANK_KINDS[enemy.kind];
  const kind = summons ?? 'mite';
  // A boss waits for the level's own waves too.
  const coming = world.reinforcements.filter(
    ({ spawn }) => isBoss || (spawn.kind === kind && spawn.brain === undefined),
  );
  const present = world.enemies.filter((other) => other.kind === kind && !other.brain).length + coming.length;
  const tile = middleOfTile(enemy.at);
  const spots = SIDES_THEN_CORNERS.map((side) => add(tile, side, 2)).filter((at) => !blocksTanks(world.grid, at));

  for (const at of spots.slice(0, Math.max(MOST_SUMMONED - present, 0))) {
    world.reinforcements.push({ spawn: { kind, at }, arrivesAt: world.tick + ticks(1), isReplacement: true });
  }
  return [];
}

export const DEEDS: Readonly<Record<Choice<'deed'>, (world: World, enemy: Enemy) => WorldEvent[]>> = {
  fire: (world, enemy) => [shoot(world, enemy, enemy.turret)],
  fan: (world, enemy) => volley(world, enemy, fanOf(enemy.turret)),
  ring: (world, enemy) => volley(world, enemy, ringOf(enemy.turret)),
  /** Along its row and column, and so by any mirrors that are in line with it. */
  cross: (world, enemy) => volley(world, enemy, SIDES),
  spray: (world, enemy) => volley(world, enemy, thirdsOf(enemy.turret)),
  lob: (world, enemy) => [lob(world, enemy, targetOf(world, enemy).lastSeen, BOMB_FLIGHT_TICKS)],
  erupt: (world, enemy) => blast(world, { at: enemy.at, radius: ERUPTION_RADIUS, ownerId: enemy.id }),
  summon,
  jump,
  rocket: (world, enemy) => [fireRocket(world, enemy)],

  flipSwitches(world) {
    for (const device of switchesOf(world)) device.isStruck = true;
    return [];
  },

  resetSwitches(world) {
    for (const device of switchesOf(world)) device.isStruck ||= isActive(device);
    return [];
  },

  /** One bomb on the target, and three round them, with room between. */
  barrage(world, enemy) {
    const { lastSeen } = targetOf(world, enemy);
    const first = turn(enemy.turret, randomBetween(world, -2, 2));
    const others = thirdsOf(first).map((direction) => add(lastSeen, direction, BARRAGE_SPREAD));
    const places = [lastSeen, ...others.filter((at) => !blocksTanks(world.grid, at))];
    return places.map((at) => lob(world, enemy, at, BARRAGE_FLIGHT_TICKS));
  },

  layMine(world, enemy) {
    const laid = world.mines.filter(({ ownerId }) => ownerId === enemy.id);
    return laid.length < MOST_MINES ? [layMine(world, enemy)] : [];
  },
};
