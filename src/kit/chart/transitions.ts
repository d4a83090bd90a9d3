import type { AnyStateNode, AnyTransitionDefinition } from 'xstate';

/** The type of the event that leads to a state which has a `route`. */
export const ROUTE = 'xstate.route';

/** A state's transitions for one event, in the order that their guards are tried. */
export interface Choice {
  readonly source: AnyStateNode;
  /** The event's type or a wildcard, and empty for `always`. */
  readonly descriptor: string;
  readonly transitions: readonly AnyTransitionDefinition[];
}

export function choicesOf(source: AnyStateNode): Choice[] {
  const lists: [string, AnyTransitionDefinition[]][] = [...source.transitions, ['', source.always ?? []]];
  return lists.flatMap(([descriptor, transitions]) =>
    transitions.length > 0 ? { source, descriptor, transitions } : [],
  );
}

/** Its place among the transitions of its choice. */
export function rankOf(transition: AnyTransitionDefinition): number {
  const { source, eventType } = transition;
  return (eventType === '' ? source.always : source.transitions.get(eventType))?.indexOf(transition) ?? -1;
}

export function isWildcard(descriptor: string): boolean {
  return descriptor === '*' || descriptor.endsWith('.*');
}

export function matchesDescriptor(eventType: string, descriptor: string): boolean {
  return isWildcard(descriptor) ? `${eventType}.`.startsWith(descriptor.slice(0, -1)) : eventType === descriptor;
}
