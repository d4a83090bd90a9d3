import { cratesWithin, MINE_RADIUS } from '../explosives.ts';
import { isLoaded } from '../player.ts';
import { random, randomBetween } from '../random.ts';
import { isLineClear } from '../ray.ts';
import { ticks } from '../time.ts';
import { distance, turn, ZERO } from '../vector.ts';
import { type Enemy, type Orders, PLAYER_ID, type World } from '../world.ts';
import { chooseShot } from './aim.ts';
import { chooseMove, type Notice } from './dodge.ts';
import { chooseHeading } from './heading.ts';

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
}

export const SKILLS = {
  expert: { reactionTicks: 0, lapses: 0, aimError: 0, alertness: 1, cunning: 1 },
  /** A guess at a person who is new to the game. It has not been compared with any. */
  human: { reactionTicks: ticks(0.25), lapses: 0.2, aimError: 0.09, alertness: 0.25, cunning: 0.15 },
} satisfies Record<string, Skill>;

export const TICKS_PER_DECISION = 6;

const FOCUS_ON_A_BOSS = 2;
/** In tiles. */
const MINES_A_BULWARK_WITHIN = 5;

function noticeOf({ tick }: World, { reactionTicks, lapses }: Skill): Notice {
  return (since, tankId) => {
    const isLapse = random({ seed: Math.imul(since, 104_729) + tankId }) < lapses;
    return tankId === PLAYER_ID || tick - since >= reactionTicks * (isLapse ? 4 : 1);
  };
}

function wantsAMine(world: World): boolean {
  const { level, grid, player, enemies, mines } = world;
  if (level.goal === 'blastCrates') return cratesWithin(grid, player.at, MINE_RADIUS).length > 1;

  const isComing = ({ kind, at }: Enemy): boolean =>
    kind === 'bulwark' && distance(at, player.at) < MINES_A_BULWARK_WITHIN && isLineClear(grid, at, player.at);
  return mines.every(({ ownerId }) => ownerId !== PLAYER_ID) && enemies.some(isComing);
}

/**
 * Plays with the player's own controls: eight directions, an aim, a trigger and mines. It knows where
 * hidden enemies are, but does not shoot at them or dodge them. The same world gives the same orders.
 */
export function botOrders(world: World, skill: Skill = SKILLS.expert): Orders {
  const generator = { seed: world.seed ^ Math.imul(world.tick, 7919) ^ world.nextId };
  const heading = chooseHeading(world);

  const looks =
    isLoaded(world) && random(generator) < skill.alertness * (world.level.goal === 'beatBoss' ? FOCUS_ON_A_BOSS : 1);
  const shot = looks ? chooseShot(world, heading, random(generator) < skill.cunning) : undefined;
  return {
    move: chooseMove(world, heading, noticeOf(world, skill)),
    aim: shot ? turn(shot, randomBetween(generator, -skill.aimError, skill.aimError)) : ZERO,
    fire: shot !== undefined,
    layMine: wantsAMine(world),
  };
}
