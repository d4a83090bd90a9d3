import type { AnyStateMachine } from 'xstate';
import { areSameBranches } from '../../simulation/branches.ts';
import { differingFields } from '../../simulation/reduction.ts';
import type { Moment } from '../../simulation/simulator.ts';
import { findTimeRead } from '../checks/chance-reads.ts';
import { describeRoute } from '../describe.ts';
import type { Step } from '../model.ts';
import { causeAt, type Edge, type Route, stepFor } from '../search/graph.ts';
import { outcomesOfStart, type SearchInputs } from '../search/inputs.ts';

/** A route's steps, with the whole context that the machine has on it. Throws if that goes otherwise than the reduced one. */
export function rehearse(route: Route, inputs: SearchInputs): Step<AnyStateMachine>[] {
  const { stepper, reduction } = inputs;
  // Without `reduce`, a situation is its moment.
  if (!reduction.reduces) return route.edges.map(({ from, cause, to }) => stepFor(from.moment, cause, to.moment));

  let moment = outcomesOfStart(route.start, inputs)[route.variant]?.moment ?? route.first.moment;
  const lengthsIn = ({ timers }: Moment): string => timers.map(({ msLeft }) => msLeft).join();

  function refuse(edge: Edge, index: number): never {
    const fields = differingFields(moment, edge.from.moment, reduction);
    const advice =
      findTimeRead(moment, causeAt(moment, edge), inputs) ??
      (fields.length > 0
        ? `"reduce" must keep more of: ${fields.join(', ')}.`
        : 'A guard, an assign or a delay may depend on chance or the time, or "reduce" may keep what cannot be compared.');

    const path = describeRoute({ ...route, edges: route.edges.slice(0, index + 1) });
    throw new Error(`The machine does not take the last step of this path as the model does. ${advice}\n${path}`);
  }

  /** A long walk passes along the same edges again and again, often with the very same context. */
  const rehearsed = new Map<Edge, { context: unknown; moment: Moment }>();

  function follow(edge: Edge, index: number): Moment {
    const { context } = moment.snapshot;
    const known = rehearsed.get(edge);
    if (known && known.context === context) return known.moment;

    const outcome = stepper.follow(moment, causeAt(moment, edge))[edge.variant];
    const isAlike =
      outcome &&
      areSameBranches(edge.branches, outcome.branches) &&
      lengthsIn(outcome.moment) === lengthsIn(edge.to.moment) &&
      reduction.stateKeyOf(outcome.moment.snapshot) === reduction.stateKeyOf(edge.to.moment.snapshot);
    if (!isAlike) refuse(edge, index);

    rehearsed.set(edge, { context, moment: outcome.moment });
    return outcome.moment;
  }

  return route.edges.map((edge, index) => {
    const from = moment;
    moment = follow(edge, index);
    return stepFor(from, causeAt(from, edge), moment);
  });
}
