import type { AnyEventObject, AnyMachineSnapshot, AnyTransitionDefinition } from 'xstate';
import { takenFrom } from '../../chart/exited-states.ts';
import { nameOfCondition, nameOfState } from '../../chart/names.ts';
import { activeStates } from '../../chart/state-path.ts';
import { matchesDescriptor } from '../../chart/transitions.ts';
import { configurationOf, selectedBy } from '../../chart/xstate-internals.ts';
import { arrowIdOf } from '../diagram/diagram.ts';
import { messageOf } from '../values/describe.ts';

export const OUTCOMES = ['taken', 'blocked', 'unhandled'] as const;

export const THROWS = 'a guard that throws';

/** What a machine makes of an event. */
export interface Verdict {
  readonly outcome: (typeof OUTCOMES)[number];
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

  const guards = activeStates(before)
    .flatMap((node) => [...node.transitions])
    .flatMap(([descriptor, transitions]) => (matchesDescriptor(eventType, descriptor) ? transitions : []))
    .flatMap((transition) => nameOfCondition(transition) ?? []);
  return { outcome: guards.length > 0 ? 'blocked' : 'unhandled', arrows: [], detail: [...new Set(guards)].join(', ') };
}

/** Runs guards, and nothing else. */
export function predict(snapshot: AnyMachineSnapshot, event: AnyEventObject): Verdict {
  try {
    return verdictOf(snapshot, event.type, selectedBy(event, snapshot));
  } catch (error) {
    // XState puts the guard's own message last.
    return { outcome: 'blocked', arrows: [], detail: `${THROWS}: ${messageOf(error).split('\n').at(-1)}` };
  }
}
