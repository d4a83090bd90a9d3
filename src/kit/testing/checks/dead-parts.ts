import type { AnyStateMachine, AnyStateNode } from 'xstate';
import { nameOfState } from '../../chart/names.ts';
import { isOrIsInside, statesBelow } from '../../chart/tree.ts';
import type { Branch } from '../../simulation/branches.ts';
import { describeWayTo } from '../describe.ts';
import { type Graph, movesOf, type Situation, targetsWithinReach } from '../search/graph.ts';

/** The nearest situation in which each state is active, or on the way to which it is passed through. */
function firstVisits(graph: Graph): Map<string, Situation> {
  const visits = new Map<string, Situation>();

  for (const { to, visited } of movesOf(graph)) {
    for (const { id } of visited) if (!visits.has(id)) visits.set(id, to);
  }
  return visits;
}

function leadsInto({ choice, transition }: Branch, state: AnyStateNode): boolean {
  return !isOrIsInside(choice.source, state) && (transition?.target ?? []).some((node) => isOrIsInside(node, state));
}

/** Words on the states that cannot be reached, and the transitions that can never fire. */
export function findDeadParts(machine: AnyStateMachine, branches: readonly Branch[], graph: Graph): string | undefined {
  const visits = firstVisits(graph);
  const reachable = targetsWithinReach(graph);
  const dead = branches.filter((branch) => branch.transition && !reachable.has(branch));

  // What lies inside or beyond an unreachable state is not news.
  const unreachable = statesBelow(machine.root)
    .filter(({ id, parent }) => !visits.has(id) && parent && visits.has(parent.id))
    .map((state) => {
      const ways = dead.filter((branch) => leadsInto(branch, state)).map(({ name }) => `\n  ${name}`);
      const reason = ways.length > 0 ? `No way to it is ever taken:${ways.join('')}` : 'No transition leads to it.';
      return `The state "${nameOfState(state)}" cannot be reached. ${reason}`;
    });

  const neverFiring = dead.flatMap(({ name, choice }) => {
    const visit = visits.get(choice.source.id);
    return visit ? `This can never fire: ${name}.\nThe shortest path to its state:\n${describeWayTo(visit)}` : [];
  });

  const problems = [...unreachable, ...neverFiring];
  return problems.length > 0 ? problems.join('\n\n') : undefined;
}
