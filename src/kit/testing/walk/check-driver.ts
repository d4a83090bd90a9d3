import type { AnyStateMachine } from 'xstate';
import { aFunction, checkFields, isRecord, mustBe, optional, type Rules } from '../../chart/shapes.ts';
import { activeStates, type StateIndex } from '../../chart/state-path.ts';
import { isInnermost } from '../../chart/tree.ts';
import type { Causes } from '../../simulation/causes.ts';
import type { Driver } from '../model.ts';
import type { Graph } from '../search/graph.ts';

export const aTable = mustBe(
  'a table of functions',
  (table) => isRecord(table) && Object.values(table).every(aFunction.allows),
);

const DRIVER: Rules<Driver<AnyStateMachine> & { getActor?: unknown }> = {
  record: mustBe("a function that returns a recorder's read(actor)", (record) => typeof record === 'function'),
  events: optional(aTable),
  begin: aFunction,
  end: aFunction,
  send: aFunction,
  wait: aFunction,
  invariants: optional(aTable),
  states: aTable,
  // No walk needs it, but a driver from `createActorDriver` has it.
  getActor: aFunction,
};

/** For a check that may answer with a condition, and not only by throwing. */
export function checkHolds(answer: unknown): void {
  if (answer === false) throw new Error('It does not hold.');
}

/** What any walk of a model could ask of a driver. */
export interface Needs {
  readonly events: ReadonlySet<string>;
  readonly states: ReadonlySet<string>;
  readonly waits: boolean;
}

export function needsOf({ situations }: Graph, known: Causes): Needs {
  const causes = situations.flatMap(({ edges }) => edges).map(({ cause }) => cause);
  const nodes = new Set(situations.flatMap(({ moment }) => activeStates(moment.snapshot)));
  const innermost = [...nodes].filter(isInnermost);

  return {
    events: new Set(
      causes
        .filter(({ event, wait }) => wait === undefined && !known.isUnnamed(event.type))
        .map(({ event }) => event.type),
    ),
    states: new Set(innermost.map(({ path }) => path.join('.'))),
    waits: causes.some(({ wait }) => wait !== undefined),
  };
}

function namesIn(table: object = {}): string[] {
  return Object.entries(table).flatMap(([name, work]) => (work ? name : []));
}

/** Throws an error that lists all that the driver lacks, or names what it has that the machine does not. */
export function checkDriver(driver: unknown, needs: Needs, known: { states: StateIndex; causes: Causes }): void {
  checkFields<Driver<AnyStateMachine>>(driver, DRIVER, 'the driver');
  const [events, states] = [namesIn(driver.events), namesIn(driver.states)];
  known.causes.checkTypes(events, "The driver's events");
  for (const path of states) known.states.get(path);

  const [hasEvent, hasState] = [new Set(events), new Set(states)];
  const lacks = [
    ...[...needs.events]
      .filter((type) => !hasEvent.has(type) && !driver.send)
      .map((type) => `a step in "events" for "${type}"`),
    ...(needs.waits && !driver.wait ? ['a "wait", to let its delays end'] : []),
    ...[...needs.states].filter((path) => !hasState.has(path)).map((path) => `a check in "states" for "${path}"`),
  ];
  if (lacks.length > 0) throw new Error(`The driver lacks:\n${lacks.map((lack) => `  ${lack}`).join('\n')}`);
}
