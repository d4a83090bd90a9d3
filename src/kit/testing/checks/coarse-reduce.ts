import { typeWithoutId } from '../../chart/names.ts';
import { differingFields } from '../../simulation/reduction.ts';
import type { Cause, Moment } from '../../simulation/simulator.ts';
import { describePath, type PathStep } from '../describe.ts';
import { pickerFrom } from '../search/chance.ts';
import type { Edge, Graph, Situation } from '../search/graph.ts';
import type { SearchInputs } from '../search/inputs.ts';

/** Runs that wander, and longer ones that do the same in the same situation, which drives counters up. */
const RUNS = [
  { count: 20, steps: 60, repeats: false },
  { count: 12, steps: 300, repeats: true },
];

/** How a step looks through `reduce`. */
function signatureOf({ event, wait }: Cause, branches: Edge['branches'], stateKey: string): string {
  return JSON.stringify([typeWithoutId(event.type), wait, branches.map(({ name }) => name), stateKey]);
}

/**
 * Plays the machine with its whole context, in search of a moment that goes otherwise than the situation which
 * stands for it. Returns words on the first that it finds. Finding none is no proof.
 */
export function findCoarseness({ openings }: Graph, { stepper, causes, reduction }: SearchInputs): string | undefined {
  if (reduction.blurred.length === 0) return undefined;
  const pick = pickerFrom(1);
  const fail = (error: unknown): never => {
    throw error;
  };

  /** The steps from a moment, each with its like among a situation's edges. Nothing, if the two do not have the same. */
  function stepsFrom(moment: Moment, { edges }: Situation): (PathStep & { moment: Moment; edge: Edge })[] | undefined {
    const expected = new Map(
      edges.map((edge) => [
        signatureOf(edge.cause, edge.branches, reduction.stateKeyOf(edge.to.moment.snapshot)) + edge.variant,
        edge,
      ]),
    );
    const met = new Set<Edge>();
    const steps = [];

    for (const [cause, outcomes] of stepper.followAll(moment, () => causes.at(moment), fail)) {
      for (const [variant, { moment: next, branches }] of outcomes.entries()) {
        const edge = expected.get(signatureOf(cause, branches, reduction.stateKeyOf(next.snapshot)) + variant);
        if (!edge) return undefined;
        met.add(edge);
        steps.push({ cause, to: next.snapshot, moment: next, edge });
      }
    }
    return met.size === expected.size ? steps : undefined;
  }

  function describe(moment: Moment, situation: Situation, path: string): string {
    const fields = differingFields(moment, situation.moment, reduction);
    return (
      `"reduce" merges moments that go on differently, such as the steps of a counter. It must keep more of: ${fields.join(', ')}. ` +
      `To cap a counter, keep Math.min(count, limit). The model goes wrong after this path:\n${path}`
    );
  }

  function play(steps: number, repeats: boolean): string | undefined {
    const opening = pick(openings);
    if (!opening) return undefined;

    const habits = new Map<Situation, Edge>();
    const path: PathStep[] = [];
    let [situation, { moment }] = [opening.to, opening.to];

    for (let taken = 0; taken < steps; taken++) {
      const choices = stepsFrom(moment, situation);
      if (!choices)
        return describe(moment, situation, describePath(opening.start, { to: opening.to.moment.snapshot }, path));

      const habit = habits.get(situation);
      const step = choices.find(({ edge }) => edge === habit) ?? pick(choices);
      if (!step || (habit && step.moment.snapshot === moment.snapshot)) return undefined;
      if (repeats) habits.set(situation, step.edge);
      if (step.moment.snapshot !== moment.snapshot || step.cause.wait !== undefined) path.push(step);
      [situation, moment] = [step.edge.to, step.moment];
    }
    return undefined;
  }

  for (const { count, steps, repeats } of RUNS) {
    for (let run = 0; run < count; run++) {
      const found = play(steps, repeats);
      if (found) return found;
    }
  }
  return undefined;
}
