import { areSameBranches } from '../../simulation/branches.ts';
import { holdsUnreadable } from '../../simulation/contents.ts';
import type { Moment } from '../../simulation/simulator.ts';
import { describeRoute, quoted } from '../describe.ts';
import { causeAt, type Edge, type Route, shortestRouteTo } from '../search/graph.ts';
import { outcomesOfStart, type SearchInputs } from '../search/inputs.ts';
import type { Doubt } from './doubt.ts';

/** Whether a machine that has taken no other steps takes these as the model does. */
function holdsAfresh({ start, variant, edges }: Route, inputs: SearchInputs): boolean {
  let moment = outcomesOfStart(start, inputs)[variant]?.moment;

  return edges.every((edge) => {
    const outcome = moment && inputs.stepper.follow(moment, causeAt(moment, edge))[edge.variant];
    moment = outcome?.moment;
    return outcome !== undefined && areSameBranches(outcome.branches, edge.branches);
  });
}

/** A change to a private field or a closure cannot be undone, so it leaks from each path of the search into the next. */
export function findHiddenChanges(edges: readonly Edge[], inputs: SearchInputs): Doubt[] {
  const seen = new Set<object>();
  const fields = edges
    .flatMap(({ to }) => Object.entries(to.moment.snapshot.context))
    .flatMap(([field, value]) => (holdsUnreadable(value, seen) ? field : []));
  if (fields.length === 0) return [];

  const what = `a function or an instance of a class in ${quoted(new Set(fields))}`;
  for (const edge of edges) {
    const way = shortestRouteTo(edge.from);
    const route = { ...way, edges: [...way.edges, edge] };
    if (holdsAfresh(route, inputs)) continue;

    const advice = `The machine changes what the model cannot see: ${what}. Have "assign" make a new one, or keep plain data. The model goes wrong on this path:`;
    return [{ advice: `${advice}\n${describeRoute(route)}`, matters: true }];
  }
  return [{ advice: `What is private to ${what} is taken never to change.`, matters: false }];
}

/** For a walk that has gone another way, where the fault may be the model's. */
export function noteOnInstances({ snapshot }: Moment): string {
  const fields = Object.entries(snapshot.context).flatMap(([field, value]) => (holdsUnreadable(value) ? field : []));
  if (fields.length === 0) return '';
  return `\nThe model cannot follow a change to what is private to a function or an instance of a class, as in ${quoted(fields)}.`;
}
