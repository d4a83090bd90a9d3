import { isVersus } from '../../../machines/level.ts';
import { isArmouredToward } from './damage.ts';
import { isVisibleFrom } from './hiding.ts';
import { isLineClear } from './ray.ts';
import { foesOf, hitsAFriend } from './sides.ts';
import { shellSpeedOf } from './upgrades/guns.ts';
import { add, directionTo, distance, dot, unit, type Vector } from './vector.ts';
import type { Enemy, Player, Tank, World } from './world.ts';

/** The cosine of 23°, which is just over half the angle between two of a keyboard's eight directions. */
const WITHIN = 0.92;
/** The cosine of 60°. In versus, a lock-on from every side would leave nothing to steer for. */
const LOCKS_IN_VERSUS_WITHIN = 0.5;
/** In tiles. */
const LOCKS_UP_TO = 14;
/** In tiles: how much further off a foe seems for each of these. */
const SEEMS = { behind: 4, armoured: 10 };
/** How much of a foe's motion is allowed for. Few keep a straight course for a shell's whole flight. */
const LEAD = 0.8;

/** Where a foe is likely to be when a shell fired now has flown that far. */
export function expectedPlace(world: World, player: Player, foe: Tank): Vector {
  const flightTicks = distance(player.at, foe.at) / shellSpeedOf(world, player);
  return add(foe.at, foe.velocity, flightTicks * LEAD);
}

function isInSight(world: World, { at }: Player, foe: Player | Enemy): boolean {
  return isVisibleFrom(world, foe, at) && isLineClear(world.grid, at, foe.at);
}

/** Bends an aim on to the foe in plain sight that is nearest to it. With none near, bank shots are left alone. */
export function assistAim(world: World, player: Player, aim: Vector): Vector {
  const offBy = (foe: Tank): number => 1 - dot(unit(aim), directionTo(player.at, foe.at));
  const [target] = foesOf(world, player)
    .filter((foe) => offBy(foe) < 1 - WITHIN && isInSight(world, player, foe))
    .sort((a, b) => offBy(a) - offBy(b));
  return target ? directionTo(player.at, expectedPlace(world, player, target)) : aim;
}

/** For a player with no way to aim: at the nearest foe in plain sight, and sooner one ahead. */
export function lockOn(world: World, player: Player, ahead: Vector): Vector | undefined {
  const cosineTo = (foe: Tank): number => dot(unit(ahead), directionTo(player.at, foe.at));
  const rangeSeemed = (foe: Player | Enemy): number =>
    distance(player.at, foe.at) +
    (SEEMS.behind * (1 - cosineTo(foe))) / 2 +
    (isArmouredToward(foe, player.at) ? SEEMS.armoured : 0);

  const [target] = foesOf(world, player)
    .filter((foe) => !isVersus(world.level) || cosineTo(foe) > LOCKS_IN_VERSUS_WITHIN)
    .filter((foe) => distance(player.at, foe.at) < LOCKS_UP_TO && isInSight(world, player, foe))
    .filter((foe) => !hitsAFriend(world, player, [player.at, foe.at]))
    .sort((a, b) => rangeSeemed(a) - rangeSeemed(b));
  return target && directionTo(player.at, expectedPlace(world, player, target));
}
