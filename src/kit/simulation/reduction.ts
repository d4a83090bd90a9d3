import type { AnyMachineSnapshot } from 'xstate';
import { evaluateGuard } from 'xstate/guards';
import type { Branch } from './branches.ts';
import { Fingerprints } from './fingerprints.ts';
import type { Cause, Moment } from './simulator.ts';

/** Stands for a read of the whole context, which says nothing about which fields matter. */
const EVERY_FIELD = Symbol('every field');

function noting(snapshot: AnyMachineSnapshot, reads: Set<PropertyKey>): AnyMachineSnapshot {
  const context: object = new Proxy(snapshot.context, {
    get: (target, field) => reads.add(field) && target[field],
    ownKeys: (target) => reads.add(EVERY_FIELD) && Reflect.ownKeys(target),
  });
  return { ...snapshot, context };
}

/** Decides which moments count as the same situation, and notices when that hides something from a guard. */
export class Reduction {
  readonly prints: Fingerprints;
  readonly #reduce: ((snapshot: AnyMachineSnapshot) => unknown) | undefined;
  readonly #kept = new Set<PropertyKey>();
  /** Fields that differed between two moments that were taken for one. */
  readonly #blurred = new Set<string>();

  constructor(reduce: ((snapshot: AnyMachineSnapshot) => unknown) | undefined, prints = new Fingerprints()) {
    this.prints = prints;
    this.#reduce = reduce;
  }

  contextOf(snapshot: AnyMachineSnapshot): unknown {
    return this.#reduce ? this.#reduce(noting(snapshot, this.#kept)) : snapshot.context;
  }

  keyOf({ snapshot, timers, finished }: Moment): string {
    const ids = (nodes: readonly { id: string }[]): string[] => nodes.map(({ id }) => id).sort();
    const history = Object.entries(snapshot.historyValue).map(([id, nodes]) => [id, ids(nodes)]);
    const children = Object.keys(snapshot.children).sort();
    // The value as it is: the order of its regions decides which of two rival transitions wins.
    const shape = JSON.stringify([
      snapshot.status,
      snapshot.value,
      ids(snapshot._nodes),
      history.sort(),
      children,
      finished,
    ]);

    return this.prints.of([shape, timers, this.contextOf(snapshot)]);
  }

  noteMerged({ snapshot: { context: kept } }: Moment, { snapshot: { context: merged } }: Moment): void {
    if (!this.#reduce || kept === merged) return;

    for (const field of new Set([...Object.keys(kept), ...Object.keys(merged)])) {
      if (this.#kept.has(field) || this.#blurred.has(field) || kept[field] === merged[field]) continue;
      if (this.prints.of(kept[field]) !== this.prints.of(merged[field])) this.#blurred.add(field);
    }
  }

  /** A field that the guards of a branch read, and that `reduce` has blurred without ever looking at it. */
  hiddenFrom({ choice, transition }: Branch, snapshot: AnyMachineSnapshot, { event }: Cause): string | undefined {
    const hidden = [...this.#blurred].filter((field) => !this.#kept.has(field));
    const tried = transition
      ? choice.transitions.slice(0, choice.transitions.indexOf(transition) + 1)
      : choice.transitions;
    if (hidden.length === 0 || !tried.some(({ guard }) => guard)) return undefined;

    const reads = new Set<PropertyKey>();
    const watched = noting(snapshot, reads);
    try {
      for (const { guard } of tried) if (guard) evaluateGuard(guard, watched.context, event, watched);
    } catch {
      // The guard belongs to a later microstep, and was not written for this event. Its reads so far count.
    }
    return reads.has(EVERY_FIELD) ? undefined : hidden.find((field) => reads.has(field));
  }
}
