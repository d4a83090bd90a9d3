import type { AnyEventObject, AnyMachineSnapshot } from 'xstate';
import { childBehind } from '../chart/names.ts';
import { isRecord } from '../chart/shapes.ts';
import { isWildcard, matchesDescriptor } from '../chart/transitions.ts';
import type { Branches } from './branches.ts';
import type { Cause, Moment } from './simulator.ts';

interface Options {
  readonly samples?: object;
  readonly allows?: (step: Cause & { readonly from: AnyMachineSnapshot }) => boolean;
}

/** XState raises these itself. */
function isInternal(descriptor: string): boolean {
  return descriptor === '' || /^xstate\.(after|done\.state)\./.test(descriptor);
}

/** Works out what can happen to a machine next. */
export class Causes {
  readonly #descriptors: readonly string[];
  readonly #samples: ReadonlyMap<string, unknown>;
  readonly #allows: Options['allows'];
  /** The event types to try for each descriptor. */
  readonly #types: ReadonlyMap<string, readonly string[]>;

  constructor(branches: Branches, { samples = {}, allows }: Options) {
    const descriptors = new Set(branches.all.map(({ choice }) => choice.descriptor));
    this.#descriptors = [...descriptors].filter((descriptor) => !isInternal(descriptor));
    this.#samples = new Map(Object.entries(samples).filter(([, payloads]) => payloads !== undefined));
    this.#allows = allows;

    // A wildcard stands for every event that has samples, or a name elsewhere in the chart.
    const named = [...new Set([...this.#descriptors, ...this.#samples.keys()])].filter((type) => !isWildcard(type));
    const typesFor = (descriptor: string): string[] =>
      isWildcard(descriptor) ? named.filter((type) => matchesDescriptor(type, descriptor)) : [descriptor];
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

  /** The types of event that an active state has a transition for. */
  typesAt({ snapshot, finished }: Moment): string[] {
    if (snapshot.status !== 'active') return [];

    const descriptors = snapshot._nodes.flatMap((node) => [...node.transitions.keys()]);
    const types = [...new Set(descriptors.flatMap((descriptor) => this.#types.get(descriptor) ?? []))];
    return types.filter((type) => {
      const child = childBehind(type);
      return child === undefined || (child in snapshot.children && !finished.includes(child));
    });
  }

  /** Each of those events, and the end of the soonest delay. */
  at(moment: Moment): Cause[] {
    const { snapshot, timers } = moment;
    const possible = this.typesAt(moment);

    const causes: Cause[] = [
      ...possible.flatMap((type) => this.eventsOf(type, snapshot)).map((event) => ({ event, wait: undefined })),
      ...timers.slice(0, 1).map(({ event, msLeft }) => ({ event, wait: msLeft })),
    ];
    return causes.filter((cause) => !this.#allows || this.#allows({ ...cause, from: snapshot }));
  }

  eventsOf(type: string, snapshot: AnyMachineSnapshot): AnyEventObject[] {
    const sample = this.#samples.get(type) ?? [{}];
    const payloads: unknown = typeof sample === 'function' ? sample(snapshot) : sample;
    if (!Array.isArray(payloads) || !payloads.every(isRecord)) {
      throw new TypeError(`The samples of "${type}" must be a list of payloads, such as [{ points: 1 }].`);
    }

    const actorId = childBehind(type);
    return payloads.map((payload) => ({ ...(actorId === undefined ? {} : { actorId }), ...payload, type }));
  }
}
