import type { AnyEventObject } from 'xstate';
import { isEvent, isRecord, isStrings } from '../../chart/shapes.ts';
import type { Diagram, DiagramState } from '../diagram/diagram.ts';
import type { Commands, View } from '../view.ts';

// `@xstate/inspect` speaks of XState 4 machines, states and events. These are enough of each for any
// viewer of its protocol, and carry what our own viewer needs in fields that the others pass over.

/** The inspected actor's. */
export const SESSION = 'finite-front';

/** The parts of a view that are long, and are sent only when they have changed. */
export interface Lists {
  readonly entries: View['log']['entries'];
  readonly messages: View['messages'];
}

/** A view without its lists and its diagram. That is in the `meta` of the machine of this session. */
export type SentView = Omit<View, 'diagram' | 'messages' | 'log'> & {
  readonly session: string;
  readonly log: Omit<View['log'], 'entries'>;
};

type Remote = Omit<Commands, 'predict'>;
export type Command = { [Name in keyof Remote]: { name: Name; args: Parameters<Remote[Name]> } }[keyof Remote];

/** An event as XState 4 wraps it. */
export interface Envelope {
  readonly $$type: 'scxml';
  readonly type: 'external';
  readonly name: string;
  readonly data: AnyEventObject;
  readonly origin: string;
  /** Outward, from the inspected actor's session. */
  readonly view?: SentView;
  readonly lists?: Partial<Lists>;
  /** Inward: what to do in place of sending the event. */
  readonly command?: Command;
}

const isText = (value: unknown): boolean => typeof value === 'string';
const ARGUMENTS: Readonly<Record<keyof Remote, readonly ((value: unknown) => boolean)[]>> = {
  send: [isEvent],
  sendOffer: [isText, isText],
  fire: [isText],
  goTo: [isText],
  pick: [isStrings],
  step: [(direction) => direction === 'back' || direction === 'forward'],
  travelTo: [Number.isInteger],
  leaveThePast: [],
};

export function isCommand(value: unknown): value is Command {
  const { name, args } = isRecord(value) ? value : {};
  const [, checks] = Object.entries(ARGUMENTS).find(([known]) => known === name) ?? [];
  return Array.isArray(args) && checks?.length === args.length && checks.every((check, index) => check(args[index]));
}

export function envelopeOf(event: AnyEventObject, extras: Pick<Envelope, 'view' | 'lists' | 'command'> = {}): Envelope {
  return { $$type: 'scxml', type: 'external', name: event.type, data: event, origin: SESSION, ...extras };
}

function actionsNamed(names: readonly string[]): object[] {
  return names.map((type) => ({ type }));
}

function nodeOf(state: DiagramState, diagram: Diagram): object {
  const { id, key, type, isDeepHistory, children, entry, exit, tags, description } = state;
  const arrows = diagram.arrows.filter(({ source }) => source === id);
  const on = [...new Set(arrows.map(({ descriptor }) => descriptor))].map((event) => [
    event,
    arrows
      .filter(({ descriptor }) => descriptor === event)
      .map(({ targets, condition, actions }) => ({
        actions: actionsNamed(actions),
        target: targets.length > 0 ? targets.map((target) => `#${target}`) : undefined,
        cond: condition === undefined || condition === 'otherwise' ? undefined : { type: condition, name: condition },
      })),
  ]);

  return {
    id,
    key,
    type,
    tags,
    description,
    entry: actionsNamed(entry),
    exit: actionsNamed(exit),
    initial: children.find(({ isInitial }) => isInitial)?.key,
    history: type === 'history' && (isDeepHistory ? 'deep' : 'shallow'),
    states: Object.fromEntries(children.map((child) => [child.key, nodeOf(child, diagram)])),
    on: Object.fromEntries(on),
  };
}

export function definitionOf(diagram: Diagram | undefined): object {
  return {
    ...(diagram ? nodeOf(diagram.root, diagram) : { id: 'actor' }),
    predictableActionArguments: true,
    meta: { diagram },
  };
}

/** A window's `addEventListener` that passes on only the messages of one other window. */
export function hearingOnly(
  isTrusted: (message: MessageEvent) => boolean,
  options: AddEventListenerOptions = {},
): (type: string, listener: (message: MessageEvent) => void) => void {
  const listen = window.addEventListener.bind(window);
  return (type, listener) => {
    if (type === 'message') listen(type, (message) => isTrusted(message) && listener(message), options);
  };
}
