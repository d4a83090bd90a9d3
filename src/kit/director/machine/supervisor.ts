import type { AnyActor, AnyEventObject, AnyMachineSnapshot, AnyStateMachine, AnyStateNode } from 'xstate';
import { isEvent, isRecord } from '../../chart/shapes.ts';
import { type StartingPoint, startingAt } from '../../chart/starting-point.ts';
import type { StateIndex } from '../../chart/state-path.ts';
import { containErrors } from '../contain-errors.ts';
import type { DirectorOptions } from '../director.ts';
import type { Ticker } from '../ticker.ts';
import { type Capture, isCapture, type SceneStates } from './capture.ts';
import { migrated } from './migration.ts';
import { resumingFrom } from './resuming-from.ts';
import { Session } from './session.ts';

/** One recovery for the error, and one more in case the event from `onError` throws too. */
const MOST_NESTED_RECOVERIES = 2;

interface SupervisorHost {
  readonly machine: AnyStateMachine;
  readonly states: StateIndex;
  readonly ticker: Ticker;
  readonly options: DirectorOptions<AnyStateMachine, string>;
  hear(snapshot: AnyMachineSnapshot, exited: ReadonlySet<AnyStateNode>): void;
  /** No scene may go on, kept ones included. The next snapshot starts those that it wants, with any states given. */
  endScenes(restored?: SceneStates): void;
}

function asError(cause: unknown): Error {
  if (cause instanceof Error) return cause;
  return new Error(typeof cause === 'object' ? 'Something that is not an Error was thrown.' : String(cause), { cause });
}

/** Keeps one actor running: replaces it on a reset or a restore, and when it dies. */
export class Supervisor {
  readonly #host: SupervisorHost;
  #session: Session;
  #phase: 'opening' | 'open' | 'closed' = 'opening';
  #recoveries = 0;
  #lastCrashAt: number | undefined;

  constructor(host: SupervisorHost) {
    this.#host = host;
    const { start = {} } = host.options;
    if (isCapture(start)) {
      const capture = migrated(start, host.options.migrate);
      this.#session = this.#sessionFrom(capture);
      host.endScenes(capture.scenes);
    } else {
      this.#session = this.#sessionAt(start);
    }
  }

  get actor(): AnyActor {
    return this.#session.actor;
  }

  get isClosed(): boolean {
    return this.#phase === 'closed';
  }

  /** Throws if the machine fails as it starts, since there is no good state to go back to. */
  open(): void {
    this.#run(this.#session, undefined);
    this.#phase = 'open';

    const { status, error } = this.actor.getSnapshot();
    if (status === 'error') throw error;
  }

  close(): void {
    this.#phase = 'closed';
    this.#host.endScenes();
    this.#session.stop();
  }

  send(event: AnyEventObject): void {
    if (this.#session.isActive) this.actor.send(event);
  }

  timeLeft(state: AnyStateNode): number | undefined {
    return this.#session.timeLeft(state);
  }

  capture(): Capture {
    return this.#session.capture();
  }

  reset(at: StartingPoint<AnyStateMachine>): void {
    if (isRecord(at) && isCapture(at)) throw new TypeError('That is a capture. Pass it to restore(), not to reset().');
    this.#checkOpen();
    this.#replace(this.#sessionAt(at), undefined);
  }

  restore(given: Capture): void {
    this.#checkOpen();
    const capture = migrated(given, this.#host.options.migrate);
    this.#replace(this.#sessionFrom(capture), capture.scenes);
  }

  /** Tells the user of an error that has been contained, and the machine of what they make of it. */
  report(cause: unknown, { mayMoveGame }: { mayMoveGame: boolean }): void {
    const { onError = console.error } = this.#host.options;
    const event: unknown = containErrors(() => onError(asError(cause)));
    // A handler that only logs may return anything by accident.
    if (mayMoveGame && isEvent(event)) this.send(event);
  }

  #sessionAt(at: StartingPoint<AnyStateMachine>): Session {
    const { machine, states, ticker, options } = this.#host;
    return new Session(startingAt(machine, states, at), ticker, options);
  }

  #sessionFrom(capture: Capture): Session {
    const { machine, ticker, options } = this.#host;
    try {
      return new Session(resumingFrom(machine, capture), ticker, options);
    } catch (cause) {
      throw new Error(`The capture does not fit this machine. ${asError(cause).message}.`, { cause });
    }
  }

  #checkOpen(): void {
    if (this.isClosed) throw new Error('This director has been destroyed.');
  }

  #replace(next: Session, scenes: SceneStates | undefined): void {
    const fallback = this.#session.captureIfPossible();
    this.#host.endScenes(scenes);
    this.#session.stop();
    this.#run(next, fallback);
  }

  /** `fallback` is where to go if the session dies as it starts. */
  #run(session: Session, fallback: Capture | undefined): void {
    let ifStillborn = fallback;
    this.#session = session;
    session.start({
      hear: this.#host.hear,
      crash: (error, lastGood) => this.#recover(error, lastGood ?? ifStillborn),
    });
    ifStillborn = undefined;
  }

  #recover(error: unknown, lastGood: Capture | undefined): void {
    this.#session.stop();
    if (this.#phase === 'opening' && !lastGood) return;

    const next =
      lastGood && this.#recoveries < MOST_NESTED_RECOVERIES && containErrors(() => this.#sessionFrom(lastGood));
    // Restarting a scene that sends the fatal event as it starts would fail again on every frame.
    const isRelapse = this.#lastCrashAt === this.#host.ticker.now;
    this.#lastCrashAt = this.#host.ticker.now;
    if (!next || !isRelapse) this.#host.endScenes();

    this.#recoveries += 1;
    if (next) this.#run(next, undefined);
    this.report(error, { mayMoveGame: this.#recoveries < MOST_NESTED_RECOVERIES });
    this.#recoveries -= 1;
  }
}
