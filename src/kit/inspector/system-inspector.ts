import type { AnyActorRef, InspectionEvent } from 'xstate';
import { parentOf } from '../chart/xstate-internals.ts';
import type { Inspector, InspectorOptions } from './inspector.ts';
import { inspectedOf } from './live/actors/inspected.ts';
import { DESTROYED, openInspector } from './open-inspector.tsx';

/** An inspector that is also what XState's `inspect` option takes. */
export interface SystemInspector extends Inspector {
  next(event: InspectionEvent): void;
}

function isRunning(actor: AnyActorRef): boolean {
  return actor.getSnapshot().status === 'active';
}

/** Opens on the first root actor that starts. Later ones are listed beside it, or take its place once it has ended. */
export function systemInspector(options: InspectorOptions): SystemInspector {
  let roots: AnyActorRef[] = [];
  let inner: Inspector | undefined;
  let phase: 'open' | 'closed' | 'destroyed' = 'open';
  const others = (): AnyActorRef[] => [...roots.slice(1).filter(isRunning), ...(options.others?.() ?? [])];

  function adopt(root: AnyActorRef): void {
    if (roots.some(isRunning)) {
      roots = [...roots.filter((other, index) => index === 0 || isRunning(other)), root];
      return;
    }
    const isOpen = inner?.isOpen ?? phase === 'open';
    inner?.destroy();
    inner = undefined;
    roots = [root];
    inner = openInspector(inspectedOf(root), { ...options, others });
    inner.isOpen = isOpen;
  }

  return {
    next(news) {
      // XState types only a part of the actor here, but passes all of it.
      const actor = news.actorRef as AnyActorRef;
      const isStart = news.type === '@xstate.event' && news.event.type === 'xstate.init';
      if (phase === 'destroyed' || !isStart || parentOf(actor)) return;
      try {
        adopt(actor);
      } catch (error) {
        // Thrown from here, it would stop the actor from starting.
        roots = [];
        reportError(error);
      }
    },
    get isOpen() {
      return inner?.isOpen ?? phase === 'open';
    },
    set isOpen(isOpen) {
      if (phase === 'destroyed') throw new Error(DESTROYED);
      phase = isOpen ? 'open' : 'closed';
      if (inner) inner.isOpen = isOpen;
    },
    show(actor) {
      if (!inner)
        throw new Error('show() needs an actor that has started, with this inspector as its "inspect" option.');
      inner.show(actor);
    },
    destroy() {
      phase = 'destroyed';
      roots = [];
      inner?.destroy();
    },
  };
}
