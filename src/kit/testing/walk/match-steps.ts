import type { StateValue } from 'xstate';
import { nameOfValue, typeWithoutId } from '../../chart/names.ts';
import { activePaths } from '../../chart/state-path.ts';
import { areSameBranches, type Branch, movesTheMachine } from '../../simulation/branches.ts';
import type { Cause, Moment, Outcome } from '../../simulation/simulator.ts';
import type { SearchInputs } from '../search/inputs.ts';
import type { RealStep } from './recording-reader.ts';

/** The search tries each sample of each event that the system sent itself, and must end. */
const MOST_TRIES = 2000;

/** A step of the model, and which of its outcomes came about. */
export interface ModelStep extends Outcome {
  readonly cause: Cause;
  readonly variant: number;
}

export interface Observation {
  readonly steps: readonly RealStep[];
  readonly value: StateValue;
  /** After a delay with jitter, the real clock may be ahead of the model's. */
  readonly mayBeEarly: boolean;
}

function isSameState(some: StateValue, other: StateValue): boolean {
  return activePaths(some).sort().join() === activePaths(other).sort().join();
}

/**
 * Where the real steps from `start` on have taken some branches. Others may come among them if they have no
 * target, such as points scored on the way.
 */
export function endOf(branches: readonly Branch[], steps: readonly RealStep[], start: number): number | undefined {
  const [moves, left, realMoves]: [Branch[], Set<Branch>, Branch[]] = [
    branches.filter(movesTheMachine),
    new Set(branches),
    [],
  ];

  for (let end = start; realMoves.length <= moves.length; end++) {
    if (left.size === 0 && areSameBranches(moves, realMoves)) return end;
    const step = steps[end];
    if (!step) break;
    for (const branch of step.branches) left.delete(branch);
    realMoves.push(...step.branches.filter(movesTheMachine));
  }
  return undefined;
}

/** The model's steps for what the system did by itself from `start` on. Nothing, if the model has no such steps. */
export function sequelOf(
  first: Moment,
  start: number,
  { steps, value, mayBeEarly }: Observation,
  { stepper, causes }: Pick<SearchInputs, 'stepper' | 'causes'>,
): ModelStep[] | undefined {
  let tries = 0;

  function candidates(moment: Moment, { type, event }: RealStep): Cause[] {
    const alike = causes
      .at(moment)
      .filter((cause) => typeWithoutId(cause.event.type) === typeWithoutId(type) && (!cause.wait || mayBeEarly));
    // The real payload gives the real context. A sample must do where it is not at hand.
    const real = event && alike.some((cause) => cause.wait === undefined && cause.event.type === type);
    return real ? [{ event, wait: undefined }, ...alike] : alike;
  }

  function search(moment: Moment, from: number): ModelStep[] | undefined {
    for (const [offset, step] of steps.slice(from).entries()) {
      const isOwn = step.isByItself && step.branches.some(({ transition }) => transition);

      for (const cause of isOwn ? candidates(moment, step) : []) {
        for (const [variant, outcome] of (++tries > MOST_TRIES ? [] : stepper.follow(moment, cause)).entries()) {
          const end = endOf(outcome.branches, steps, from + offset) ?? 0;
          const rest = end > from + offset && search(outcome.moment, end);
          if (rest) return [{ ...outcome, cause, variant }, ...rest];
        }
      }
      if (step.branches.some(movesTheMachine)) return undefined;
    }
    return isSameState(moment.snapshot.value, value) ? [] : undefined;
  }

  return search(first, start);
}

/** The model's steps for a wait in which the system acted first, as when a child ends before its timeout. */
export function interruptionOf(
  from: Moment,
  seen: Observation,
  inputs: Pick<SearchInputs, 'stepper' | 'causes'>,
): ModelStep[] | undefined {
  const first = seen.steps.find(({ branches }) => branches.some(({ transition }) => transition));
  if (!first?.isByItself || from.timers.some(({ event }) => event.type === first.type)) return undefined;

  const steps = sequelOf(from, 0, { ...seen, mayBeEarly: true }, inputs);
  const isOver = steps?.at(-1)?.moment.timers.every(({ event }) => event !== from.timers[0]?.event);
  return isOver ? steps : undefined;
}

/** Says how the real system differs from what was planned. At the start, no branches are. */
export function describeMismatch(
  expected: Moment,
  planned: readonly Branch[] | undefined,
  { steps, value }: Observation,
): string {
  const list = (branches: readonly Branch[]): string =>
    branches.map(({ name }) => `\n    ${name}`).join('') || ' nothing';
  const taken = steps.flatMap(({ branches }) => branches);
  const end = planned && endOf(planned, steps, 0);
  const extra = steps.slice(end).find(({ branches }) => branches.some(movesTheMachine));

  if (!planned || (end !== undefined && !extra))
    return `The real machine is in ${nameOfValue(value)}, not ${nameOfValue(expected.snapshot.value)}.`;

  const why = extra?.isByItself
    ? `The system sent itself "${extra.type}", and the model has no step there that goes on so. It may need "samples", or a delay may have ended early.`
    : `"${extra?.type}" came from outside the actor's system, so it counts as the driver's doing.`;
  return `The real machine went another way.\n  Expected:${list(planned)}\n  Taken:${list(taken)}${end === undefined ? '' : `\n${why}`}`;
}
