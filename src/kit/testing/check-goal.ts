import type { AnyMachineSnapshot, AnyStateMachine } from 'xstate';
import type { Reduction } from '../simulation/reduction.ts';
import { describeWayTo, preview } from './describe.ts';
import { type Graph, type Situation, stepOf } from './graph.ts';
import type { Step } from './model.ts';

interface Goal {
  readonly name: string;
  isReached(snapshot: AnyMachineSnapshot): boolean;
  using(step: Step<AnyStateMachine>): boolean;
}

/** Throws an error with the shortest path to a situation from which the goal cannot be reached. */
export function checkGoal({ name, isReached, using }: Goal, { situations }: Graph, reduction: Reduction): void {
  const sources = new Map(situations.map((situation): [Situation, Situation[]] => [situation, []]));
  for (const edge of situations.flatMap(({ edges }) => edges)) {
    if (using(stepOf(edge))) sources.get(edge.to)?.push(edge.from);
  }

  const free = new Set(situations.filter(({ moment }) => isReached(moment.snapshot)));
  if (free.size === 0) {
    throw new Error(`The goal "${name}" is never reached. If it reads the context, "reduce" must keep that part.`);
  }
  for (const situation of free) for (const source of sources.get(situation) ?? []) free.add(source);

  const lock = situations.find((situation) => !free.has(situation));
  if (!lock) return;

  throw new Error(
    `Soft lock: "${name}" cannot be reached from ${situations.length - free.size} of ${situations.length} situations. ` +
      `The shortest path to one:\n${describeWayTo(lock)}\nThe context there: ${preview(reduction.contextOf(lock.moment.snapshot))}`,
  );
}
