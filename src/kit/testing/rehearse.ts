import type { AnyMachineSnapshot, AnyStateMachine } from 'xstate';
import type { Branch } from '../simulation/branches.ts';
import type { Moment, Outcome } from '../simulation/simulator.ts';
import { describeRoute } from './describe.ts';
import type { SearchInputs } from './explore.ts';
import type { Edge, Route } from './graph.ts';
import type { Step } from './model.ts';

/** A route, with the snapshots that the machine has on this very route, and the branches that it must take. */
export interface Script {
  readonly route: Route;
  readonly first: AnyMachineSnapshot;
  readonly steps: readonly { readonly step: Step<AnyStateMachine>; readonly branches: readonly Branch[] }[];
}

/** Plays a route through the machine with its whole context. Throws if that goes otherwise than the reduced one. */
export function rehearse(route: Route, { simulator, reduction, starts, input }: SearchInputs): Script {
  const logic = starts.get(route.start);
  if (!logic) throw new Error(`The model has no start called "${route.start}".`);

  let { moment } = simulator.begin(logic, input);
  const first = moment.snapshot;

  function refuse(edge: Edge, index: number, before: AnyMachineSnapshot): never {
    const [whole, kept] = [before.context, edge.from.moment.snapshot.context];
    const differs = (field: string): boolean => reduction.prints.of(whole[field]) !== reduction.prints.of(kept[field]);
    const fields = Object.keys({ ...whole, ...kept }).filter(differs);
    const advice =
      fields.length > 0
        ? `"reduce" must keep more of: ${fields.join(', ')}.`
        : 'A guard, an assign or a delay may depend on chance or the time, or change the context in place.';

    const path = describeRoute({ ...route, edges: route.edges.slice(0, index + 1) });
    throw new Error(`The machine does not take the last step of this path as the model does. ${advice}\n${path}`);
  }

  /** A long walk passes along the same edges again and again, often with the very same context. */
  const rehearsed = new Map<Edge, { context: unknown; moment: Moment }>();

  function follow(edge: Edge, index: number): Moment {
    const from = moment.snapshot;
    const known = rehearsed.get(edge);
    if (known && known.context === from.context) return known.moment;

    const outcome: Outcome = simulator.follow(moment, edge.cause);
    const { branches } = edge;

    const isAlike =
      branches.length === outcome.branches.length && branches.every((b, at) => b === outcome.branches[at]);
    if (!isAlike || reduction.keyOf(outcome.moment) !== edge.to.key) refuse(edge, index, from);
    rehearsed.set(edge, { context: from.context, moment: outcome.moment });
    return outcome.moment;
  }

  const steps = route.edges.map((edge, index) => {
    const from = moment.snapshot;
    moment = follow(edge, index);
    return { step: { ...edge.cause, from, to: moment.snapshot }, branches: edge.branches };
  });

  return { route, first, steps };
}
