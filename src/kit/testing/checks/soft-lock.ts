import type { AnyMachineSnapshot, AnyStateMachine } from 'xstate';
import { notingContext } from '../../simulation/reads.ts';
import type { Reduction } from '../../simulation/reduction.ts';
import { describeWayTo, preview } from '../describe.ts';
import type { Step } from '../model.ts';
import { type Graph, type Situation, stepOf } from '../search/graph.ts';

interface Goal {
  readonly name: string;
  isReached(snapshot: AnyMachineSnapshot): boolean;
  using(step: Step<AnyStateMachine>): boolean;
}

/** Words with the shortest path to a situation from which the goal cannot be reached. */
export function findSoftLock(
  { name, isReached, using }: Goal,
  { situations }: Graph,
  reduction: Reduction,
): string | undefined {
  const reads = new Set<PropertyKey>();
  const isGoal = ({ moment: { snapshot } }: Situation): boolean =>
    reduction.reduces ? notingContext(snapshot, reads, isReached) : isReached(snapshot);
  const free = new Set(situations.filter(isGoal));

  const hidden = reduction.hiddenAmong(reads);
  if (hidden !== undefined) return `"reduce" leaves out "${hidden}", but the goal "${name}" reads it.`;
  if (free.size === 0) return `The goal "${name}" is never reached.`;

  const sources = new Map(situations.map((situation): [Situation, Situation[]] => [situation, []]));
  for (const { edges } of situations) {
    for (const edge of edges) if (using(stepOf(edge))) sources.get(edge.to)?.push(edge.from);
  }

  for (const situation of free) for (const source of sources.get(situation) ?? []) free.add(source);

  const lock = situations.find((situation) => !free.has(situation));
  if (!lock) return undefined;

  return (
    `Soft lock: "${name}" cannot be reached from ${situations.length - free.size} of ${situations.length} situations. ` +
    `The shortest path to one:\n${describeWayTo(lock)}\nThe context there: ${preview(reduction.contextOf(lock.moment.snapshot))}`
  );
}
