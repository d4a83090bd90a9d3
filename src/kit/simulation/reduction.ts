import type { AnyActorRef, AnyMachineSnapshot, AnyStateNode } from 'xstate';
import { isNameless } from '../chart/family.ts';
import { mayBeRead } from '../chart/history-readers.ts';
import { childBehind } from '../chart/names.ts';
import { activeStates } from '../chart/state-path.ts';
import { configurationOf } from '../chart/xstate-internals.ts';
import { Fingerprints, kindOfChild } from './fingerprints.ts';
import { EVERY_FIELD, notingContext } from './reads.ts';
import type { Moment } from './simulator.ts';

/** A kind of child that is spawned under more ids than this is taken to get a new one every time. */
const MOST_IDS = 8;

function mayLeaveByItself(state: AnyStateNode | undefined): boolean {
  return state !== undefined && (state.always !== undefined || mayLeaveByItself(state.parent));
}

/** The states, and the history that could still be read. */
function shapeOf(snapshot: AnyMachineSnapshot): string {
  const { nodes, history } = configurationOf(snapshot);
  const ids = (states: readonly AnyStateNode[]): string[] => states.map(({ id }) => id);
  const innermost = nodes.filter(({ type }) => type === 'atomic' || type === 'final');
  const remembered = Object.entries(history)
    .filter(([id]) => mayBeRead(snapshot.machine.getStateNodeById(id), nodes))
    .map(([id, states]) => [id, ids(states).sort()]);

  // The order of the regions decides which of two rival transitions wins: in the value for events, and here for `always`.
  return JSON.stringify([
    snapshot.status,
    snapshot.value,
    ids(nodes).sort(),
    ids(innermost.filter(mayLeaveByItself)),
    remembered.sort(),
  ]);
}

/** Decides which moments count as the same situation, and notices when that hides something from a guard. */
export class Reduction {
  readonly prints = new Fingerprints();
  /** The kinds of child that `reduce` alone tells apart, because their ids have no end. */
  readonly endlessChildren = new Set<string>();
  readonly #reduce: ((snapshot: AnyMachineSnapshot) => unknown) | undefined;
  readonly #isExact: boolean;
  readonly #kept = new Set<PropertyKey>();
  readonly #blurred = new Set<string>();
  readonly #idsOfKind = new Map<string, Set<string>>();

  /** If it `isExact`, a whole context also differs by which of its objects are one and the same. */
  constructor(reduce: ((snapshot: AnyMachineSnapshot) => unknown) | undefined, { isExact = true } = {}) {
    this.#reduce = reduce;
    this.#isExact = isExact;
  }

  get reduces(): boolean {
    return this.#reduce !== undefined;
  }

  /** Fields that differed between two moments that were taken for one. */
  get blurred(): string[] {
    return [...this.#blurred];
  }

  contextOf(snapshot: AnyMachineSnapshot): unknown {
    return this.#reduce ? notingContext(snapshot, this.#kept, this.#reduce) : snapshot.context;
  }

  /** The same for moments that differ only in their delays and children. */
  stateKeyOf(snapshot: AnyMachineSnapshot): string {
    this.prints.noteChildren(snapshot.children);
    return this.prints.of(shapeOf(snapshot)) + this.prints.of(this.contextOf(snapshot));
  }

  keyOf(moment: Moment): string {
    const { snapshot, timers } = moment;
    const delays = timers.map(({ id, event, msLeft, canBeCancelled }) =>
      [id, event, msLeft, canBeCancelled].map((part) => this.prints.of(part)),
    );
    const rest = `${delays} ${JSON.stringify(this.childrenOf(moment))} ${this.prints.of(snapshot.output)}`;
    const key = `${this.stateKeyOf(snapshot)} ${rest}`;
    if (this.#reduce || !this.#isExact) return key;

    const ids = Object.keys(snapshot.children);
    const isNamed = (id: string): boolean => !snapshot.children[id] || !isNameless(snapshot.children[id]);
    const children = [...ids.filter(isNamed).sort(), ...ids.filter((id) => !isNamed(id))].map((id) => [
      id,
      snapshot.children[id],
    ]);
    return `${key} ${this.prints.sharingIn([children, snapshot.context, timers.map(({ event }) => ({ ...event }))])}`;
  }

  /** Each by its id, or by its kind if it has no name. */
  childrenOf({ snapshot, finished }: Moment): string[] {
    const named: string[] = [];
    const nameless: string[] = [];

    for (const [id, child] of Object.entries<AnyActorRef | undefined>(snapshot.children)) {
      const mark = finished.includes(id) ? ' (finished)' : '';
      if (child && isNameless(child) && !this.#reduce) nameless.push(kindOfChild(child) + mark);
      else if (!child || !this.#isEndless(child, snapshot))
        named.push((child && isNameless(child) ? kindOfChild(child) : id) + mark);
    }
    return [...new Set(named.sort()), ...nameless];
  }

  noteMerged({ snapshot: { context: kept } }: Moment, { snapshot: { context: merged } }: Moment): void {
    if (!this.#reduce || kept === merged) return;

    for (const field of new Set([...Object.keys(kept), ...Object.keys(merged)])) {
      if (this.#blurred.has(field) || kept[field] === merged[field]) continue;
      if (this.prints.of(kept[field]) !== this.prints.of(merged[field])) this.#blurred.add(field);
    }
  }

  /** Those of some fields that `reduce` has looked at. */
  keptAmong(fields: readonly string[]): string[] {
    return fields.filter((field) => this.#kept.has(field));
  }

  /** One of these fields that `reduce` has blurred without ever looking at it. */
  hiddenAmong(reads: ReadonlySet<PropertyKey>): string | undefined {
    return reads.has(EVERY_FIELD)
      ? undefined
      : this.blurred.find((field) => reads.has(field) && !this.#kept.has(field));
  }

  #isEndless(child: AnyActorRef, snapshot: AnyMachineSnapshot): boolean {
    const isInvoked = (): boolean =>
      activeStates(snapshot).some(({ invoke }) => invoke.some(({ id }) => id === child.id));
    if (!this.#reduce || isNameless(child) || isInvoked()) return false;

    const kind = kindOfChild(child);
    const ids = this.#idsOfKind.get(kind) ?? new Set();
    if (ids.size <= MOST_IDS) this.#idsOfKind.set(kind, ids.add(child.id));
    if (ids.size > MOST_IDS) this.endlessChildren.add(kind);
    return ids.size > MOST_IDS && !snapshot.machine.events.some((type) => childBehind(type) === child.id);
  }
}

export function differingFields(
  { snapshot: some }: Moment,
  { snapshot: other }: Moment,
  { prints }: Reduction,
): string[] {
  const fields = Object.keys({ ...some.context, ...other.context });
  return fields.filter((field) => prints.of(some.context[field]) !== prints.of(other.context[field]));
}
