import type { AnyActorRef, AnyEventObject } from 'xstate';
import { lineageOf } from '../../../chart/family.ts';
import { childBehind } from '../../../chart/names.ts';
import { activeStates } from '../../../chart/state-path.ts';
import { isInnermost } from '../../../chart/tree.ts';
import { parentOf } from '../../../chart/xstate-internals.ts';
import { cut, describe } from '../../values/describe.ts';
import type { HandledEvent } from '../actors/actor-listener.ts';
import { type Inspected, machineSnapshotOf } from '../actors/inspected.ts';
import { nameOfActor, nameOfEvent } from '../actors/names.ts';

export const MOST_MESSAGES = 1000;

/** What a promise or an observable tells itself. Its parent is told next, and that is shown. */
const INTERNAL = /^xstate\.(promise|observable)\./;
const NAMES: ReadonlyMap<string, string> = new Map([
  ['xstate.init', 'start'],
  ['xstate.stop', 'stop'],
]);

/** An actor. One that is invoked again, or restored, keeps its key. */
export interface Party {
  readonly key: string;
  readonly name: string;
}

/** An event on its way from one actor to another. */
export interface Message {
  readonly serial: number;
  /** In milliseconds, as the log counts time. */
  readonly at: number;
  /** None, if it came from outside the system. */
  readonly from: Party | undefined;
  readonly to: Party;
  readonly name: string;
  readonly payload: string;
  /** The state that it led to, or why it led nowhere. */
  readonly result: string;
  readonly isRefused: boolean;
}

/** The keys of its innermost active states, or of those among them that it has just entered. */
function innermostOf(actor: AnyActorRef, entered: readonly string[] | undefined): string {
  const snapshot = machineSnapshotOf(actor);
  const innermost = (snapshot ? activeStates(snapshot) : []).filter(isInnermost);
  return cut(innermost.flatMap(({ id, key }) => (!entered || entered.includes(id) ? key : [])).join(' + '));
}

/** The latest events between all the actors. */
export class MessageLog {
  readonly #inspected: Inspected;
  readonly #underWay = new WeakMap<AnyEventObject, { serial: number; target: AnyActorRef }[]>();
  #messages: readonly Message[] = [];
  #serial = 0;

  constructor(inspected: Inspected) {
    this.#inspected = inspected;
  }

  get messages(): readonly Message[] {
    return this.#messages;
  }

  add(at: number, source: AnyActorRef | undefined, target: AnyActorRef, event: AnyEventObject): void {
    const { type, actorId: _, ...fields } = event;
    if (INTERNAL.test(type)) return;

    const serial = this.#serial++;
    const message: Message = {
      serial,
      at,
      from: source && this.#partyOf(source),
      to: this.#partyOf(target),
      name: NAMES.get(type) ?? nameOfEvent(target, event),
      payload: Object.values(fields).some((value) => value !== undefined) ? describe(fields) : '',
      result: '',
      isRefused: false,
    };
    this.#underWay.set(event, [...(this.#underWay.get(event) ?? []), { serial, target }]);
    this.#messages = [...this.#messages.slice(1 - MOST_MESSAGES), message];
  }

  conclude(at: number, { actor, event, verdict, entered }: HandledEvent): void {
    // XState does not send this one to a child, but hands it over.
    const parent = parentOf(actor);
    if (event.type === 'xstate.stop' && parent) this.add(at, parent, actor, event);

    const underWay = this.#underWay.get(event) ?? [];
    const sent = underWay.find(({ target }) => target === actor);
    this.#underWay.set(
      event,
      underWay.filter((other) => other !== sent),
    );
    const index = this.#messages.findLastIndex(({ serial }) => serial === sent?.serial);
    const message = this.#messages[index];
    if (!message || event.type === 'xstate.stop') return;

    // Most parents have no use for the news that a child has ended.
    const isRefused = verdict.outcome !== 'taken' && !(verdict.outcome === 'unhandled' && childBehind(event.type));
    const result = isRefused ? verdict.outcome : innermostOf(actor, event.type === 'xstate.init' ? undefined : entered);
    this.#messages = this.#messages.with(index, { ...message, result, isRefused });
  }

  forgetAfter(at: number): void {
    if ((this.#messages.at(-1)?.at ?? at) > at) this.#messages = this.#messages.filter((message) => message.at <= at);
  }

  #partyOf(actor: AnyActorRef): Party {
    const [root, ...below] = lineageOf(actor);
    const top = root.system === this.#inspected.actor.system ? '' : root.id;
    return { key: JSON.stringify([top, ...below.map(({ id }) => id)]), name: nameOfActor(actor) };
  }
}
