import type { AnyStateMachine, EventFromLogic, SnapshotFrom } from 'xstate';
import type { StatePath } from './state-path.ts';

/** Game time, which passes in fixed ticks of 1/60 s and stands still in pauses, loads and transitions. */
export interface ClockReading<TMachine extends AnyStateMachine> {
  /** Milliseconds of game time so far. */
  readonly now: number;
  /** How far this frame lies between the last tick (0) and the next (1), for smooth drawing. */
  readonly blend: number;
  /** Milliseconds until the state's next `after` transition, or `undefined` if none is pending. */
  timeLeft(state: StatePath<TMachine>): number | undefined;
}

/**
 * A scene's link to the machine, passed to its `init` and `create`. Each run has a new instance of
 * the scene. From the moment the machine leaves the scene's state, the link neither sends nor hears.
 */
export interface SceneRun<TMachine extends AnyStateMachine, TData = undefined> {
  /** What the table's `data` made of the context when this run began. */
  readonly data: TData;
  /** The machine's snapshot. Once the machine has left, the last one that belonged to this scene. */
  readonly snapshot: SnapshotFrom<TMachine>;
  /** False under an overlay, during a transition, and once the machine has left. */
  readonly takesInput: boolean;
  readonly clock: ClockReading<TMachine>;

  send(event: EventFromLogic<TMachine>): void;
  /** Calls the listener now, and whenever the selected value changes. Returns a way to stop early. */
  watch<T>(select: (snapshot: SnapshotFrom<TMachine>) => T, listener: (value: T) => void): () => void;
  /** Calls the listener on every tick, before any delay that ends on it. Returns a way to stop early. */
  onTick(listener: () => void): () => void;
  /** Calls the clean-up once, when the run ends, while the scene's objects still exist. Last in, first out. */
  onEnd(cleanUp: () => void): void;
}
