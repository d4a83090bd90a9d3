import { areSameBranches } from '../../simulation/branches.ts';
import { readsOfGuards } from '../../simulation/reads.ts';
import { differingFields } from '../../simulation/reduction.ts';
import type { Cause, Moment } from '../../simulation/simulator.ts';
import { describeCause } from '../describe.ts';
import { muchLater, readsChanceOrTime, withLuck } from '../search/chance.ts';
import type { Edge } from '../search/graph.ts';
import type { SearchInputs } from '../search/inputs.ts';
import { ChanceError, GUARD_BY_CHANCE } from '../search/stepper.ts';
import type { Doubt } from './doubt.ts';

/** How often a step is run whose guards read the time or `Math.random`. */
const TRIES = 200;

/** Words on a step that would go otherwise on another day. */
export function findTimeRead(
  from: Moment,
  cause: Cause,
  { stepper, reduction }: Pick<SearchInputs, 'stepper' | 'reduction'>,
): string | undefined {
  const [[now], [later]] = [stepper.follow(from, cause), muchLater(() => stepper.follow(from, cause))];
  if (!now || !later) return undefined;
  if (!areSameBranches(now.branches, later.branches)) return `On ${describeCause(cause)}: ${GUARD_BY_CHANCE}`;

  // With no "reduce", every change of context has been run on another day already.
  if (!reduction.reduces || reduction.stateKeyOf(now.moment.snapshot) === reduction.stateKeyOf(later.moment.snapshot)) {
    return undefined;
  }
  return new ChanceError(reduction.keptAmong(differingFields(now.moment, later.moment, reduction))).message;
}

function guardsReadChance({ from, to, cause, branches }: Edge): boolean {
  // A guard of a later microstep sees a context that is more like the one at the end.
  return readsChanceOrTime(() => {
    for (const { moment } of [from, to])
      for (const branch of branches) readsOfGuards(branch, moment.snapshot, cause.event);
  });
}

function goesOtherwise({ from, cause, branches }: Edge, seed: number, { stepper }: SearchInputs): boolean {
  try {
    return withLuck(seed, () => stepper.follow(from.moment, cause)).some(
      (run) => !areSameBranches(run.branches, branches),
    );
  } catch (error) {
    if (error instanceof ChanceError) return true;
    throw error;
  }
}

/** Words on what a step leaves to chance or the time. */
export function findChance(edge: Edge, inputs: SearchInputs): Doubt[] {
  const step = describeCause(edge.cause);
  if (!guardsReadChance(edge)) {
    const advice = findTimeRead(edge.from.moment, edge.cause, inputs);
    return advice ? [{ advice, matters: true }] : [];
  }

  for (let seed = 1; seed <= TRIES; seed++) {
    if (goesOtherwise(edge, seed, inputs)) return [{ advice: `On ${step}: ${GUARD_BY_CHANCE}`, matters: true }];
  }
  const advice = `On ${step}, a guard reads the time or Math.random. It went the same way in ${TRIES} tries.`;
  return [{ advice, matters: false }];
}
