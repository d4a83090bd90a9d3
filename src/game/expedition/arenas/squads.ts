import type { Road } from '../../../../machines/expedition/roads.ts';
import type { EnemyKind, Look } from '../../../../machines/level.ts';
import { type Dice, pick } from './drawing.ts';

/** Enemies that work together. */
interface Squad {
  /** From the front to the back. */
  readonly kinds: readonly EnemyKind[];
  /** Of a budget. A chaser is 1. */
  readonly cost: number;
  /** The first battle that it may be in. */
  readonly from: number;
  /** The last, for one that an upgraded tank only feeds on. */
  readonly until?: number;
  /** Where it is met most. */
  readonly homes: readonly Look[];
}

const CHASER: Squad = { kinds: ['chaser'], cost: 1, from: 1, homes: [] };
const SQUADS: readonly Squad[] = [
  { kinds: ['chaser', 'chaser'], cost: 2, from: 1, until: 6, homes: ['meadow'] },
  { kinds: ['gunner'], cost: 2, from: 1, homes: [] },
  { kinds: ['chaser', 'gunner'], cost: 3, from: 1, until: 8, homes: ['meadow', 'harbour'] },
  { kinds: ['patroller', 'patroller'], cost: 3, from: 1, homes: ['meadow'] },
  { kinds: ['gunner', 'miner'], cost: 3.5, from: 1, homes: ['desert'] },
  { kinds: ['bulwark'], cost: 3, from: 2, homes: ['desert'] },
  { kinds: ['operator', 'gunner'], cost: 4, from: 2, homes: ['harbour'] },
  { kinds: ['chaser', 'chaser', 'mortar'], cost: 5, from: 3, until: 8, homes: ['desert'] },
  { kinds: ['bulwark', 'mortar'], cost: 6, from: 3, homes: ['desert', 'factory'] },
  { kinds: ['chaser', 'sniper'], cost: 4, from: 5, homes: ['snow'] },
  { kinds: ['splitter', 'splitter'], cost: 4, from: 5, until: 8, homes: ['factory'] },
  { kinds: ['splitter', 'gunner'], cost: 4, from: 5, homes: ['factory'] },
  { kinds: ['bulwark', 'sniper'], cost: 6, from: 6, homes: ['snow'] },
  { kinds: ['gunner', 'gunner', 'shielder'], cost: 7, from: 5, homes: ['crystal'] },
  { kinds: ['chaser', 'chaser', 'shielder'], cost: 5, from: 5, homes: ['crystal'] },
  { kinds: ['sniper', 'sniper', 'shielder'], cost: 8, from: 8, homes: ['night', 'ruins'] },
  { kinds: ['gunner', 'sniper', 'mortar'], cost: 7, from: 8, homes: ['night', 'ruins'] },
  { kinds: ['lurker', 'lurker'], cost: 6, from: 9, homes: ['night'] },
  { kinds: ['patroller', 'lurker'], cost: 4.5, from: 9, homes: ['night'] },
  { kinds: ['chaser', 'rocketeer'], cost: 4, from: 7, homes: ['ruins'] },
  { kinds: ['bulwark', 'rocketeer'], cost: 6, from: 9, homes: ['ruins'] },
  { kinds: ['rocketeer', 'rocketeer', 'shielder'], cost: 9, from: 10, homes: ['ruins'] },
];
const TIMES_AS_OFTEN_AT_HOME = 4;

/** A base or a truck cannot dodge, and nothing can be put between it and a bomb. */
export function allowsMortars({ goal, number }: Road): boolean {
  return number >= 3 && goal !== 'defendBase' && goal !== 'escortTruck';
}

/** The squads that a budget buys. A higher rank meets each kind sooner. */
export function squadsFor(dice: Dice, road: Road, budget: number): (readonly EnemyKind[])[] {
  const { number, rank, look } = road;
  const reached = number + 2 * (rank - 1);
  const fair = SQUADS.filter(({ kinds }) => allowsMortars(road) || !kinds.includes('mortar'));
  const known = fair
    .filter(({ from, until = reached }) => from <= reached && reached <= until)
    .flatMap((squad) => Array.from({ length: squad.homes.includes(look) ? TIMES_AS_OFTEN_AT_HOME : 1 }, () => squad));
  const bought: Squad[] = [];
  for (let left = budget; left >= CHASER.cost; left -= bought.at(-1)?.cost ?? left) {
    const affordable = known.filter(({ cost }) => cost <= left);
    bought.push(affordable.length > 0 ? pick(dice, affordable) : CHASER);
  }
  return bought.map(({ kinds }) => kinds);
}
