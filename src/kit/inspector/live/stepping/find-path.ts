import type { AnyMachineSnapshot } from 'xstate';
import { activeStates } from '../../../chart/state-path.ts';
import { Reduction } from '../../../simulation/reduction.ts';
import type { Cause, Moment } from '../../../simulation/simulator.ts';
import { messageOf } from '../../values/describe.ts';
import { MissingPayload } from './missing-payload.ts';
import { CannotTry } from './trial.ts';

const MOST_SITUATIONS = 30_000;
/** After so many, a way is sought that stays inside the state's parent. */
const NARROWS_AFTER = 3000;
/** In characters. */
const MOST_CONTENT = 20_000_000;

export interface PathStep extends Cause {
  readonly from: Moment;
  readonly to: Moment;
}

interface SearchInputs {
  causesAt(moment: Moment): Cause[];
  follow(from: Moment, cause: Cause): Moment;
  /** Puts back whatever the work changes in these values. */
  watching<T>(values: unknown, work: () => T): T;
  readonly reduce: ((snapshot: AnyMachineSnapshot) => unknown) | undefined;
}

/** Linked from its end, so that paths share their beginnings. */
type Path = { readonly last: PathStep; readonly before: Path } | undefined;

function stepsOf(path: Path): PathStep[] {
  const steps: PathStep[] = [];
  for (let rest = path; rest; rest = rest.before) steps.push(rest.last);
  return steps.reverse();
}

/** An event that the machine throws on leads nowhere, and is noted in `throws`. */
function stepsFrom(from: Moment, inputs: SearchInputs, throws: Map<string, unknown>): PathStep[] {
  const causes = inputs.causesAt(from);
  const stepBy = (cause: Cause): PathStep[] => {
    try {
      return [{ event: cause.event, wait: cause.wait, from, to: inputs.follow(from, cause) }];
    } catch (error) {
      throws.set(cause.event.type, error);
      return [];
    }
  };
  return inputs.watching([from.snapshot.context, causes], () => causes.flatMap(stepBy));
}

function adviceOn([type, error]: readonly [string, unknown]): string {
  if (error instanceof CannotTry) return ` "${type}" was not tried, because ${error.message}.`;
  if (error instanceof MissingPayload) return ` Give samples of "${type}": ${error.message}.`;
  return ` Give samples of "${type}", which throws: ${messageOf(error)}`;
}

function isIn({ snapshot }: Moment, stateId: string | undefined): boolean {
  return activeStates(snapshot).some(({ id }) => id === stateId);
}

/** Goes on from the first path that has entered a state's parent, without leaving that again. */
function* findWithinParent(paths: readonly Path[], stateId: string, inputs: SearchInputs): Generator<void, Path> {
  const parent = paths.at(-1)?.last.to.snapshot.machine.getStateNodeById(stateId).parent;
  const queue = parent?.parent ? paths.filter((path) => path && isIn(path.last.to, parent.id)).slice(0, 1) : [];
  const [reduction, seen] = [new Reduction(inputs.reduce, { isExact: false }), new Set<string>()];

  for (const before of queue) {
    if (!before || seen.size > NARROWS_AFTER) break;
    for (const last of stepsFrom(before.last.to, inputs, new Map())) {
      if (isIn(last.to, stateId)) return { last, before };
      if (isIn(last.to, parent?.id) && seen.size < seen.add(reduction.keyOf(last.to)).size)
        queue.push({ last, before });
    }
    yield;
  }
  return undefined;
}

/**
 * The fewest events that lead to a state, or if that search grows large, the fewest once inside its parent. It yields
 * after each situation, so that the caller can share out the time.
 */
export function* findPath(start: Moment, stateId: string, inputs: SearchInputs): Generator<void, PathStep[]> {
  if (isIn(start, stateId)) return [];
  const { status } = start.snapshot;
  if (status !== 'active') throw new Error(`The actor takes no more events: its status is "${status}".`);

  const reduction = new Reduction(inputs.reduce, { isExact: false });
  const seen = new Set([reduction.keyOf(start)]);
  const queue: Path[] = [undefined];
  const throws = new Map<string, unknown>();
  let size = 0;
  let hasNarrowed = false;

  for (const before of queue) {
    for (const last of stepsFrom(before?.last.to ?? start, inputs, throws)) {
      if (isIn(last.to, stateId)) return stepsOf({ last, before });
      const key = reduction.keyOf(last.to);
      if (seen.size === seen.add(key).size) continue;
      queue.push({ last, before });
      size += key.length;
    }
    if (seen.size > NARROWS_AFTER && !hasNarrowed) {
      hasNarrowed = true;
      const path = yield* findWithinParent(queue, stateId, inputs);
      if (path) return stepsOf(path);
    }
    if (seen.size > MOST_SITUATIONS || Math.max(size, reduction.prints.size) > MOST_CONTENT) {
      throw new Error(`The search stopped after ${seen.size} situations. The option "reduce" lets it see further.`);
    }
    yield;
  }

  const [advice = ''] = [...throws].map(adviceOn);
  throw new Error(
    `No events lead there from here, with the samples' payloads and the listed delays ending in their order.${advice}`,
  );
}
