import type { AnyEventObject } from 'xstate';
import type { Diagram } from './diagram/diagram.ts';
import type { Entry } from './live/log/event-log.ts';
import type { Message } from './live/log/message-log.ts';
import type { Offer } from './live/stepping/predictor.ts';
import type { Verdict } from './live/verdict.ts';

export const PAST_TAKES_NO_EVENTS = 'Nothing was sent: the past can only be looked at. Press "Back to now".';

export interface Notice {
  /** Counts up, so that the same words twice are two notices. */
  readonly serial: number;
  readonly text: string;
  readonly isProblem: boolean;
}

export interface DelayView {
  readonly key: string;
  readonly name: string;
  readonly type: string;
  /** The actor that it is for, unless that is the one shown. */
  readonly owner: string | undefined;
  /** The ids of the arrows that it would take now. */
  readonly arrows: readonly string[];
  readonly msLeft: number;
  readonly ms: number;
}

interface ActorView {
  readonly address: readonly string[];
  readonly name: string;
  readonly state: string;
  readonly isShown: boolean;
}

export interface LogView {
  readonly entries: readonly Entry[];
  readonly position: number;
  /** The chart's words for the types of XState's own events. */
  readonly names: readonly (readonly [type: string, name: string])[];
  /** Whether each step leads anywhere. Nothing, for an actor that is no machine. */
  readonly steps: Readonly<Record<'back' | 'forward', boolean>> | undefined;
}

/** One actor as the dock and the pop-out both show it. All but `data` and the captures can cross between windows. */
export interface View {
  readonly name: string;
  /** The innermost active states, and the actor's status if it is not active. */
  readonly state: string;
  /** Says what is shown, if that is not the actor as it is. */
  readonly past: string | undefined;
  readonly diagram: Diagram | undefined;
  /** The ids of states. */
  readonly active: readonly string[];
  /** The ids of arrows. */
  readonly last: readonly string[];
  readonly covered: readonly string[];
  readonly offers: readonly Offer[];
  readonly delays: readonly DelayView[];
  readonly notice: Notice | undefined;
  /** The context, beside any output or error. */
  readonly data: object;
  readonly actors: readonly ActorView[];
  readonly log: LogView;
  readonly messages: readonly Message[];
  /** The time that is shown, if there are messages after it. */
  readonly messagesUntil: number | undefined;
}

/** What both windows can ask for. The answer comes as the next view's notice. */
export interface Commands {
  send(event: AnyEventObject): void;
  /** Sends an event that is on offer, with the text of its payload's field. */
  sendOffer(type: string, text: string): void;
  fire(key: string): void;
  goTo(stateId: string): void;
  pick(address: readonly string[]): void;
  step(direction: 'back' | 'forward'): void;
  travelTo(position: number): void;
  leaveThePast(): void;
  /** Only where the machine itself is at hand. */
  predict?(event: AnyEventObject): Verdict | undefined;
}
