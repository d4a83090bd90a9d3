import type { AnyActorRef, AnyEventObject, AnyStateMachine, EventFromLogic, SnapshotFrom } from 'xstate';
import type { StatePath } from '../chart/state-path.ts';
import type { Samples } from '../simulation/samples.ts';

export interface InspectorOptions<TMachine extends AnyStateMachine = AnyStateMachine> {
  /** The element that holds the game. While the inspector is open, it is shrunk to make room. */
  readonly beside?: HTMLElement;
  /** The states that the chart shows collapsed at first. */
  readonly collapsed?: readonly StatePath<TMachine>[];
  /** The states that a typical run passes, in order. The chart leads a bold line through them. */
  readonly mainFlow?: readonly StatePath<TMachine>[];
  /** The payloads to offer for each type of event, and to try on the way to a state. */
  readonly samples?: Partial<Samples<TMachine>>;
  /** Picks from a snapshot what guards depend on. That lets the search for a state see further. */
  readonly reduce?: (snapshot: SnapshotFrom<TMachine>) => unknown;
  /** The events that the log calls scripted. Others that come from outside the machine are input. */
  readonly scripted?: readonly EventFromLogic<TMachine>['type'][];
  /** Events that come too often to be worth logging, such as one on every frame. */
  readonly ignored?: readonly EventFromLogic<TMachine>['type'][];
  /** Further actors to list, which are not children of the inspected one. It is asked often. */
  readonly others?: () => readonly AnyActorRef[];
  /** For one of the `others` whose delays you time yourself: the one that is pending, with the event that ends it. */
  readonly delayOf?: (actor: AnyActorRef) => { event: AnyEventObject; ms: number; msLeft: number } | undefined;
  /** Switches of your own for the toolbar, by label. Each is told when it changes. It starts off, and `destroy` turns it off. */
  readonly switches?: Readonly<Record<string, (isOn: boolean) => void>>;
  /** Called once, just before the inspector first changes the machine or its clock. Stop saving here. */
  readonly onControl?: () => void;
  /** The address of a page that calls `mountViewer()`. Without it there is no "Pop out" button. */
  readonly viewerUrl?: string;
}

export interface Inspector {
  /** Set it to show or hide the inspector. Hidden, it goes on logging, and ends any freeze of its own. */
  isOpen: boolean;
  /** Shows the chart of an actor that is listed under "Actors". */
  show(actor: AnyActorRef): void;
  /** Removes it, closes its pop-out, and leaves the actor running. */
  destroy(): void;
}
