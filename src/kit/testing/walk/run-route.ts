import type { AnyStateMachine } from 'xstate';
import { typeWithoutId } from '../../chart/names.ts';
import { areSameBranches } from '../../simulation/branches.ts';
import type { Driver } from '../model.ts';
import { causeAt, type Edge, type Route, type Situation } from '../search/graph.ts';
import { MARGIN_MS } from '../search/jitter.ts';
import type { ModelStep } from './match-steps.ts';
import { Walker, type WalkerSetup } from './walker.ts';

/** Where some steps lead in the graph. Nowhere, if a real payload has taken the machine where no sample does. */
function situationAfter(
  from: Situation | undefined,
  steps: readonly ModelStep[],
  planned?: Edge,
): Situation | undefined {
  let here = from;

  for (const [index, { cause, branches, variant }] of steps.entries()) {
    const edges = index === 0 && planned ? [planned, ...planned.from.edges] : (here?.edges ?? []);
    const alike = edges.filter(
      (edge) =>
        typeWithoutId(edge.cause.event.type) === typeWithoutId(cause.event.type) &&
        areSameBranches(edge.branches, branches),
    );
    here = (alike.find((edge) => edge.variant === variant) ?? alike[0])?.to;
  }
  return here;
}

/** The shortest way on that ends in a wanted edge. `leadsTo` says where an edge really leads, if anywhere. */
function wayOn(
  from: Situation,
  isWanted: (edge: Edge) => boolean,
  leadsTo: (edge: Edge) => Situation | undefined,
): Edge[] {
  const cameBy = new Map<Situation, Edge | undefined>([[from, undefined]]);

  for (const situation of cameBy.keys()) {
    const last = situation.edges.find(isWanted);
    if (last) {
      const way: Edge[] = [];
      for (let edge: Edge | undefined = last; edge; edge = cameBy.get(edge.from)) way.push(edge);
      return way.reverse();
    }
    for (const edge of situation.edges) {
      const to = leadsTo(edge);
      if (to && !cameBy.has(to)) cameBy.set(to, edge);
    }
  }
  return [];
}

async function takeEdge(walker: Walker, edge: Edge): Promise<ModelStep[]> {
  // A real payload may have set other delays than the samples do.
  if (edge.cause.wait !== undefined && walker.moment.timers.length === 0) return [];
  const steps = await walker.take(causeAt(walker.moment, edge), edge.variant);

  // Jitter may have parted delays that end together in the plan. They still count as its one step.
  const [first, ...sequel] = steps;
  const [next] = walker.moment.timers;
  const isPart = first && first.branches.length < edge.branches.length && sequel.length === 0;
  if (!isPart || edge.cause.wait === undefined || next?.msLeft !== MARGIN_MS) return steps;

  const [rest = first, ...later] = await walker.take({ event: next.event, wait: next.msLeft });
  const isWhole = edge.branches.every((branch) => first.branches.includes(branch) || rest.branches.includes(branch));
  return isWhole ? [{ ...first, branches: edge.branches }, ...later] : [first, rest, ...later];
}

/**
 * Takes the real system along a route. Where that goes on by itself, or chance decides otherwise, the walk finds
 * new ways to whatever of the route it has not covered.
 */
export function runRoute(route: Route, driver: Driver<AnyStateMachine>, setup: WalkerSetup): Promise<void> {
  return Walker.walk(setup, driver, route, async (walker, sequel) => {
    const wanted = new Set(route.edges.flatMap(({ targets }) => targets));
    /** Where the edges lead that have not gone as planned. One that does so twice is not taken again. */
    const detours = new Map<Edge, Situation | undefined>();
    const leadsTo = (edge: Edge): Situation | undefined => {
      if (!walker.canCause(edge.cause)) return undefined;
      return detours.has(edge) ? detours.get(edge) : edge.to;
    };
    const isWanted = (edge: Edge): boolean =>
      !detours.has(edge) && walker.canCause(edge.cause) && edge.targets.some((target) => wanted.has(target));
    const cover = (steps: readonly ModelStep[]): void => {
      for (const { branches } of steps) for (const branch of branches) wanted.delete(branch);
    };

    cover(sequel);
    let here = situationAfter(route.first, sequel);
    let way = sequel.length === 0 && route.edges.every(leadsTo) ? route.edges : [];

    while (here) {
      if (way.length === 0) way = wayOn(here, isWanted, leadsTo);
      if (way.length === 0) return;

      for (const edge of way) {
        const steps = await takeEdge(walker, edge);
        cover(steps);
        here = situationAfter(here, steps, edge);

        const isAsPlanned = steps[0] !== undefined && areSameBranches(steps[0].branches, edge.branches);
        if (isAsPlanned) for (const target of edge.targets) wanted.delete(target);
        if (here === leadsTo(edge) && (isAsPlanned || detours.has(edge))) continue;

        detours.set(edge, detours.has(edge) ? undefined : here);
        break;
      }
      way = [];
    }
  });
}
