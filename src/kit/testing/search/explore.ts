import type { ActorLogic, AnyStateMachine, Snapshot } from 'xstate';
import { getAdjacencyMap } from 'xstate/graph';
import { readsOfGuards } from '../../simulation/reads.ts';
import type { Reduction } from '../../simulation/reduction.ts';
import type { Cause, Moment, Outcome } from '../../simulation/simulator.ts';
import { adviceOnInput, adviceOnPayloads } from '../checks/missing-payloads.ts';
import { describeCause, describeWayTo, messageOf } from '../describe.ts';
import { type Graph, type Opening, type Situation, shortestRouteTo } from './graph.ts';
import { describeGrowth } from './growth.ts';
import type { SearchInputs } from './inputs.ts';
import { ChanceError } from './stepper.ts';

/** In characters. A list that grows without end would fill the memory long before the limit on situations. */
const MOST_CONTENT = 40_000_000;

/** `xstate/graph` walks any logic. This one's state is a situation, or none before the start. */
type Position = Snapshot<never> & { readonly situation?: Situation };
type Move = { readonly type: string; readonly to: Situation };

function positionAt(situation: Situation | undefined): Position {
  return { status: 'active', output: undefined, error: undefined, situation };
}

function checkReduction(situations: readonly Situation[], reduction: Reduction): void {
  if (reduction.blurred.length === 0) return;

  for (const { from, cause, branches } of situations.flatMap(({ edges }) => edges)) {
    for (const branch of branches) {
      const field = reduction.hiddenAmong(readsOfGuards(branch, from.moment.snapshot, cause.event).context);
      if (field !== undefined)
        throw new Error(`"reduce" leaves out "${field}", but a guard reads it in ${branch.name}.`);
    }
  }
}

function failure(cause: unknown, when: string, advice: readonly string[], path = ''): Error {
  const words =
    cause instanceof ChanceError ? [cause.message] : [`The machine throws${when}: ${messageOf(cause)}`, ...advice];
  return new Error(words.join('\n') + path, { cause });
}

/** Finds every situation that the machine can get into, breadth first. */
export function explore(inputs: SearchInputs): Graph {
  const { stepper, causes, reduction, starts, input, limit } = inputs;
  const openings: Opening[] = [];
  const found = new Map<string, Situation>();
  const situations: Situation[] = [];
  let size = 0;

  function arrive(moment: Moment, depth: number, via: Situation['via']): Situation {
    const key = reduction.keyOf(moment);
    const known = found.get(key);
    if (known) {
      reduction.noteMerged(known.moment, moment);
      return known;
    }

    size += key.length;
    if (found.size >= limit || Math.max(size, reduction.prints.size) > MOST_CONTENT) {
      const growth = describeGrowth(
        situations.map(({ moment }) => moment),
        reduction,
      );
      throw new Error(`The model is still growing after ${found.size} situations.\n${growth}`);
    }
    const situation: Situation = { key, moment, depth, via, edges: [] };
    found.set(key, situation);
    situations.push(situation);
    return situation;
  }

  function begin(start: string | undefined, logic: AnyStateMachine): Outcome[] {
    try {
      return stepper.begin(logic, input);
    } catch (error) {
      const advice = input === undefined ? ['It was given no input. If it needs one, give the option "input".'] : [];
      throw failure(error, ` as it starts${start === undefined ? '' : ` at "${start}"`}`, advice);
    }
  }

  function open(start: string | undefined, logic: AnyStateMachine): void {
    for (const [variant, { moment, branches, visited }] of begin(start, logic).entries()) {
      const to = arrive(moment, 0, { start, variant });
      openings.push({ start, variant, to, branches, visited, targets: branches });
    }
  }

  function expand(from: Situation): void {
    function onError(error: unknown, cause: Cause): never {
      const steps = [...shortestRouteTo(from).edges, { from, cause }];
      const advice = [...adviceOnInput(from.moment.snapshot.machine, input), ...adviceOnPayloads(steps, inputs)];
      throw failure(error, '', advice, `\nThe shortest path:\n${describeWayTo(from)}\n  then ${describeCause(cause)}`);
    }

    for (const [cause, outcomes] of stepper.followAll(from.moment, () => causes.at(from.moment), onError)) {
      for (const [variant, { moment, branches, visited }] of outcomes.entries()) {
        const to = arrive(moment, from.depth + 1, { from });
        from.edges.push({ from, cause, variant, to, branches, visited, targets: branches });
      }
    }
  }

  function movesFrom({ situation }: Position): Move[] {
    const known = situations.length;
    if (situation) expand(situation);
    else for (const [start, logic] of starts) open(start, logic);
    // Only the new ones, because XState would queue every edge, and is slow to take from a long queue.
    return situations.slice(known).map((to) => ({ type: 'move', to }));
  }

  const logic: ActorLogic<Position, Move> = {
    getInitialSnapshot: () => positionAt(undefined),
    getPersistedSnapshot: (position) => position,
    transition: (_position, { to }) => positionAt(to),
  };
  getAdjacencyMap(logic, {
    events: movesFrom,
    serializeState: ({ situation }) => situation?.key ?? 'before the start',
    serializeEvent: ({ type }) => type,
  });

  checkReduction(situations, reduction);
  return { openings, situations };
}
