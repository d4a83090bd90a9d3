import type { AnyActorRef, AnyEventObject } from 'xstate';
import { childBehind, isMadeUpId, nameOfSource, nameOfTrigger, nameOfValue } from '../../../chart/names.ts';
import { activeStates } from '../../../chart/state-path.ts';
import { cut, messageOf } from '../../values/describe.ts';
import { machineSnapshotOf } from './inspected.ts';

/** Its id, unless XState made that up. */
export function nameOfActor(actor: AnyActorRef): string {
  if (!isMadeUpId(actor.id) && !/^x:\d+$/.test(actor.id)) return cut(actor.id);

  const source = nameOfSource(actor.src);
  const name = cut(source ?? machineSnapshotOf(actor)?.machine.id ?? 'actor');
  // Several may be spawned from one source.
  return source && actor.id.startsWith('x:') ? `${name} ${actor.id}` : name;
}

export function stateOfActor(actor: AnyActorRef): string {
  const { status, error } = actor.getSnapshot();
  const snapshot = machineSnapshotOf(actor);
  const fate = status === 'error' ? `failed: ${messageOf(error)}` : status;

  if (!snapshot) return fate;
  return status === 'active' ? nameOfValue(snapshot.value) : `${nameOfValue(snapshot.value)} (${fate})`;
}

/** An event as the config names it: `after delay`, and not XState's own type for that. */
export function nameOfEvent(actor: AnyActorRef, { type }: AnyEventObject): string {
  const snapshot = machineSnapshotOf(actor);
  const source = snapshot && activeStates(snapshot).find(({ transitions }) => transitions.has(type));
  const known = source ?? (childBehind(type) === undefined ? undefined : snapshot?.machine.root);
  return cut(known ? nameOfTrigger({ source: known, descriptor: type }) : type);
}
