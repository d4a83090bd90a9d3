import type { AnyStateMachine } from 'xstate';
import type { Causes } from '../../simulation/causes.ts';
import type { Reduction } from '../../simulation/reduction.ts';
import type { Outcome } from '../../simulation/simulator.ts';
import type { Stepper } from './stepper.ts';

export interface SearchInputs {
  readonly stepper: Stepper;
  readonly causes: Causes;
  readonly reduction: Reduction;
  /** The logic that begins at each start. */
  readonly starts: ReadonlyMap<string | undefined, AnyStateMachine>;
  readonly input: unknown;
  readonly limit: number;
}

/** The ways that the machine can begin at a start. None, if there is no such start. */
export function outcomesOfStart(start: string | undefined, { stepper, starts, input }: SearchInputs): Outcome[] {
  const logic = starts.get(start);
  return logic ? stepper.begin(logic, input) : [];
}
