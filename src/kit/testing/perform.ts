import type { AnyMachineSnapshot, AnyStateMachine } from 'xstate';
import { activePaths } from '../chart/state-path.ts';
import type { Branch } from '../simulation/branches.ts';
import { describeRoute, messageOf } from './describe.ts';
import type { Driver, Step } from './model.ts';
import type { Script } from './rehearse.ts';
import type { StepChecker } from './step-checker.ts';

interface Performance {
  readonly driver: Driver<AnyStateMachine>;
  readonly checker: StepChecker;
  /** Told of the branches of each step that has passed. */
  credit(branches: readonly Branch[]): void;
}

/** Takes the real system through a script. */
export async function perform(
  { route, first, steps }: Script,
  { driver, checker, credit }: Performance,
): Promise<void> {
  let stepNumber = 0;
  let doing = 'reading the state';

  async function cause(step: Step<AnyStateMachine>): Promise<void> {
    doing = step.wait === undefined ? `causing "${step.event.type}"` : 'waiting';
    await (step.wait === undefined ? driver.events?.[step.event.type]?.(step) : driver.wait?.(step.wait, step));
  }

  async function check(expected: AnyMachineSnapshot, planned?: readonly Branch[]): Promise<void> {
    doing = 'reading the state';
    const taken = checker.confirm(await driver.record(), expected, planned);

    for (const path of activePaths(expected.value)) {
      doing = `checking "${path}"`;
      await driver.states[path]?.(expected);
    }
    credit(taken);
  }

  try {
    await check(first);
    for (const { step, branches } of steps) {
      stepNumber += 1;
      await cause(step);
      await check(step.to, branches);
    }
  } catch (error) {
    const path = describeRoute({ ...route, edges: route.edges.slice(0, stepNumber) });
    const place = stepNumber === 0 ? 'at its start' : `in step ${stepNumber}`;
    throw new Error(`The walk failed ${place}, while ${doing}: ${messageOf(error)}\nThe path:\n${path}`, {
      cause: error,
    });
  }
}
