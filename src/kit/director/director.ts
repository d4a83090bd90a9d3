import type { Actor, ActorOptions, AnyStateMachine, EventFromLogic, InputFrom, SnapshotFrom } from 'xstate';
import type { StartingPoint } from '../chart/starting-point.ts';
import type { StatePath } from '../chart/state-path.ts';
import type { Capture } from './machine/capture.ts';
import type { GameClock } from './scene-run.ts';

export interface DirectorOptions<TMachine extends AnyStateMachine, TScreen = StatePath<TMachine>> {
  /** The machine's input. `reset` uses it again. */
  readonly input?: InputFrom<TMachine>;
  /** Where to begin, for a playtest or from a checkpoint. */
  readonly start?: StartingPoint<TMachine> | Capture;
  /**
   * Brings a capture from an older version of the machine up to date. It is given every capture that is
   * started from, restored or imported in a trace, and returns one that needs no change as it is.
   */
  readonly migrate?: (capture: Capture) => Capture;
  /** Called when a scene has come to the top and takes input, also after a restart of the same screen. */
  readonly onScreen?: (state: TScreen) => void;
  /**
   * Told of every error in the machine, a scene or its assets, once it has been contained. An event
   * that it returns is sent to the machine. Without it, errors go to the console.
   */
  // biome-ignore lint/suspicious/noConfusingVoidType: a handler that only logs, such as console.error, returns void.
  readonly onError?: (error: Error) => EventFromLogic<TMachine> | undefined | void;
  /** The keys of scenes that have no row, and are to stay above the director's scenes and transitions. */
  readonly onTop?: readonly string[];
  /** Asked before each transition. By default it reads `prefers-reduced-motion`. */
  readonly reducedMotion?: () => boolean;
  /** Passed to XState, for every actor that the director starts. */
  readonly inspect?: ActorOptions<TMachine>['inspect'];
}

export interface Director<TMachine extends AnyStateMachine> {
  /** The running actor. `reset`, `restore` and recovery from an error replace it, so do not keep it. */
  readonly actor: Actor<TMachine>;
  readonly clock: GameClock<TMachine>;

  /** Calls the listener now, and whenever the selected value changes, whichever actor runs. Returns a way to stop. */
  watch<T>(select: (snapshot: SnapshotFrom<TMachine>) => T, listener: (value: T) => void): () => void;
  /** Starts the machine and every scene afresh, kept ones included. If it throws, nothing has changed. */
  reset(at?: StartingPoint<TMachine>): void;
  /** The state of the machine and its children, with the time left on every delay, and what scenes add. */
  capture(): Capture;
  /** Goes back to a capture, and starts every scene afresh from it, with the state that it added. If it throws, nothing has changed. */
  restore(capture: Capture): void;
  /** Stops the machine and its children at once, and removes every scene before the next frame. */
  destroy(): void;
}
