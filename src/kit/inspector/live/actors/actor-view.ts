import type { AnyActorRef, AnyEventObject, AnyStateMachine } from 'xstate';
import { isObject } from '../../../chart/shapes.ts';
import { activeStates } from '../../../chart/state-path.ts';
import type { DelayView, View } from '../../view.ts';
import { momentOf, type Predictor, predict } from '../stepping/predictor.ts';
import type { LookBack } from '../travel/look-back.ts';
import { machineSnapshotOf } from './inspected.ts';
import { nameOfActor, nameOfEvent, stateOfActor } from './names.ts';
import type { PendingDelay } from './pending-delays.ts';

/** The part of a view that says where an actor stands. */
export type Standing = Pick<View, 'state' | 'past' | 'active' | 'offers' | 'delays' | 'data'>;

/** As much of a delay as is shown. */
export type ShownDelay = Pick<PendingDelay, 'key' | 'event' | 'target' | 'msLeft' | 'delay'>;

function dataOf({ context, output, error }: { context?: unknown; output?: unknown; error?: unknown }): object {
  if (isObject(context) && output === undefined && error === undefined) return context;
  return Object.fromEntries(Object.entries({ context, output, error }).filter(([, value]) => value !== undefined));
}

function delayViewsOf(actor: AnyActorRef, delays: readonly ShownDelay[]): DelayView[] {
  const snapshot = machineSnapshotOf(actor);
  const own: AnyEventObject[] = delays.flatMap(({ target, event }) => (target === actor ? event : []));
  const verdicts = snapshot && own.length > 0 ? predict(snapshot, own) : [];

  return delays.map(({ key, event, target, msLeft, delay }) => ({
    key,
    name: nameOfEvent(target, event),
    type: event.type,
    owner: target === actor ? undefined : nameOfActor(target),
    arrows: (target === actor && verdicts[own.indexOf(event)]?.arrows) || [],
    // JSON has no Infinity.
    msLeft: Math.min(msLeft, Number.MAX_VALUE),
    ms: Math.min(delay, Number.MAX_VALUE),
  }));
}

export function standingNow(
  actor: AnyActorRef,
  predictor: Predictor | undefined,
  delays: readonly ShownDelay[],
): Standing {
  const snapshot = machineSnapshotOf(actor);
  return {
    state: stateOfActor(actor),
    past: undefined,
    active: snapshot ? activeStates(snapshot).map(({ id }) => id) : [],
    offers: (snapshot && predictor?.offersAt(momentOf(actor, snapshot, []))) ?? [],
    delays: delayViewsOf(actor, delays),
    data: dataOf(actor.getSnapshot()),
  };
}

export function standingThen(
  actor: AnyActorRef,
  machine: AnyStateMachine,
  { entry, copy, isImported }: NonNullable<LookBack['shown']>,
): Standing {
  return {
    state: entry.state,
    past: `This is ${isImported ? 'a trace' : 'the past'}, to look at. The actor is in ${stateOfActor(actor)}.`,
    active: activeStates(machine.resolveState({ value: copy.value, context: {} })).map(({ id }) => id),
    offers: [],
    delays: [],
    data: dataOf(copy),
  };
}
