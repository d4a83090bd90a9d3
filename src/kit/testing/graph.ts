import type { AnyStateMachine } from 'xstate';
import type { Branch } from '../simulation/branches.ts';
import type { Cause, Moment, Outcome } from '../simulation/simulator.ts';
import type { Step } from './model.ts';

/** A place to begin, and what the machine does as it starts there. */
export interface Opening extends Omit<Outcome, 'moment'> {
  readonly start: string | undefined;
  readonly to: Situation;
}

export interface Edge extends Omit<Outcome, 'moment'> {
  readonly from: Situation;
  readonly cause: Cause;
  readonly to: Situation;
}

/** States, pending delays and reduced context together. It stands for every moment that has the same. */
export interface Situation {
  readonly key: string;
  /** The first such moment that was found. */
  readonly moment: Moment;
  /** Where the shortest way here comes from. */
  readonly via: Pick<Edge, 'from'> | Pick<Opening, 'start'>;
  readonly depth: number;
  readonly edges: Edge[];
}

export interface Graph {
  readonly openings: readonly Opening[];
  /** Nearest first. */
  readonly situations: readonly Situation[];
}

export interface Route {
  readonly start: string | undefined;
  readonly first: Situation;
  readonly edges: Edge[];
}

export function shortestRouteTo(situation: Situation): Route {
  const edges: Edge[] = [];
  let first = situation;
  while ('from' in first.via) {
    const { from } = first.via;
    edges.push(...from.edges.filter(({ to }) => to === first).slice(0, 1));
    first = from;
  }
  return { start: first.via.start, first, edges: edges.reverse() };
}

export function stepOf({ from, cause, to }: Edge): Step<AnyStateMachine> {
  return { ...cause, from: from.moment.snapshot, to: to.moment.snapshot };
}

export function branchesWithinReach({ openings, situations }: Graph): Set<Branch> {
  return new Set([...openings, ...situations.flatMap(({ edges }) => edges)].flatMap(({ branches }) => branches));
}
