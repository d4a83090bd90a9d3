import type { AnyActorRef, AnyEventObject } from 'xstate';
import { isObject } from '../../chart/shapes.ts';
import type { Diagram } from '../diagram/diagram.ts';
import { machineSnapshotOf } from '../live/actors/inspected.ts';
import { nameOfActor } from '../live/actors/names.ts';
import type { Inspection } from '../live/inspection.ts';
import { plainCopy } from '../values/plain-copy.ts';
import type { View } from '../view.ts';
import { definitionOf, type Envelope, envelopeOf, isCommand, type Lists, SESSION } from './protocol.ts';

export function sessionOf(address: readonly string[]): string {
  return address.length === 0 ? SESSION : `${SESSION} ${JSON.stringify(address)}`;
}

/** What `@xstate/inspect` takes for an XState 4 service, over whichever actor is at one address. */
export class Facade {
  readonly sessionId: string;
  readonly parent: { readonly sessionId: string } | undefined;
  readonly id: string;
  readonly diagram: Diagram | undefined;
  readonly machine: { readonly definition: object };
  readonly #inspection: Inspection;
  readonly #onStop: (() => void)[] = [];
  #actor: AnyActorRef;
  #listener: ((state: object) => void) | undefined;
  #published: { snapshot?: unknown } & Partial<Lists> = {};

  constructor(inspection: Inspection, actor: AnyActorRef, address: readonly string[], parent: Facade | undefined) {
    this.#inspection = inspection;
    this.#actor = actor;
    this.sessionId = sessionOf(address);
    this.parent = parent;
    this.id = nameOfActor(actor);
    this.diagram = inspection.diagramOf(actor);
    this.machine = { definition: definitionOf(this.diagram) };
  }

  /** All of it, for a viewer that has just called in. */
  get state(): object {
    this.#published = {};
    return this.#news();
  }

  send({ data, command }: { data: AnyEventObject; command?: unknown }): void {
    if (command === undefined) this.#inspection.send(data, this.#actor);
    else if (isCommand(command)) Reflect.apply(this.#inspection[command.name], this.#inspection, command.args);
  }

  subscribe(listener: (state: object) => void): void {
    this.#listener = listener;
  }

  onStop(listener: () => void): void {
    this.#onStop.push(listener);
  }

  publish(actor: AnyActorRef): void {
    this.#actor = actor;
    if (this.sessionId === SESSION || actor.getSnapshot() !== this.#published.snapshot) this.#listener?.(this.#news());
  }

  stop(): void {
    for (const listener of this.#onStop.splice(0)) listener();
  }

  #news(): object {
    const view = this.sessionId === SESSION ? this.#inspection.view() : undefined;
    const event = (view && this.#inspection.eventLog.current?.event) ?? { type: 'xstate.init' };
    const _event = envelopeOf(event, view && this.#extrasOf(view));
    const snapshot = this.#actor.getSnapshot();

    this.#published = { snapshot, entries: view?.log.entries, messages: view?.messages };
    return { value: machineSnapshotOf(this.#actor)?.value ?? {}, context: plainCopy(snapshot.context), event, _event };
  }

  #extrasOf({ diagram: _, messages, log: { entries, ...log }, data, ...view }: View): Pick<Envelope, 'view' | 'lists'> {
    const session = sessionOf(view.actors.find(({ isShown }) => isShown)?.address ?? []);
    const isNew = { entries: entries !== this.#published.entries, messages: messages !== this.#published.messages };
    const copy = plainCopy(data);
    return {
      view: { ...view, session, log, data: isObject(copy) ? copy : { context: copy } },
      lists: {
        ...(isNew.entries && { entries: entries.map((entry) => ({ ...entry, capture: undefined, copy: undefined })) }),
        ...(isNew.messages && { messages }),
      },
    };
  }
}
