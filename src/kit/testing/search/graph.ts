import type { AnyStateMachine } from 'xstate';
import { sameEventAt } from '../../simulation/same-event.ts';
import type { Cause, Moment, Outcome } from '../../simulation/simulator.ts';
import type { Step } from '../model.ts';
import { MARGIN_MS } from './jitter.ts';

/** Something for walks to cover: a branch, or a pair of transitions. */
export interface Target {
  readonly name: string;
}

interface Move extends Pick<Outcome, 'branches' | 'visited'> {
  readonly to: Situation;
  /** Which of the step's outcomes it is. */
  readonly variant: number;
  readonly targets: readonly Target[];
}

/** A place to begin, and what the machine does as it starts there. */
export interface Opening extends Move {
  readonly start: string | undefined;
}

export interface Edge extends Move {
  readonly from: Situation;
  readonly cause: Cause;
}

/** States, pending delays and reduced context together. It stands for every moment that has the same. */
export interface Situation {
  readonly key: string;
  /** The first such moment that was found. */
  readonly moment: Moment;
  /** Where the shortest way here comes from. */
  readonly via: Pick<Edge, 'from'> | Pick<Opening, 'start' | 'variant'>;
  readonly depth: number;
  readonly edges: Edge[];
}

export interface Graph {
  readonly openings: readonly Opening[];
  /** Nearest first. */
  readonly situations: readonly Situation[];
}

export interface Route extends Pick<Opening, 'start' | 'variant'> {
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
  return { ...first.via, first, edges: edges.reverse() };
}

export function stepOf({ from, cause, to }: Edge): Step<AnyStateMachine> {
  // Field by field, because V8 is many times slower to add to a spread copy, and this runs for every edge.
  return { event: cause.event, wait: cause.wait, from: from.moment.snapshot, to: to.moment.snapshot };
}

export function movesOf({ openings, situations }: Graph): (Opening | Edge)[] {
  return [...openings, ...situations.flatMap(({ edges }) => edges)];
}

export function targetsWithinReach(graph: Graph): Set<Target> {
  const targets = new Set<Target>();
  for (const move of movesOf(graph)) for (const target of move.targets) targets.add(target);
  return targets;
}

/** An edge's cause, for another moment of its situation. */
export function causeAt({ snapshot }: Moment, { cause, from }: Edge): Cause {
  const event = sameEventAt(cause.event, from.moment.snapshot, snapshot);
  return event === cause.event ? cause : { ...cause, event };
}

/** A step as a driver is given it. A delay with jitter is waited for to the very end of its range. */
export function stepFor(from: Moment, { event, wait }: Cause, to: Moment): Step<AnyStateMachine> {
  const margin = from.timers[0]?.hasJitter ? MARGIN_MS : 0;
  return { event, wait: wait === undefined ? wait : wait + margin, from: from.snapshot, to: to.snapshot };
}
