import { areSameBranches } from '../simulation/branches.ts';
import { differingFields } from '../simulation/reduction.ts';
import type { Cause, Moment } from '../simulation/simulator.ts';
import { muchLater } from './chance.ts';
import { describeCause } from './describe.ts';
import type { SearchInputs } from './explore.ts';
import { ChanceError } from './stepper.ts';

/** Words on a step that would go otherwise on another day. */
export function findTimeRead(
  from: Moment,
  cause: Cause,
  { stepper, reduction }: Pick<SearchInputs, 'stepper' | 'reduction'>,
): string | undefined {
  const [[now], [later]] = [stepper.follow(from, cause), muchLater(() => stepper.follow(from, cause))];
  if (!now || !later) return undefined;
  if (!areSameBranches(now.branches, later.branches))
    return `On ${describeCause(cause)}: ${new ChanceError([]).message}`;

  // With no "reduce", every change of context has been run on another day already.
  if (!reduction.reduces || reduction.stateKeyOf(now.moment.snapshot) === reduction.stateKeyOf(later.moment.snapshot)) {
    return undefined;
  }
  return new ChanceError(reduction.keptAmong(differingFields(now.moment, later.moment, reduction))).message;
}
