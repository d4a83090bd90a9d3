import type { ActorLogic, AnyStateMachine, Snapshot } from 'xstate';
import { getAdjacencyMap } from 'xstate/graph';
import type { Causes } from '../simulation/causes.ts';
import type { Reduction } from '../simulation/reduction.ts';
import type { Cause, Moment, Outcome, Simulator } from '../simulation/simulator.ts';
import { describeCause, describeWayTo, messageOf } from './describe.ts';
import type { Graph, Opening, Situation } from './graph.ts';
import { describeGrowth } from './growth.ts';

/** In characters. A list that grows without end would fill the memory long before the limit on situations. */
const MOST_CONTENT = 40_000_000;

export interface SearchInputs {
  readonly simulator: Simulator;
  readonly causes: Causes;
  readonly reduction: Reduction;
  /** The logic that begins at each start. */
  readonly starts: ReadonlyMap<string | undefined, AnyStateMachine>;
  readonly input: unknown;
  readonly limit: number;
}

/** `xstate/graph` walks any logic. This one's state is a situation, or none before the start. */
type Position = Snapshot<never> & { readonly situation?: Situation };
type Move = { readonly type: string; make(): Situation };

function positionAt(situation: Situation | undefined): Position {
  return { status: 'active', output: undefined, error: undefined, situation };
}

function attempt(simulate: () => Outcome, describe: (message: string) => string): Outcome {
  try {
    return simulate();
  } catch (cause) {
    throw new Error(describe(messageOf(cause)), { cause });
  }
}

function checkReduction(situations: readonly Situation[], reduction: Reduction): void {
  for (const { from, cause, branches } of situations.flatMap(({ edges }) => edges)) {
    for (const branch of branches) {
      const field = reduction.hiddenFrom(branch, from.moment.snapshot, cause);
      if (field !== undefined)
        throw new Error(`"reduce" leaves out "${field}", but a guard reads it in ${branch.name}.`);
    }
  }
}

/** Finds every situation that the machine can get into, breadth first. */
export function explore({ simulator, causes, reduction, starts, input, limit }: SearchInputs): Graph {
  const openings: Opening[] = [];
  const found = new Map<string, Situation>();

  function giveUp(): never {
    const moments = [...found.values()].map(({ moment }) => moment);
    const contexts = moments.map(({ snapshot }) => reduction.contextOf(snapshot));
    const timers = moments.map((moment) => moment.timers);
    const growth = describeGrowth(contexts, timers, reduction.prints);
    throw new Error(`The model is still growing after ${found.size} situations.\n${growth}`);
  }

  function arrive(moment: Moment, depth: number, via: Situation['via']): Situation {
    const key = reduction.keyOf(moment);
    const known = found.get(key);
    if (known) {
      reduction.noteMerged(known.moment, moment);
      return known;
    }
    if (found.size >= limit || reduction.prints.size > MOST_CONTENT) giveUp();

    const situation: Situation = { key, moment, depth, via, edges: [] };
    found.set(key, situation);
    return situation;
  }

  function movesFrom({ situation: from }: Position): Move[] {
    if (!from) return [...starts].map(([start, logic]) => ({ type: 'begin', make: () => begin(start, logic) }));
    return causes.at(from.moment).map((cause) => ({ type: 'follow', make: () => follow(from, cause) }));
  }

  function begin(start: string | undefined, logic: AnyStateMachine): Situation {
    const { moment, ...effects } = attempt(
      () => simulator.begin(logic, input),
      (message) => `The machine throws as it starts${start === undefined ? '' : ` at "${start}"`}: ${message}`,
    );
    const to = arrive(moment, 0, { start });
    openings.push({ start, to, ...effects });
    return to;
  }

  function follow(from: Situation, cause: Cause): Situation {
    const { moment, ...effects } = attempt(
      () => simulator.follow(from.moment, cause),
      (message) =>
        `The machine throws: ${message}\nThe shortest path:\n${describeWayTo(from)}\n  then ${describeCause(cause)}`,
    );
    const to = arrive(moment, from.depth + 1, { from });
    from.edges.push({ from, cause, to, ...effects });
    return to;
  }

  const logic: ActorLogic<Position, Move> = {
    getInitialSnapshot: () => positionAt(undefined),
    getPersistedSnapshot: (position) => position,
    transition: (_position, move) => positionAt(move.make()),
  };
  getAdjacencyMap(logic, {
    events: movesFrom,
    serializeState: ({ situation }) => situation?.key ?? 'before the start',
    serializeEvent: ({ type }) => type,
  });

  const situations = [...found.values()];
  checkReduction(situations, reduction);
  return { openings, situations };
}
