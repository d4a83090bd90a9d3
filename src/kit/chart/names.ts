import type { AnyStateNode, AnyTransitionDefinition, StateValue } from 'xstate';
import { isRecord } from './shapes.ts';
import { activePaths } from './state-path.ts';
import { type Choice, rankOf } from './transitions.ts';

const CHILD_EVENT = /^xstate\.(?:(done|error)\.actor|(snapshot))\.(.*)$/s;
const CHILD_DID: Readonly<Record<string, string>> = { done: 'is done', error: 'fails', snapshot: 'changes' };

/** The id of the child actor that an event comes from, if XState sends it for one. */
export function childBehind(eventType: string): string | undefined {
  return CHILD_EVENT.exec(eventType)?.[3];
}

export function nameOfState(node: AnyStateNode): string {
  return node.parent ? node.path.join('.') : 'any state';
}

/** The innermost active states: `play.level + play.paused`. */
export function nameOfValue(value: StateValue): string {
  const paths = activePaths(value);
  return paths.filter((path, index) => !paths[index + 1]?.startsWith(`${path}.`)).join(' + ') || 'the root';
}

/** What makes a choice, in the words of the config and not of XState's own event types. */
export function nameOfTrigger({ source, descriptor }: Pick<Choice, 'source' | 'descriptor'>): string {
  const { delay } = source.after.find(({ eventType }) => eventType === descriptor) ?? {};
  if (delay !== undefined) return `after ${delay}${typeof delay === 'number' ? ' ms' : ''}`;
  if (descriptor === `xstate.done.state.${source.id}`) return 'done';

  const [, outcome, change, id] = CHILD_EVENT.exec(descriptor) ?? [];
  if (id === undefined) return descriptor || 'always';

  const invoked = source.invoke.find((invoke) => invoke.id === id);
  const name = isMadeUpId(id) ? nameOfSource(invoked?.src) : undefined;
  return `${name ?? id} ${CHILD_DID[outcome ?? change ?? '']}`;
}

export function nameOfGuard(guard: unknown, fallback: string): string {
  if (typeof guard === 'string') return guard;
  if (isRecord(guard)) return String(guard.type);
  if (typeof guard !== 'function') return fallback;

  // XState's `and`, `or` and `not` are told apart only by their names, which a minifier may take.
  if ('stateValue' in guard) return `in ${JSON.stringify(guard.stateValue).replaceAll('"', '')}`;
  if (!('guards' in guard) || !Array.isArray(guard.guards))
    return ['', 'guard'].includes(guard.name) ? fallback : guard.name;

  const parts = guard.guards.map((inner) => nameOfGuard(inner, 'guard')).join(', ');
  return `${['and', 'or', 'not'].includes(guard.name) ? guard.name : 'a test of'}(${parts})`;
}

/** When a transition is the one chosen: its guard, `otherwise`, or nothing if it is the only way. */
export function nameOfCondition(transition: AnyTransitionDefinition): string | undefined {
  const rank = rankOf(transition);
  if (transition.guard) return nameOfGuard(transition.guard, `guard ${rank + 1}`);
  return rank > 0 ? 'otherwise' : undefined;
}

/** `map: confirm [standsOnExit] → end` */
export function nameOfTransition(transition: AnyTransitionDefinition): string {
  const { source, eventType, target = [] } = transition;
  const condition = nameOfCondition(transition);

  return [
    `${nameOfState(source)}: ${nameOfTrigger({ source, descriptor: eventType })}`,
    ...(condition ? [`[${condition}]`] : []),
    ...(target.length > 0 ? ['→', target.map(nameOfState).join(' + ')] : []),
  ].join(' ');
}

/** The name that an actor's logic was given in `setup`. Inline logic has only one that XState made up. */
export function nameOfSource(src: unknown): string | undefined {
  return typeof src === 'string' && !src.startsWith('xstate.') ? src : undefined;
}

/** Whether XState made up the id of an `invoke`. */
export function isMadeUpId(id: string): boolean {
  return /^\d+\./.test(id);
}

/** The type of an event, without the id that XState made up for a nameless child. That differs from run to run. */
export function typeWithoutId(eventType: string): string {
  return childBehind(eventType) === undefined ? eventType : eventType.replace(/\.x:\d+$/, '.(nameless)');
}
