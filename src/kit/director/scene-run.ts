import type Phaser from 'phaser';
import type { AnyStateMachine, EventFromLogic, SnapshotFrom } from 'xstate';
import type { StatePath } from '../chart/state-path.ts';

/** Game time, which passes in fixed ticks of 1/60 s and stands still in pauses, loads and transitions. */
export interface GameClock<TMachine extends AnyStateMachine> {
  /** Milliseconds of game time since `direct`. */
  readonly now: number;
  /** How far this frame lies between the last tick (0) and the next (1), for smooth drawing. */
  readonly blend: number;
  /** Set it to stop the clock. Phaser's own updates, tweens and physics go on, except in a row with `usesClock`. */
  paused: boolean;
  /** Game time for each unit of real time: above 0, and at most 100. */
  speed: number;

  /**
   * Runs ticks now, even while `paused`. It stops early if the clock stands for another reason or
   * scenes must change, and returns how many ran.
   */
  step(ticks?: number): number;
  /** Milliseconds until the state's next `after` transition, or `undefined` if none is pending. */
  timeLeft(state: StatePath<TMachine>): number | undefined;
}

/**
 * A scene's link to the machine, passed to its `init` and `create`. Each run has a new instance of
 * the scene. While the machine is not in the scene's state, the link neither sends nor hears.
 */
export interface SceneRun<TMachine extends AnyStateMachine, TData = unknown> {
  /** What the table's `data` made of the context when this run began. */
  readonly data: TData;
  /** The machine's snapshot. Once the machine has left, the last one that belonged to this scene. */
  readonly snapshot: SnapshotFrom<TMachine>;
  /** False under an overlay, during a transition, and once the machine has left. */
  readonly takesInput: boolean;
  readonly clock: GameClock<TMachine>;
  /** If the run begins from a capture, what the scene's `onCapture` gave then. It may have been through JSON. */
  readonly restored: unknown;

  send(event: EventFromLogic<TMachine>): void;
  /** Calls the listener now, and whenever the selected value changes. Returns a way to stop early. */
  watch<T>(select: (snapshot: SnapshotFrom<TMachine>) => T, listener: (value: T) => void): () => void;
  /** Calls the listener on every tick, before any delay that ends on it. Returns a way to stop early. */
  onTick(listener: () => void): () => void;
  /** The table's scene of that class, if one has been created and is in view. A watcher that asks hears of each new one. */
  find<TScene extends Phaser.Scene>(scene: abstract new () => TScene): TScene | undefined;
  find(scene: object): Phaser.Scene | undefined;
  /** Hears what scenes of that class emit on their `events`, now and after they restart. Returns a way to stop early. */
  listen<TArgs extends unknown[]>(
    scene: object,
    event: string | symbol,
    listener: (...args: TArgs) => void,
    context?: object,
  ): () => void;
  /**
   * Adds the scene's own state to every capture. What `read` returns is not copied, so it must not change afterwards.
   * It throws if it is called twice in a run, or by one of a row's several scenes that has no `captureAs`.
   */
  onCapture(read: () => unknown): void;
  /** Calls the clean-up once, when the run ends, while the scene's objects still exist. Last in, first out. */
  onEnd(cleanUp: () => void): void;
}
