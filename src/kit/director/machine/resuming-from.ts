import type { AnyActorRef, AnyActorScope, AnyMachineSnapshot, AnyStateMachine } from 'xstate';
import { childrenOf } from '../../chart/family.ts';
import { overriding } from '../../chart/overriding.ts';
import { replaceIn } from '../../chart/replace-in.ts';
import { isRecord } from '../../chart/shapes.ts';
import { isActorMark, schedulerOf } from '../../chart/xstate-internals.ts';
import type { Capture } from './capture.ts';

/** XState drops or half makes, without a word, a child that it cannot bring back. */
function checkChildren(persisted: unknown, children: Readonly<Record<string, AnyActorRef | undefined>>): void {
  const wanted = isRecord(persisted) && isRecord(persisted.children) ? persisted.children : {};

  for (const [id, entry] of Object.entries(wanted)) {
    const child = children[id];
    const { src, snapshot } = isRecord(entry) ? entry : {};
    const hasLogic = typeof src === 'string' || (isRecord(src) && typeof src.transition === 'function');
    if (!child || !hasLogic) throw new Error(`The logic of the actor "${id}" is not named in setup({ actors })`);

    const { status, error } = child.getSnapshot();
    if (status === 'error' && !(isRecord(snapshot) && snapshot.status === 'error')) throw error;
    checkChildren(snapshot, childrenOf(child));
  }
}

function find(address: readonly string[], self: AnyActorRef, snapshot: AnyMachineSnapshot): AnyActorRef {
  return address.reduce((parent, id) => {
    const children: ReturnType<typeof childrenOf> = parent === self ? snapshot.children : childrenOf(parent);
    const child = Object.hasOwn(children, id) ? children[id] : undefined;
    if (!child) throw new Error(`A delay belongs to the actor "${address.join('.')}", which is not in the snapshot`);
    return child;
  }, self);
}

/** The same machine, except that it begins where a capture was taken, with its delays pending. */
export function resumingFrom(machine: AnyStateMachine, capture: Capture): AnyStateMachine {
  let resumeDelays: (() => void)[] = [];

  function getInitialSnapshot(scope: AnyActorScope): AnyMachineSnapshot {
    // XState writes the new actors over their marks, which would spoil the capture for a second use.
    const persisted = replaceIn(capture.snapshot, (object) => (isActorMark(object) ? { ...object } : object));
    const withoutContext = { ...persisted, context: {} };
    const snapshot: AnyMachineSnapshot = machine.restoreSnapshot(withoutContext, scope);
    checkChildren(persisted, snapshot.children);

    resumeDelays = capture.delays.map(({ id, event, msLeft, from, to }) => {
      const [source, target] = [find(from, scope.self, snapshot), find(to, scope.self, snapshot)];
      return () => schedulerOf(scope.system).schedule(source, target, event, msLeft, id);
    });

    const context = replaceIn('context' in persisted && persisted.context, (object) =>
      isActorMark(object) ? snapshot.children[object.id] : object,
    );
    return { ...snapshot, context };
  }

  function start(snapshot: AnyMachineSnapshot): void {
    // Before the children start, because an event from one may leave a state and cancel its delay.
    for (const resume of resumeDelays) resume();
    machine.start(snapshot);
  }

  return overriding(machine, { getInitialSnapshot, start });
}
