import type { AnyStateMachine, AnyStateNode } from 'xstate';
import { getStateNodes } from 'xstate/graph';
import { isInside } from '../chart/exited-states.ts';
import { nameOfState } from '../chart/names.ts';
import { isWildcard } from '../chart/transitions.ts';
import type { Branch } from '../simulation/branches.ts';
import { describeWayTo } from './describe.ts';
import { branchesWithinReach, type Graph, type Situation } from './graph.ts';

/** The nearest situation in which each state is active, or on the way to which it is passed through. */
function firstVisits({ openings, situations }: Graph): Map<string, Situation> {
  const visits = new Map<string, Situation>();

  for (const { to, visited } of [...openings, ...situations.flatMap(({ edges }) => edges)]) {
    for (const { id } of visited) if (!visits.has(id)) visits.set(id, to);
  }
  return visits;
}

function leadsInto({ choice, transition }: Branch, state: AnyStateNode): boolean {
  const isWithin = (node: AnyStateNode): boolean => node === state || isInside(node, state);
  return !isWithin(choice.source) && (transition?.target ?? []).some(isWithin);
}

/** Throws an error that lists the states that cannot be reached, and the transitions that can never fire. */
export function checkChart(machine: AnyStateMachine, branches: readonly Branch[], graph: Graph): void {
  const visits = firstVisits(graph);
  const reachable = branchesWithinReach(graph);
  const dead = branches.filter((branch) => branch.transition && !reachable.has(branch));

  // What lies inside or beyond an unreachable state is not news.
  const unreachable = getStateNodes(machine.root)
    .filter(({ id, type, parent }) => type !== 'history' && !visits.has(id) && parent && visits.has(parent.id))
    .map((state) => {
      const ways = dead.filter((branch) => leadsInto(branch, state)).map(({ name }) => `\n  ${name}`);
      const reason = ways.length > 0 ? `No way to it is ever taken:${ways.join('')}` : 'No transition leads to it.';
      return `The state "${nameOfState(state)}" cannot be reached. ${reason}`;
    });

  const neverFiring = dead.flatMap(({ name, choice }) => {
    const visit = visits.get(choice.source.id);
    const hint = isWildcard(choice.descriptor) ? ' A wildcard needs samples of an event that only it takes.' : '';
    return visit
      ? `This can never fire: ${name}.${hint}\nThe shortest path to its state:\n${describeWayTo(visit)}`
      : [];
  });

  const problems = [...unreachable, ...neverFiring];
  if (problems.length > 0) throw new Error(problems.join('\n\n'));
}
