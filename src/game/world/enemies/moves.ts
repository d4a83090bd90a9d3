import type { Choice } from '../../../../machines/brains/percepts-and-stances.ts';
import { random, randomBetween } from '../../../../machines/random.ts';
import { tanksNear } from '../nearby.ts';
import { cast, isLineClear, strikesTile } from '../ray.ts';
import { routeTo } from '../route.ts';
import { TANK_KINDS } from '../tank-kinds.ts';
import { blocksTanks, middleOfTile } from '../terrain.ts';
import { perTick } from '../time.ts';
import {
  across,
  add,
  directionTo,
  distance,
  dot,
  SIDES_THEN_CORNERS,
  scale,
  turn,
  turnToward,
  unit,
  type Vector,
  ZERO,
} from '../vector.ts';
import type { Enemy, World } from '../world.ts';
import { switchFor, wardOf } from './other-targets.ts';
import { targetOf } from './targets.ts';

/** In tiles. One that circles comes this close first. */
const STAND_OFF = 6;
const ESCORTS_FROM = 2.2;
const ROAMS_WITHIN = 7;
const SWERVES_PER_SECOND = 0.4;

function isBlockedAhead(world: World, enemy: Enemy, direction: Vector, room: number): boolean {
  const ahead = add(enemy.at, direction, TANK_KINDS[enemy.kind].radius + room);
  return (
    blocksTanks(world.grid, ahead) ||
    tanksNear(world, ahead).some(
      (other) =>
        other !== enemy && other.kind !== 'player' && distance(other.at, ahead) < TANK_KINDS[other.kind].radius,
    )
  );
}

/** Goes along a line, and back when something is in the way or on a whim. */
function shuttle(world: World, enemy: Enemy, line: Vector): Vector {
  const turnsBack =
    isBlockedAhead(world, enemy, scale(line, enemy.side), 0.1) || random(world) < perTick(SWERVES_PER_SECOND);
  if (turnsBack) enemy.side = enemy.side === 1 ? -1 : 1;
  return scale(line, enemy.side);
}

function roam(world: World, enemy: Enemy): Vector {
  if (!enemy.goal || distance(enemy.goal, enemy.at) < 1 || enemy.hasBumped) {
    const near = (at: number): number => Math.floor(at + randomBetween(world, -ROAMS_WITHIN, ROAMS_WITHIN)) + 0.5;
    const goal = { x: near(enemy.at.x), y: near(enemy.at.y) };
    const canGo = !blocksTanks(world.grid, goal) && Number.isFinite(routeTo(world.grid, enemy.at).stepsFrom(goal));
    enemy.goal = canGo ? goal : undefined;
  }
  return enemy.goal ? routeTo(world.grid, enemy.goal).headingFrom(enemy.at) : ZERO;
}

function hunt(world: World, enemy: Enemy): Vector {
  const { at, lastSeen } = targetOf(world, enemy);
  // Having come to where the player was, it searches.
  const hasLostThem = distance(lastSeen, at) > 0 && (enemy.goal !== undefined || distance(enemy.at, lastSeen) < 1);
  if (hasLostThem) return roam(world, enemy);

  enemy.goal = undefined;
  return routeTo(world.grid, lastSeen).headingFrom(enemy.at);
}

/** Straight on, then to the right at a wall, or else to the left, or else back. */
function patrol(world: World, enemy: Enemy): Vector {
  const { course, at } = enemy;
  const right = across(course);
  const isOpen = (direction: Vector): boolean =>
    !isBlockedAhead(world, enemy, direction, direction === course ? 0.15 : 0.6);
  enemy.course = [course, right, scale(right, -1)].find(isOpen) ?? scale(course, -1);

  // It keeps to the middle of its lane.
  const middle = middleOfTile(at);
  return directionTo(at, add(middle, enemy.course, 1.5));
}

function flee(world: World, enemy: Enemy): Vector {
  const away = directionTo(targetOf(world, enemy).lastSeen, enemy.at);
  const worthOf = (direction: Vector): number =>
    dot(direction, away) +
    dot(direction, enemy.hull) / 4 -
    (cast(world.grid, { from: enemy.at, direction }, 1.3, blocksTanks) ? 3 : 0);
  return SIDES_THEN_CORNERS.map(unit).reduce((best, direction) =>
    worthOf(direction) > worthOf(best) ? direction : best,
  );
}

type Move = (world: World, enemy: Enemy, pace: number) => Vector;

/** Each gives the way to drive. Those that turn on the spot do that themselves. */
export const MOVES: Readonly<Record<Choice<'move'>, Move>> = {
  hunt,
  roam,
  patrol,
  flee,
  glide: (world, enemy) => shuttle(world, enemy, { x: 0, y: 1 }),
  charge: (_world, enemy) => enemy.hull,

  circle(world, enemy) {
    const { lastSeen } = targetOf(world, enemy);
    const isInRange = distance(enemy.at, lastSeen) < STAND_OFF && isLineClear(world.grid, enemy.at, lastSeen);
    return isInRange ? shuttle(world, enemy, across(directionTo(enemy.at, lastSeen))) : hunt(world, enemy);
  },

  toSwitch(world, enemy) {
    const place = switchFor(world, enemy);
    return !place || strikesTile(world.grid, enemy.at, place) ? ZERO : routeTo(world.grid, place).headingFrom(enemy.at);
  },

  escort(world, enemy) {
    const ward = wardOf(world, enemy);
    return ward && distance(ward.at, enemy.at) > ESCORTS_FROM
      ? routeTo(world.grid, ward.at).headingFrom(enemy.at)
      : ZERO;
  },

  face(world, enemy) {
    enemy.hull = turnToward(
      enemy.hull,
      directionTo(enemy.at, targetOf(world, enemy).lastSeen),
      perTick(TANK_KINDS[enemy.kind].hullTurn),
    );
    return ZERO;
  },

  spin(_world, enemy, pace) {
    enemy.hull = turn(enemy.hull, pace * perTick(TANK_KINDS[enemy.kind].hullTurn));
    return ZERO;
  },
};
