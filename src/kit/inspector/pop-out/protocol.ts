import type { AnyEventObject } from 'xstate';
import type { Diagram, DiagramState } from '../diagram/diagram.ts';
import type { View } from '../view.ts';

// `@xstate/inspect` speaks of XState 4 machines, states and events. These are enough of each for any
// viewer of its protocol, and carry what our own viewer needs in fields that the others pass over.

export const SESSION = 'finite-front';

/** An event as XState 4 wraps it. */
export interface Envelope {
  readonly $$type: 'scxml';
  readonly type: 'external';
  readonly name: string;
  readonly data: AnyEventObject;
  readonly origin: string;
  /** Outward: all but the diagram, which is in the machine's `meta`. */
  readonly view?: Omit<View, 'diagram'>;
  /** Inward: the key of a delay to fire, in place of sending the event. */
  readonly fire?: string;
}

export function envelopeOf(event: AnyEventObject, extras: Pick<Envelope, 'view' | 'fire'> = {}): Envelope {
  return { $$type: 'scxml', type: 'external', name: event.type, data: event, origin: SESSION, ...extras };
}

function nodeOf({ id, key, type, isDeepHistory, children }: DiagramState, diagram: Diagram): object {
  const arrows = diagram.arrows.filter(({ source }) => source === id);
  const on = [...new Set(arrows.map(({ descriptor }) => descriptor))].map((event) => [
    event,
    arrows
      .filter(({ descriptor }) => descriptor === event)
      .map(({ targets, condition }) => ({
        target: targets.length > 0 ? targets.map((target) => `#${target}`) : undefined,
        cond: condition === undefined || condition === 'otherwise' ? undefined : { type: condition, name: condition },
      })),
  ]);

  return {
    id,
    key,
    type,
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
