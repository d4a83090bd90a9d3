import type { AnyStateMachine, AnyStateNode, AnyTransitionDefinition } from 'xstate';
import { isMadeUpId, nameOfCondition, nameOfSource, nameOfTransition, nameOfTrigger } from '../../chart/names.ts';
import { StateIndex } from '../../chart/state-path.ts';
import { choicesOf, rankOf } from '../../chart/transitions.ts';

export interface DiagramState {
  readonly id: string;
  readonly key: string;
  readonly path: string;
  readonly type: AnyStateNode['type'];
  readonly isInitial: boolean;
  readonly isDeepHistory: boolean;
  /** The names of the actors that it invokes. */
  readonly invokes: readonly string[];
  readonly children: readonly DiagramState[];
}

export interface Arrow {
  readonly id: string;
  readonly source: string;
  /** None, for a transition that only runs actions. */
  readonly targets: readonly string[];
  readonly descriptor: string;
  /** An `automatic` one is taken by the machine itself, and cannot be sent. */
  readonly kind: 'event' | 'delay' | 'automatic';
  readonly trigger: string;
  readonly condition: string | undefined;
  readonly name: string;
}

/** A machine as plain data, with all that it takes to draw it. */
export interface Diagram {
  readonly root: DiagramState;
  readonly arrows: readonly Arrow[];
  /** The ids of the states that are collapsed at first. */
  readonly collapsed: readonly string[];
}

export function arrowIdOf(transition: AnyTransitionDefinition): string {
  return `${transition.source.id} ${transition.eventType} ${rankOf(transition)}`;
}

function kindOf({ source, eventType }: AnyTransitionDefinition): Arrow['kind'] {
  if (source.after.some((delayed) => delayed.eventType === eventType)) return 'delay';
  return eventType === '' || eventType.startsWith('xstate.done.state.') ? 'automatic' : 'event';
}

function arrowsFrom(node: AnyStateNode): Arrow[] {
  const own = choicesOf(node).flatMap((choice) =>
    choice.transitions.map((transition) => ({
      id: arrowIdOf(transition),
      source: node.id,
      targets: (transition.target ?? []).map(({ id }) => id),
      descriptor: choice.descriptor,
      kind: kindOf(transition),
      trigger: nameOfTrigger(choice),
      condition: nameOfCondition(transition),
      name: nameOfTransition(transition),
    })),
  );
  return [...own, ...Object.values(node.states).flatMap(arrowsFrom)];
}

function stateOf(node: AnyStateNode): DiagramState {
  const isInitial = node.parent?.type === 'compound' && node.parent.initial.target.includes(node);
  return {
    id: node.id,
    key: node.key,
    path: node.path.join('.'),
    type: node.type,
    isInitial,
    isDeepHistory: node.history === 'deep',
    invokes: node.invoke.map(({ id, src }) => (isMadeUpId(id) ? (nameOfSource(src) ?? 'an actor') : id)),
    children: Object.values(node.states).map(stateOf),
  };
}

export function diagramOf(machine: AnyStateMachine, collapsedPaths: readonly string[] = []): Diagram {
  const states = new StateIndex(machine);
  const collapsed = collapsedPaths.map((path) => states.get(path).id);
  return { root: stateOf(machine.root), arrows: arrowsFrom(machine.root), collapsed };
}

/** The state and all inside it, parents first. */
export function statesIn(state: DiagramState): DiagramState[] {
  return [state, ...state.children.flatMap(statesIn)];
}
