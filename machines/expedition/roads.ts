import type { EnemyKind, Goal, Look } from '../level.ts';
import { random, seedFrom, shuffled } from '../random.ts';

export const STRETCH_LENGTH = 4;
export const RUN_LENGTH = 3 * STRETCH_LENGTH;
export const TOP_RANK = 5;
export const MOST_VETERANCY = 9;

/** What a win gives, besides the upgrade that every win does. */
export type Reward = 'none' | 'shield' | 'rare' | 'life' | 'double';
export type Danger = 1 | 2 | 3;

/** One way on, and all that its arena is generated from. */
export interface Road {
  readonly seed: number;
  /** Of the battle in its run, from 1. */
  readonly number: number;
  readonly rank: number;
  readonly look: Look;
  readonly goal: Goal;
  readonly seconds: number;
  readonly danger: Danger;
  readonly reward: Reward;
  readonly boss?: EnemyKind;
}

const BOSSES: Readonly<Record<Look, EnemyKind>> = {
  meadow: 'harvester',
  desert: 'scarab',
  snow: 'citadel',
  night: 'marshal',
  harbour: 'warden',
  factory: 'furnace',
  crystal: 'prism',
  ruins: 'phantom',
};
/** Each stretch lies in two of its row, one to each road. Past the last, the rows come round again. */
const LOOKS_OF_STRETCHES: readonly (readonly Look[])[] = [
  ['meadow', 'desert', 'harbour'],
  ['snow', 'factory', 'crystal'],
  ['night', 'ruins'],
];
const SECONDS: Readonly<Record<Goal, number>> = {
  survive: 35,
  destroyAll: 100,
  collectAll: 90,
  reachExit: 75,
  beatBoss: 180,
  defendBase: 100,
  escortTruck: 100,
};
const GOALS: readonly Goal[] = ['destroyAll', 'survive', 'collectAll', 'reachExit', 'defendBase', 'escortTruck'];
const DANGERS: readonly (readonly [Danger, Danger])[] = [
  [1, 2],
  [2, 1],
  [1, 3],
  [3, 1],
  [2, 3],
  [3, 2],
];

/** The two that lead to a battle. They do not depend on the roads taken before. A run begins on the first road of its first battle. */
export function roadsTo({ seed, rank }: { seed: number; rank: number }, number: number): readonly [Road, Road] {
  const stretch = Math.floor((number - 1) / STRETCH_LENGTH);
  const looks = shuffled(
    { seed: seedFrom(seed, -1 - stretch) },
    LOOKS_OF_STRETCHES[stretch % LOOKS_OF_STRETCHES.length] ?? [],
  );
  const source = { seed: seedFrom(seed, number) };
  const goals = number === 1 ? GOALS : shuffled(source, GOALS);
  const [dangers = [1, 2]] = number === 1 ? DANGERS : shuffled(source, DANGERS);
  const hasBoss = number % STRETCH_LENGTH === 0;

  function road(side: 0 | 1): Road {
    const [look = 'meadow', danger] = [looks[side], dangers[side]];
    const goal = hasBoss ? 'beatBoss' : (goals[side] ?? 'destroyAll');
    const rewards = {
      1: 'none',
      2: random(source) < 0.5 ? 'shield' : 'rare',
      3: random(source) < 0.2 ? 'life' : 'double',
    } as const;
    return {
      seed: seedFrom(seed, number, side),
      number,
      rank,
      look,
      goal,
      seconds: SECONDS[goal],
      danger,
      reward: rewards[danger],
      ...(hasBoss && { boss: BOSSES[look] }),
    };
  }
  return [road(0), road(1)];
}

/** There are no veterans in the first rank's first stretch, and two or three stripes on every enemy by its last battle. */
export function veterancyOf({ number, rank, danger }: Road): number {
  const hundredths =
    30 * (number - STRETCH_LENGTH) + 10 * (danger - 1) * Number(number > STRETCH_LENGTH) + 30 * (rank - 1);
  return Math.min(Math.max(hundredths / 100, 0), MOST_VETERANCY);
}
