import type { AnyEventObject, AnyMachineSnapshot } from 'xstate';
import { eventOf } from '../chart/family.ts';
import { childBehind } from '../chart/names.ts';
import { isRecord } from '../chart/shapes.ts';
import { activeStates } from '../chart/state-path.ts';
import { isWildcard, matchesDescriptor, ROUTE } from '../chart/transitions.ts';
import type { Branches } from './branches.ts';
import { sampleAt } from './same-event.ts';
import type { Cause, Moment } from './simulator.ts';

interface Options {
  readonly samples?: object;
  /** Keeps wildcards to the events that the chart or the samples name. */
  readonly isNamedOnly?: boolean;
  readonly allows?: (step: Cause & { readonly from: AnyMachineSnapshot }) => boolean;
}

const CHILD_ERROR = new Error('The child actor failed.');

/** XState raises these itself, or never takes a transition for them. */
function isInternal(descriptor: string): boolean {
  return descriptor === '' || /^xstate\.(after\.|done\.state\.|init$|stop$)/.test(descriptor);
}

/** An event that only a wildcard takes: `mouse.other` for `mouse.*`. */
function otherEventFor(wildcard: string): string {
  return `${wildcard === '*' ? 'xstate.' : wildcard.slice(0, -1)}other`;
}

/** Their ids. A child that is missing from `setup` never starts. */
export function runningChildrenOf({ snapshot: { status, children }, finished }: Moment): string[] {
  return status === 'active' ? Object.keys(children).filter((id) => children[id] && !finished.includes(id)) : [];
}

/** Works out what can happen to a machine next. */
export class Causes {
  readonly #descriptors: readonly string[];
  readonly #samples: ReadonlyMap<string, unknown>;
  readonly #allows: Options['allows'];
  /** The event types to try for each descriptor. */
  readonly #types: ReadonlyMap<string, readonly string[]>;
  /** Those that the chart or the samples name. */
  readonly #named: ReadonlySet<string>;
  readonly #routes: readonly object[];

  constructor(branches: Branches, { samples = {}, isNamedOnly, allows }: Options) {
    const descriptors = new Set(branches.all.map(({ choice }) => choice.descriptor));
    this.#descriptors = [...descriptors].filter((descriptor) => !isInternal(descriptor));
    this.#samples = new Map(Object.entries(samples).filter(([, payloads]) => payloads !== undefined));
    this.#allows = allows;
    this.#routes = branches.all.flatMap(({ choice, transition }) =>
      choice.descriptor === ROUTE ? (transition?.target ?? []).map(({ id }) => ({ to: `#${id}` })) : [],
    );

    const named = [...new Set([...this.#descriptors, ...this.#samples.keys()])].filter((type) => !isWildcard(type));
    this.#named = new Set(named);

    // A wildcard stands for every named event, and for one other unless the samples have given it one.
    const typesFor = (descriptor: string): string[] => {
      if (!isWildcard(descriptor)) return [descriptor];
      const types = named.filter((type) => matchesDescriptor(type, descriptor));
      const isTold = isNamedOnly || this.#samples.has(descriptor) || types.some((type) => !descriptors.has(type));
      return isTold || descriptor.startsWith('xstate.') ? types : [...types, otherEventFor(descriptor)];
    };
    this.#types = new Map(this.#descriptors.map((descriptor) => [descriptor, typesFor(descriptor)]));

    // An empty list is how the compiler is told of a declared event that nothing handles.
    const used = [...this.#samples].filter(([, payloads]) => !Array.isArray(payloads) || payloads.length > 0);
    this.checkTypes(
      used.map(([type]) => type),
      'The samples',
    );
  }

  checkTypes(types: readonly string[], place: string): void {
    const isHandled = (type: string): boolean => this.#descriptors.some((other) => matchesDescriptor(type, other));
    const stray = types.find((type) => isWildcard(type) || !isHandled(type));
    if (stray === undefined) return;

    const valid = this.#descriptors.join(', ');
    throw new Error(`${place} name "${stray}", which is no event that the machine takes. It takes: ${valid}.`);
  }

  /** Whether it is tried only because a wildcard would take it. */
  isUnnamed(type: string): boolean {
    return !this.#named.has(type);
  }

  isMadeUp(type: string): boolean {
    return this.isUnnamed(type) && childBehind(type) === undefined;
  }

  hasSamples(type: string): boolean {
    return this.#samples.has(type) || type === ROUTE;
  }

  /** The types of event that an active state has a transition for. */
  typesAt(moment: Moment): string[] {
    const { snapshot, finished } = moment;
    if (snapshot.status !== 'active') return [];

    const descriptors = activeStates(snapshot).flatMap((node) => [...node.transitions.keys()]);
    const wildcards = descriptors.filter((descriptor) => isWildcard(descriptor) && !this.#samples.has(descriptor));
    const fromChildren = runningChildrenOf(moment)
      .flatMap((id) => [`xstate.done.actor.${id}`, `xstate.error.actor.${id}`])
      .filter((type) => wildcards.some((wildcard) => matchesDescriptor(type, wildcard)));

    const types = new Set([...descriptors.flatMap((descriptor) => this.#types.get(descriptor) ?? []), ...fromChildren]);
    return [...types].filter((type) => {
      const child = childBehind(type);
      return child === undefined || (child in snapshot.children && !finished.includes(child));
    });
  }

  /** Each of those events, the end of a child that a later state would wait for, and the end of the soonest delay. */
  at(moment: Moment): Cause[] {
    const { snapshot, timers } = moment;
    const ends = runningChildrenOf(moment).map((id) => `xstate.done.actor.${id}`);
    const possible = [...new Set([...this.typesAt(moment), ...ends.filter((type) => this.#isAwaited(type))])];

    const causes: Cause[] = [
      ...possible.flatMap((type) => this.eventsOf(type, snapshot)).map((event) => ({ event, wait: undefined })),
      ...timers.slice(0, 1).map(({ event, msLeft }) => ({ event, wait: msLeft })),
    ];
    return causes.filter(({ event, wait }) => !this.#allows || this.#allows({ event, wait, from: snapshot }));
  }

  eventsOf(type: string, snapshot: AnyMachineSnapshot): AnyEventObject[] {
    if (typeof this.#samples.get(type) !== 'function') return this.#makeEvents(type, snapshot);
    return sampleAt(snapshot, (at) => this.#makeEvents(type, at));
  }

  #makeEvents(type: string, snapshot: AnyMachineSnapshot): AnyEventObject[] {
    const sample = this.#samples.get(type) ?? this.#defaultsOf(type, snapshot);
    const payloads: unknown = typeof sample === 'function' ? sample(snapshot) : sample;
    if (!Array.isArray(payloads) || !payloads.every(isRecord)) {
      throw new TypeError(`The samples of "${type}" must be a list of payloads, such as [{ points: 1 }].`);
    }

    return payloads.map((payload) => eventOf(type, payload));
  }

  #isAwaited(type: string): boolean {
    return this.#descriptors.some(
      (descriptor) => matchesDescriptor(type, descriptor) && !(isWildcard(descriptor) && this.#samples.has(descriptor)),
    );
  }

  /** What XState itself would put into the event, as far as that can be known. */
  #defaultsOf(type: string, { children }: AnyMachineSnapshot): readonly object[] {
    if (type === ROUTE) return this.#routes;
    if (type.startsWith('xstate.error.actor.')) return [{ error: CHILD_ERROR }];
    return [type.startsWith('xstate.snapshot.') ? { snapshot: children[childBehind(type) ?? '']?.getSnapshot() } : {}];
  }
}
