import type { AnyStateMachine } from 'xstate';
import { nameOfValue } from '../chart/names.ts';
import {
  aBoolean,
  aFunction,
  aNaturalNumber,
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
import { Branches } from '../simulation/branches.ts';
import { Causes } from '../simulation/causes.ts';
import { Reduction } from '../simulation/reduction.ts';
import { Simulator } from '../simulation/simulator.ts';
import { type Assumptions, assumptionsOf } from './checks/assumptions.ts';
import { findDeadParts } from './checks/dead-parts.ts';
import { findSoftLock } from './checks/soft-lock.ts';
import { checkNoGaps, verdict } from './checks/verdict.ts';
import { measure } from './coverage.ts';
import type { Model, ModelOptions, OptionsArgument, RandomOptions, Walk } from './model.ts';
import { Pairs } from './plan/pairs.ts';
import { planRoutes } from './plan/plan.ts';
import { rehearse } from './plan/rehearse.ts';
import { explore } from './search/explore.ts';
import { type Route, targetsWithinReach } from './search/graph.ts';
import { Stepper } from './search/stepper.ts';
import { checkDriver, needsOf } from './walk/check-driver.ts';
import { isPathItem } from './walk/path-items.ts';
import { replay, runRandom } from './walk/random-walks.ts';
import { runRoute } from './walk/run-route.ts';
import type { WalkerSetup } from './walk/walker.ts';

const DEFAULT_LIMIT = 50_000;

const aCount = optional(mustBe('a whole number above 0', (count) => Number.isInteger(count) && Number(count) > 0));

const OPTIONS: Rules<ModelOptions<AnyStateMachine>> = {
  input: anything,
  samples: anObject,
  reduce: aFunction,
  allows: aFunction,
  starts: anObject,
  pairs: aBoolean,
  limit: aCount,
};

const RANDOM_OPTIONS: Rules<RandomOptions> = {
  walks: aCount,
  steps: aCount,
  seed: optional(mustBe('a whole number', Number.isInteger)),
  shrinks: optional(aNaturalNumber),
};

/** A promise would count as `true`, and so pass any check. */
function notAsync<TArgument, T>(name: string, ask: (argument: TArgument) => T): (argument: TArgument) => T {
  return (argument) => {
    const answer = ask(argument);
    if (answer instanceof Promise) throw new TypeError(`${name} must answer at once, not with a promise.`);
    return answer;
  };
}

function walkOf({ start, first }: Route, steps: Walk<AnyStateMachine>['steps'], index: number): Walk<AnyStateMachine> {
  const length = steps.length === 1 ? '1 step' : `${steps.length} steps`;
  return {
    name: `walk ${index + 1}, ${length} from ${start ?? nameOfValue(first.moment.snapshot.value)}`,
    start,
    steps,
  };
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
  const { starts: points = {}, input, samples, reduce, allows, limit = DEFAULT_LIMIT } = options;
  const starts = Object.entries(points).map(([name, at]) => [name, startingAt(machine, states, at)] as const);
  const reduction = new Reduction(reduce && notAsync('"reduce"', reduce));
  const setup: WalkerSetup = {
    machine,
    branches,
    reduction,
    points,
    input,
    limit,
    stepper: new Stepper(new Simulator(machine, branches), reduction),
    causes: new Causes(branches, { samples, allows: allows && notAsync('"allows"', allows) }),
    starts: new Map([[undefined, machine], ...starts]),
    pairs: options.pairs ? new Pairs() : undefined,
    taken: new Set(),
  };

  const graph = explore(setup);
  const toCover = setup.pairs?.unfold(graph) ?? graph;
  const routes = new Map(
    planRoutes(toCover).map((route, index) => [walkOf(route, rehearse(route, setup), index), route]),
  );
  const needs = needsOf(graph, setup.causes);
  let known: Assumptions | undefined;

  function assumptions(): Assumptions {
    known ??= assumptionsOf(machine, options, graph, setup);
    return known;
  }

  function check(driver: unknown): void {
    checkDriver(driver, needs, { states, causes: setup.causes });
  }

  return {
    walks: () => [...routes.keys()],
    async run(walk, driver) {
      const route = routes.get(walk);
      if (!route) throw new TypeError("The first argument of run() must be one of this model's walks().");
      check(driver);
      await runRoute(route, driver, setup);
    },
    async runRandom(driver, randomOptions = {}) {
      check(driver);
      checkFields(randomOptions, RANDOM_OPTIONS, 'the options of runRandom()');
      if (!driver.begin)
        throw new Error('Random walks need a "begin" in the driver, to put a fresh system at the start of each.');
      await runRandom(randomOptions, driver, setup);
    },
    async replay(driver, path, start) {
      check(driver);
      if (!Array.isArray(path) || !path.every(isPathItem))
        throw new TypeError('The second argument of replay() must be a path, as runRandom() prints it.');
      await replay(path, start, driver, setup);
    },
    coverage: () =>
      measure({
        branches: branches.all,
        reachable: targetsWithinReach(toCover),
        taken: setup.taken,
        countsPairs: toCover !== graph,
      }),

    assumptions: () => [...assumptions().gaps, ...assumptions().others],
    checkChart() {
      const dead = findDeadParts(machine, branches.all, graph);
      if (dead) throw verdict(dead, assumptions());
    },
    checkGoal(name, isReached, goalOptions = {}) {
      if (typeof name !== 'string' || typeof isReached !== 'function') {
        throw new TypeError('checkGoal() takes a name, a test of a snapshot, and optionally { using }.');
      }
      checkFields<typeof goalOptions>(goalOptions, { using: aFunction }, 'the options of checkGoal()');
      const { using = () => true } = goalOptions;
      const goal = { name, isReached: notAsync('The test of a goal', isReached), using: notAsync('"using"', using) };
      const lock = findSoftLock(goal, graph, reduction);
      if (lock) throw verdict(lock, assumptions());
      checkNoGaps(name, assumptions());
    },
  };
}
