import type { AnyStateMachine, AnyStateNode, AnyTransitionDefinition } from 'xstate';
import {
  isMadeUpId,
  nameOfCondition,
  nameOfGuard,
  nameOfSource,
  nameOfTransition,
  nameOfTrigger,
} from '../../chart/names.ts';
import { isRecord } from '../../chart/shapes.ts';
import { StateIndex } from '../../chart/state-path.ts';
import { choicesOf, ROUTE, rankOf } from '../../chart/transitions.ts';
import { cut, describe, fieldsOf } from '../values/describe.ts';
import { namesOfActions } from './action-names.ts';

const MOST_META_FIELDS = 6;

/** What an author has written about a state or a transition. */
export interface Remarks {
  readonly description: string | undefined;
  /** A line for each field. */
  readonly meta: readonly string[];
}

export interface DiagramState extends Remarks {
  readonly id: string;
  readonly key: string;
  readonly path: string;
  readonly type: AnyStateNode['type'];
  readonly isInitial: boolean;
  readonly isDeepHistory: boolean;
  /** Where a history state leads while it remembers nothing, as its config says. */
  readonly fallback: string | undefined;
  readonly tags: readonly string[];
  readonly entry: readonly string[];
  readonly exit: readonly string[];
  /** The names of the actors that it invokes. */
  readonly invokes: readonly string[];
  readonly children: readonly DiagramState[];
}

export interface Arrow extends Remarks {
  readonly id: string;
  readonly source: string;
  /** None, for a transition that only runs actions. */
  readonly targets: readonly string[];
  readonly descriptor: string;
  /** An `automatic` one is taken by the machine itself, and cannot be sent. */
  readonly kind: 'event' | 'delay' | 'automatic';
  readonly trigger: string;
  readonly condition: string | undefined;
  readonly actions: readonly string[];
  readonly name: string;
}

/** A machine as plain data, with all that it takes to draw it. */
export interface Diagram {
  readonly root: DiagramState;
  readonly arrows: readonly Arrow[];
  /** The ids of the states that are collapsed at first. */
  readonly collapsed: readonly string[];
  /** The ids of the states that the main flow passes, in its order. */
  readonly mainFlow: readonly string[];
}

/** States, by their paths. */
export interface DiagramOptions {
  readonly collapsed?: readonly string[];
  readonly mainFlow?: readonly string[];
}

export function arrowIdOf(transition: AnyTransitionDefinition): string {
  return `${transition.source.id} ${transition.eventType} ${rankOf(transition)}`;
}

function kindOf({ source, eventType }: AnyTransitionDefinition): Arrow['kind'] {
  if (source.after.some((delayed) => delayed.eventType === eventType)) return 'delay';
  return eventType === '' || eventType.startsWith('xstate.done.state.') ? 'automatic' : 'event';
}

function remarksOf({ description, meta }: { description?: unknown; meta?: unknown }): Remarks {
  const { total, shown } = isRecord(meta) ? fieldsOf(meta, MOST_META_FIELDS) : { total: 0, shown: [] };
  const fields = shown.map(([key, value]) => `${cut(key)}: ${describe(value)}`);
  if (total > shown.length) fields.push(`and ${total - shown.length} more`);

  return {
    description: typeof description === 'string' ? description.trim() || undefined : undefined,
    meta: isRecord(meta) || meta === undefined ? fields : [describe(meta)],
  };
}

/** XState makes a route a transition of the root, with a guard of its own in front of the author's. */
function wordsForRoute({ target: [state] = [] }: AnyTransitionDefinition): Pick<Arrow, 'trigger' | 'condition'> {
  const route: unknown = state && Reflect.get(state.config, 'route');
  const guard = isRecord(route) ? route.guard : undefined;
  return { trigger: `route #${state?.id}`, condition: guard ? nameOfGuard(guard, 'guard') : undefined };
}

function arrowsFrom(node: AnyStateNode): Arrow[] {
  const own = choicesOf(node).flatMap((choice) =>
    choice.transitions.map((transition) => ({
      id: arrowIdOf(transition),
      source: node.id,
      targets: (transition.target ?? []).map(({ id }) => id),
      descriptor: choice.descriptor,
      kind: kindOf(transition),
      ...(choice.descriptor === ROUTE
        ? wordsForRoute(transition)
        : { trigger: nameOfTrigger(choice), condition: nameOfCondition(transition) }),
      actions: namesOfActions(transition.actions),
      name: nameOfTransition(transition),
      ...remarksOf(transition),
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
    fallback: [node.config.target ?? []].flat().join(' + ') || undefined,
    tags: node.tags,
    // The node's own lists also hold the actions that XState adds for each delay.
    entry: namesOfActions(node.config.entry),
    exit: namesOfActions(node.config.exit),
    ...remarksOf(node),
    invokes: node.invoke.map(({ id, src }) => (isMadeUpId(id) ? (nameOfSource(src) ?? 'an actor') : id)),
    children: Object.values(node.states).map(stateOf),
  };
}

export function diagramOf(machine: AnyStateMachine, { collapsed = [], mainFlow = [] }: DiagramOptions = {}): Diagram {
  const states = new StateIndex(machine);
  const idsOf = (paths: readonly string[]): string[] => paths.map((path) => states.get(path).id);
  return {
    root: stateOf(machine.root),
    arrows: arrowsFrom(machine.root),
    collapsed: idsOf(collapsed),
    mainFlow: idsOf(mainFlow),
  };
}

/** The state and all inside it, parents first. */
export function statesIn(state: DiagramState): DiagramState[] {
  return [state, ...state.children.flatMap(statesIn)];
}

/** For each state's id, the ids from the root down to it. */
export function ancestriesIn(state: DiagramState, above: readonly string[] = []): Map<string, readonly string[]> {
  const own = [...above, state.id];
  return new Map([[state.id, own], ...state.children.flatMap((child) => [...ancestriesIn(child, own)])]);
}
