import type { AnyMachineSnapshot, AnyTransitionDefinition } from 'xstate';
import { takenFrom } from '../../chart/exited-states.ts';
import { nameOfCondition, nameOfState } from '../../chart/names.ts';
import { activeStates } from '../../chart/state-path.ts';
import { matchesDescriptor, ROUTE } from '../../chart/transitions.ts';
import { configurationOf } from '../../chart/xstate-internals.ts';
import { arrowIdOf } from '../diagram/diagram.ts';

/** An event that has `failed` has stopped its actor with an error. */
export const OUTCOMES = ['taken', 'blocked', 'unhandled', 'failed'] as const;

/** What a machine makes of an event. */
export interface Verdict {
  /** Only a prediction can be `unknown`. */
  readonly outcome: (typeof OUTCOMES)[number] | 'unknown';
  /** The ids of the arrows that it takes. */
  readonly arrows: readonly string[];
  /** Where it leads, or what blocks it. */
  readonly detail: string;
}

export function verdictOf(
  before: AnyMachineSnapshot,
  eventType: string,
  selected: readonly AnyTransitionDefinition[],
): Verdict {
  const taken = takenFrom(configurationOf(before), selected).map(({ transition }) => transition);
  if (taken.length > 0) {
    const targets = taken.flatMap(({ target = [] }) => target.map(nameOfState));
    return { outcome: 'taken', arrows: taken.map(arrowIdOf), detail: targets.join(' + ') };
  }

  if (eventType === ROUTE)
    return { outcome: 'blocked', arrows: [], detail: "that route's guard, or there is no such route" };

  const guards = activeStates(before)
    .flatMap((node) => [...node.transitions])
    .flatMap(([descriptor, transitions]) => (matchesDescriptor(eventType, descriptor) ? transitions : []))
    .flatMap((transition) => nameOfCondition(transition) ?? []);
  return { outcome: guards.length > 0 ? 'blocked' : 'unhandled', arrows: [], detail: [...new Set(guards)].join(', ') };
}
