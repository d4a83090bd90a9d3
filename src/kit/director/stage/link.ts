import type { AnyEventObject, AnyMachineSnapshot, AnyStateMachine } from 'xstate';
import { isEvent } from '../../chart/shapes.ts';
import type { SceneRun } from '../scene-run.ts';
import { readFrom } from '../watchers.ts';
import type { Neighbours } from './neighbours.ts';

type Link = SceneRun<AnyStateMachine, unknown>;

interface Linked extends Pick<Link, 'clock' | 'restored' | 'watch' | 'onCapture' | 'onEnd'> {
  readonly neighbours: Neighbours;
  readonly tickListeners: Set<() => void>;
  snapshot(): AnyMachineSnapshot;
  takesInput(): boolean;
  send(event: AnyEventObject): void;
  /** Calls one of the scene's listeners, if it may hear now. */
  tell(listener: () => void): void;
}

/** The part of a run that its scene may touch. */
export function linkTo(data: unknown, run: Linked): Link {
  const { clock, neighbours, tickListeners, watch } = run;

  return {
    data,
    clock,
    restored: run.restored,
    watch,
    get snapshot() {
      return run.snapshot();
    },
    get takesInput() {
      return readFrom('input', run.takesInput());
    },
    send(event) {
      if (!isEvent(event)) throw new TypeError("send() takes an event, such as { type: 'start' }.");
      run.send(event);
    },
    onTick(listener) {
      const own = (): void => listener();
      tickListeners.add(own);
      return () => void tickListeners.delete(own);
    },
    find: (scene: object) => readFrom('scenes', neighbours.find(scene)),
    listen(scene, event, listener, context) {
      const stop = neighbours.listen(scene, event, (...args) => run.tell(() => Reflect.apply(listener, context, args)));
      run.onEnd(stop);
      return stop;
    },
    onCapture(read) {
      if (typeof read !== 'function') throw new TypeError('onCapture() takes a function that returns the state.');
      run.onCapture(read);
    },
    onEnd: (cleanUp) => void run.onEnd(cleanUp),
  };
}
