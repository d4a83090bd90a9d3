import type { Stance } from '../../../../machines/brains/vocabulary.ts';
import { SIDES_THEN_CORNERS } from '../drive.ts';
import { blast, layMine, lob } from '../explosives.ts';
import { fanOf, shoot } from '../gun.ts';
import { randomBetween } from '../random.ts';
import { TANK_KINDS } from '../tank-kinds.ts';
import { blocksTanks } from '../terrain.ts';
import { ticks } from '../time.ts';
import { add, turn, type Vector } from '../vector.ts';
import type { Enemy, Happening, World } from '../world.ts';

/** In tiles. */
export const ERUPTION_RADIUS = 1.9;
const BARRAGE_SPREAD = 3.2;
const MOST_MINES = 4;
const MOST_SUMMONED = 2;
/** The tangent of a twelfth of a turn. */
const TWELFTH = 0.57735;

/** These shells do not bounce, or they would fill the arena. */
function volley(world: World, enemy: Enemy, directions: readonly Vector[]): Happening[] {
  return directions.map((direction) => shoot(world, enemy, direction, { canBounce: false }));
}

function ringOf(first: Vector): Vector[] {
  const ring = [first];
  for (let direction = turn(first, TWELFTH); ring.length < 12; direction = turn(direction, TWELFTH))
    ring.push(direction);
  return ring;
}

function summon(world: World, enemy: Enemy): Happening[] {
  const kind = TANK_KINDS[enemy.kind].summons;
  const present = world.enemies.filter((other) => other.kind === kind).length + world.reinforcements.length;
  const tile = { x: Math.floor(enemy.at.x) + 0.5, y: Math.floor(enemy.at.y) + 0.5 };
  const spots = SIDES_THEN_CORNERS.map((side) => add(tile, side, 2)).filter((at) => !blocksTanks(world.grid, at));

  for (const at of spots.slice(0, Math.max(MOST_SUMMONED - present, 0))) {
    if (kind) world.reinforcements.push({ post: { kind, at }, arrivesAt: world.tick + ticks(1), isReplacement: true });
  }
  return [];
}

export const DEEDS: Readonly<Record<NonNullable<Stance['deed']>, (world: World, enemy: Enemy) => Happening[]>> = {
  fire: (world, enemy) => [shoot(world, enemy, enemy.turret)],
  fan: (world, enemy) => volley(world, enemy, fanOf(enemy.turret)),
  ring: (world, enemy) => volley(world, enemy, ringOf(enemy.turret)),
  spray: (world, enemy) =>
    volley(
      world,
      enemy,
      ringOf(enemy.turret).filter((_direction, index) => index % 4 === 0),
    ),
  lob: (world, enemy) => [lob(world, enemy, world.lastSeen)],
  erupt: (world, enemy) => blast(world, { at: enemy.at, radius: ERUPTION_RADIUS, ownerId: enemy.id }),
  summon,

  barrage(world, enemy) {
    const scatter = (): number => randomBetween(world, -BARRAGE_SPREAD, BARRAGE_SPREAD);
    const others = [1, 2, 3].map(() => add(world.lastSeen, { x: scatter(), y: scatter() }));
    return [world.lastSeen, ...others.filter((at) => !blocksTanks(world.grid, at))].map((at) => lob(world, enemy, at));
  },

  layMine(world, enemy) {
    const laid = world.mines.filter(({ ownerId }) => ownerId === enemy.id);
    return laid.length < MOST_MINES ? [layMine(world, enemy)] : [];
  },
};
