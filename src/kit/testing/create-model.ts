import type { AnyStateMachine } from 'xstate';
import { nameOfValue } from '../chart/names.ts';
import {
  aFunction,
  anObject,
  anything,
  checkFields,
  checkMachine,
  mustBe,
  optional,
  type Rules,
} from '../chart/shapes.ts';
import { startingAt } from '../chart/starting-point.ts';
import { StateIndex } from '../chart/state-path.ts';
import { type Branch, Branches } from '../simulation/branches.ts';
import { Causes } from '../simulation/causes.ts';
import { Reduction } from '../simulation/reduction.ts';
import { Simulator } from '../simulation/simulator.ts';
import { checkChart } from './check-chart.ts';
import { checkDriver, needsOf } from './check-driver.ts';
import { checkGoal } from './check-goal.ts';
import { measure } from './coverage.ts';
import { explore, type SearchInputs } from './explore.ts';
import { branchesWithinReach } from './graph.ts';
import type { Model, ModelOptions, OptionsArgument, Walk } from './model.ts';
import { perform } from './perform.ts';
import { planRoutes } from './plan.ts';
import { rehearse, type Script } from './rehearse.ts';
import { StepChecker } from './step-checker.ts';

const DEFAULT_LIMIT = 50_000;

const OPTIONS: Rules<ModelOptions<AnyStateMachine>> = {
  input: anything,
  samples: anObject,
  reduce: aFunction,
  allows: aFunction,
  starts: anObject,
  limit: optional(mustBe('a whole number above 0', (limit) => Number.isInteger(limit) && Number(limit) > 0)),
};

function walkOf({ route: { start }, first, steps }: Script, index: number): Walk<AnyStateMachine> {
  const length = steps.length === 1 ? '1 step' : `${steps.length} steps`;
  const name = `walk ${index + 1}, ${length} from ${start ?? nameOfValue(first.value)}`;
  return { name, start, steps: steps.map(({ step }) => step) };
}

/**
 * Explores everything that a machine can do, without running its custom actions or starting its children.
 * Throws if the machine does, or if there is no end to its situations.
 */
export function createModel<TMachine extends AnyStateMachine>(
  machine: TMachine,
  ...options: NoInfer<OptionsArgument<TMachine>>
): Model<TMachine>;
export function createModel(
  machine: AnyStateMachine,
  options: ModelOptions<AnyStateMachine> = {},
): Model<AnyStateMachine> {
  checkMachine(machine, 'The first argument of createModel()');
  checkFields(options, OPTIONS, 'the options of createModel()');

  const states = new StateIndex(machine);
  const branches = new Branches(machine);
  const starts = Object.entries(options.starts ?? {}).map(
    ([name, at]) => [name, startingAt(machine, states, at)] as const,
  );
  const searchInputs: SearchInputs = {
    simulator: new Simulator(machine, branches),
    causes: new Causes(branches, options),
    reduction: new Reduction(options.reduce),
    starts: new Map([[undefined, machine], ...starts]),
    input: options.input,
    limit: options.limit ?? DEFAULT_LIMIT,
  };

  const graph = explore(searchInputs);
  const scripts = planRoutes(graph).map((route) => rehearse(route, searchInputs));
  const walks = new Map(scripts.map((script, index) => [walkOf(script, index), script]));
  const needs = needsOf(graph);
  const taken = new Set<Branch>();

  function credit(seen: readonly Branch[]): void {
    for (const branch of seen) taken.add(branch);
  }

  return {
    walks: () => [...walks.keys()],
    async run(walk, driver) {
      const script = walks.get(walk);
      if (!script) throw new TypeError("The first argument of run() must be one of this model's walks().");

      checkDriver(driver, needs, { states, causes: searchInputs.causes });
      await perform(script, { driver, credit, checker: new StepChecker(machine, branches) });
    },
    coverage: () => measure(branches.all, branchesWithinReach(graph), taken),
    checkChart: () => checkChart(machine, branches.all, graph),
    checkGoal(name, isReached, { using = () => true } = {}) {
      if (typeof name !== 'string' || typeof isReached !== 'function' || typeof using !== 'function') {
        throw new TypeError('checkGoal() takes a name, a test of a snapshot, and optionally { using }.');
      }
      checkGoal({ name, isReached, using }, graph, searchInputs.reduction);
    },
  };
}
