import type { AnyEventObject } from 'xstate';
import type { Diagram } from './diagram/diagram.ts';
import type { Offer } from './live/stepping/predictor.ts';
import type { Verdict } from './live/verdict.ts';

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

/** One actor as the dock and the pop-out both show it. It is plain data, so it can cross between windows. */
export interface View {
  readonly name: string;
  /** The innermost active states, and the actor's status if it is not active. */
  readonly state: string;
  readonly diagram: Diagram | undefined;
  /** The ids of states. */
  readonly active: readonly string[];
  /** The ids of arrows. */
  readonly last: readonly string[];
  readonly covered: readonly string[];
  readonly offers: readonly Offer[];
  readonly delays: readonly DelayView[];
  readonly notice: Notice | undefined;
}

/** What both windows can ask for. The answer comes as the next view's notice. */
export interface Commands {
  send(event: AnyEventObject): void;
  fire(key: string): void;
  /** Only where the machine itself is at hand. */
  predict?(event: AnyEventObject): Verdict | undefined;
}
