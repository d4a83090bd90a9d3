import type { AnyEventObject, AnyMachineSnapshot } from 'xstate';
import { replaceIn } from '../../../chart/replace-in.ts';
import { Checkpoint } from '../../../simulation/checkpoint.ts';
import { isCloneError } from '../../../simulation/reads.ts';
import type { Cause, Moment, Simulator } from '../../../simulation/simulator.ts';
import { StandIns } from './stand-ins.ts';

/** The machine's code would do something that cannot be undone, so what comes of it is not known. */
export class CannotTry extends Error {}

/** Tries a machine's guards and `assign`s on a live actor's data, and leaves that as it was. */
export class Trial {
  readonly #standIns = new StandIns();
  #changesInPlace: boolean;
  /** During `sharing`. */
  #shared: Checkpoint | undefined;

  /** Few machines change their context in place. Unless told to be careful, each step is undone only once one has. */
  constructor({ isCareful }: { isCareful: boolean }) {
    this.#changesInPlace = isCareful;
  }

  /** Every other method takes only a snapshot that has come from here, or has followed from one. */
  begin(snapshot: AnyMachineSnapshot): AnyMachineSnapshot {
    return { ...snapshot, ...this.#standIns.for({ context: snapshot.context, children: snapshot.children }) };
  }

  safe(event: AnyEventObject): AnyEventObject {
    return this.#standIns.for(event);
  }

  /** An event that was made from a trial's snapshot, fit to be sent to the real actor. */
  real(event: AnyEventObject): AnyEventObject {
    return replaceIn(event, (object) => this.#standIns.originalOf(object));
  }

  /** Throws `CannotTry` if a stand-in has refused something, whatever the code made of that. */
  checked<T>(work: () => T): T {
    let outcome: { result: T } | { error: unknown };
    try {
      outcome = { result: work() };
    } catch (error) {
      outcome = { error };
    }

    const isUncloneable = 'error' in outcome && isCloneError(outcome.error);
    const refusal = this.#standIns.takeRefusal() ?? (isUncloneable ? 'calls structuredClone' : undefined);
    if (refusal) throw new CannotTry(`it ${refusal}`);
    if ('error' in outcome) throw outcome.error;
    return outcome.result;
  }

  /** Afterwards, the values hold what they did before. */
  undoing<T>(values: unknown, work: (before: Checkpoint) => T): T {
    const before = new Checkpoint(values, this.#standIns.isSealed);
    try {
      return work(before);
    } finally {
      before.restore();
    }
  }

  /**
   * Round several calls of `watching`, which then need not each look through the data that they share. If that was
   * changed, it is put back, all work so far is void, and the result is nothing.
   */
  sharing<T>(values: unknown, work: () => T): T | undefined {
    if (this.#changesInPlace) return work();

    const shared = new Checkpoint(values, this.#standIns.isSealed);
    this.#shared = shared;
    try {
      const result = work();
      if (shared.changed.length === 0) return result;
    } catch (error) {
      if (shared.changed.length === 0) throw error;
    } finally {
      this.#shared = undefined;
    }
    shared.restore();
    this.#changesInPlace = true;
    return undefined;
  }

  /** Round several calls of `follow` from one moment. If they change anything in place, they are made again with care. */
  watching<T>(values: unknown, work: () => T): T {
    if (this.#changesInPlace) return work();

    const before = new Checkpoint(values, (object) => this.#shared?.holds(object) || this.#standIns.isSealed(object));
    const result = work();
    if (before.changed.length === 0) return result;

    before.restore();
    this.#changesInPlace = true;
    return work();
  }

  follow(simulator: Simulator, from: Moment, cause: Cause): Moment {
    const step = (): Moment => this.checked(() => simulator.follow(from, cause).moment);
    if (!this.#changesInPlace) return step();

    return this.undoing([from.snapshot.context, Object.values(cause.event)], (before) => {
      const moment = step();
      return { ...moment, snapshot: { ...moment.snapshot, context: before.detach(moment.snapshot.context) } };
    });
  }
}
