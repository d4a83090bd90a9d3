import { isVersus } from '../../../../machines/level.ts';
import { random, randomBetween } from '../../../../machines/random.ts';
import type { Strength } from '../../../../machines/seats.ts';
import { isLoaded } from '../player.ts';
import { routeTo } from '../route.ts';
import { ticks } from '../time.ts';
import { scale, turn, ZERO } from '../vector.ts';
import { NO_ORDERS, type Orders, type Player, type World } from '../world.ts';
import { chooseShot } from './aim.ts';
import { chooseMove, type Notice } from './dodge.ts';
import { chooseErrand, planningGridOf } from './errand.ts';
import { chooseHeading, towardGoal } from './heading.ts';
import { chooseLongShot } from './long-shots.ts';
import { hasUseForUpgradedMine, needsEscape, wantsAMine } from './mine-button.ts';
import { puzzleOrders } from './puzzle.ts';

export interface Skill {
  /** How long a shell or a signal has been there before the bot notices it. */
  readonly reactionTicks: number;
  /** The share of them that it notices four times later. */
  readonly lapses: number;
  /** In radians, either way. */
  readonly aimError: number;
  /** The shares of its decisions in which it looks for a shot, and in which that may be off a wall. */
  readonly alertness: number;
  readonly cunning: number;
  /** The share of full speed that it drives at. */
  readonly pace: number;
}

export const SKILLS = {
  expert: { reactionTicks: 0, lapses: 0, aimError: 0, alertness: 1, cunning: 1, pace: 1 },
  /** A guess at a person who is new to the game. It has not been compared with any. */
  human: { reactionTicks: ticks(0.25), lapses: 0.2, aimError: 0.09, alertness: 0.25, cunning: 0.15, pace: 1 },

  // The opponents in versus.
  easy: { reactionTicks: ticks(0.6), lapses: 0.5, aimError: 0.3, alertness: 0.08, cunning: 0, pace: 0.65 },
  normal: { reactionTicks: ticks(0.33), lapses: 0.3, aimError: 0.14, alertness: 0.2, cunning: 0.1, pace: 0.85 },
  hard: { reactionTicks: ticks(0.2), lapses: 0.12, aimError: 0.06, alertness: 0.5, cunning: 0.5, pace: 1 },
} satisfies Record<'expert' | 'human' | Strength, Skill>;

export const TICKS_PER_DECISION = 6;

/** Times its usual alertness. */
const FOCUS_ON_A_BOSS = 2;

function noticeOf({ tick, level, seed }: World, player: Player, { reactionTicks, lapses }: Skill): Notice {
  // Every round opens at the same pace, so without this the same bot would miss the same first shot in each.
  const luck = isVersus(level) ? seed : 0;
  return (since, tankId) => {
    const isLapse = random({ seed: Math.imul(since, 104_729) + tankId + luck }) < lapses;
    return tankId === player.id || tick - since >= reactionTicks * (isLapse ? 4 : 1);
  };
}

/**
 * Plays with a player's own controls: eight directions, an aim, a trigger and mines. It knows where
 * hidden enemies are, but does not shoot at them or dodge them. The same world gives the same orders.
 */
export function botOrders(world: World, player: Player, skill: Skill = SKILLS.expert): Orders {
  const hasNoticed = noticeOf(world, player, skill);
  const isPuzzle = world.level.shells !== undefined && world.level.goal === 'destroyAll';
  const planned = isPuzzle && puzzleOrders(world, player, hasNoticed);
  if (planned) return planned;

  const generator = { seed: world.seed ^ Math.imul(world.tick, 7919) ^ world.nextId ^ (player.id << 20) };
  const errand = chooseErrand(world, player);
  const heading = chooseHeading(world, player, errand);

  const looks =
    isLoaded(world, player) &&
    random(generator) < skill.alertness * (world.level.goal === 'beatBoss' ? FOCUS_ON_A_BOSS : 1);
  const shot = looks
    ? (chooseShot(world, player, heading, random(generator) < skill.cunning, errand) ??
      chooseLongShot(world, player, generator))
    : undefined;
  return {
    move: scale(chooseMove(world, player, heading, hasNoticed), skill.pace),
    aim: shot ? turn(shot, randomBetween(generator, -skill.aimError, skill.aimError)) : ZERO,
    fire: shot !== undefined,
    layMine:
      wantsAMine(world, player) ||
      (hasUseForUpgradedMine(world, player) && random(generator) < skill.alertness) ||
      needsEscape(world, player, hasNoticed),
  };
}

/** Only makes for the goal, over plates if it must. It neither fires nor dodges, so a level that it wins is too easy. */
export function runnerOrders(world: World, player: Player): Orders {
  const [grid, errand] = [planningGridOf(world), chooseErrand(world, player)];
  return {
    ...NO_ORDERS,
    move: errand ? routeTo(grid, errand.spot).headingFrom(player.at) : towardGoal(world, player, grid),
  };
}
