import type { AnyStateMachine } from 'xstate';
import type { StartingPoint } from '../../chart/starting-point.ts';
import { activePaths } from '../../chart/state-path.ts';
import type { Branch, Branches } from '../../simulation/branches.ts';
import type { Cause, Moment } from '../../simulation/simulator.ts';
import { noteOnInstances } from '../checks/hidden-changes.ts';
import { describeCause, describePath, messageOf, type PathStep } from '../describe.ts';
import type { Driver } from '../model.ts';
import type { Pairs } from '../plan/pairs.ts';
import { stepFor, type Target } from '../search/graph.ts';
import { outcomesOfStart, type SearchInputs } from '../search/inputs.ts';
import { untied } from '../search/jitter.ts';
import { checkHolds } from './check-driver.ts';
import { describeMismatch, endOf, interruptionOf, type ModelStep, type Observation, sequelOf } from './match-steps.ts';
import { ActorError, RecordingReader } from './recording-reader.ts';

/** Jitter leaves it open where the real delays stand. So many of the possibilities are kept. */
const MOST_MOMENTS = 16;

export interface WalkerSetup extends SearchInputs {
  readonly machine: AnyStateMachine;
  readonly branches: Branches;
  readonly points: Readonly<Record<string, StartingPoint<AnyStateMachine>>>;
  readonly pairs: Pairs | undefined;
  /** It is given what each step that passes has covered. */
  readonly taken: Set<Target>;
}

export class WalkError extends Error {
  /** What the walker was at, such as `checking "on.hot"`. */
  readonly doing: string;

  constructor(message: string, doing: string, cause: unknown) {
    super(message, { cause });
    this.doing = doing;
  }
}

/** Takes the real system and the model through one walk, side by side. */
export class Walker {
  readonly #setup: WalkerSetup;
  readonly #driver: Driver<AnyStateMachine>;
  readonly #start: string | undefined;
  readonly #reader: RecordingReader;
  readonly #path: PathStep[] = [];
  #first: Omit<PathStep, 'cause'> | undefined;
  /** Those that fit all that has been seen, the likeliest first. */
  #moments: Moment[] = [];
  #mayBeEarly = false;
  #last: Branch | undefined;
  #doing = 'beginning';

  private constructor(setup: WalkerSetup, driver: Driver<AnyStateMachine>, start: string | undefined) {
    this.#setup = setup;
    this.#driver = driver;
    this.#start = start;
    this.#reader = new RecordingReader(
      setup.machine,
      setup.branches,
      start === undefined ? setup.branches.initial : undefined,
    );
  }

  /** Begins a walk, lets `go` take its steps, and ends it. `go` is told what the system did by itself as it started. */
  static async walk(
    setup: WalkerSetup,
    driver: Driver<AnyStateMachine>,
    { start, variant = 0 }: { start: string | undefined; variant?: number },
    go: (walker: Walker, sequel: readonly ModelStep[]) => Promise<void>,
  ): Promise<void> {
    const walker = new Walker(setup, driver, start);
    try {
      await go(walker, await walker.#failingWithPath(() => walker.#begin(variant)));
    } finally {
      await driver.end?.();
    }
  }

  get moment(): Moment {
    const [moment] = this.#moments;
    if (!moment) throw new Error('The walk has not begun.');
    return moment;
  }

  /** The driver need not have a step for an event that only a wildcard takes. */
  canCause({ event, wait }: Cause): boolean {
    return wait !== undefined || this.#senderOf(event.type) !== undefined;
  }

  /** All that the driver can cause now. Jitter may let any of several delays be the next to end. */
  causes(): Cause[] {
    const [first = [], ...others] = this.#moments.map((moment) => this.#setup.causes.at(moment));
    const waits = [...first, ...others.flat()].filter(({ wait }) => wait !== undefined);
    return [
      ...first.filter((cause) => cause.wait === undefined && this.canCause(cause)),
      ...waits.filter((cause) => cause === waits.find(({ event }) => event.type === cause.event.type)),
    ];
  }

  /** Returns the steps that came about: as a rule that one, and then those that the system took by itself. */
  take(cause: Cause, variant = 0): Promise<ModelStep[]> {
    return this.#failingWithPath(async () => {
      this.#doing = `working out what ${describeCause(cause)} does`;
      const isNext = ({ timers: [timer] }: Moment): boolean =>
        timer?.event.type === cause.event.type && timer.msLeft === cause.wait;
      this.#moments = [...new Set([...this.#moments.filter(isNext).slice(0, 1), ...this.#moments])];
      const options = this.#optionsFor(cause, variant);
      const [planned] = options;
      if (!planned) throw new Error('The model has no such step.');
      this.#path.push({ cause, to: planned.moment.snapshot });

      this.#doing = cause.wait === undefined ? `causing "${cause.event.type}"` : 'waiting';
      const step = stepFor(this.moment, cause, planned.moment);
      if (step.wait === undefined) await this.#senderOf(step.event.type)?.(step);
      else await this.#driver.wait?.(Math.max(step.wait, ...this.#moments.map((moment) => this.#waitAt(moment))), step);

      const seen = await this.#observe();
      const meanwhile = cause.wait === undefined ? undefined : interruptionOf(this.moment, seen, this.#setup);
      if (meanwhile) {
        this.#path.splice(-1, 1, { cause, to: this.moment.snapshot, sequel: meanwhile.map(pathStepOf) });
        await this.#arrive(
          meanwhile.slice(-1).map(({ moment }) => moment),
          seen,
        );
        return meanwhile;
      }

      const found = options.flatMap((option) => {
        const end = endOf(option.branches, seen.steps, 0);
        const sequel = end === undefined ? undefined : sequelOf(option.moment, end, seen, this.#setup);
        return sequel ? [[option, ...sequel]] : [];
      });
      const [steps = []] = found;
      const [real, ...sequel] = steps;
      if (!real)
        throw new Error(describeMismatch(planned.moment, planned.branches, seen) + noteOnInstances(this.moment));

      this.#path.splice(-1, 1, { ...pathStepOf(real), sequel: sequel.map(pathStepOf) });
      await this.#arrive(
        found.flatMap((way) => way.at(-1)?.moment ?? []),
        seen,
      );
      return steps;
    });
  }

  async #begin(variant: number): Promise<ModelStep[]> {
    const { input, points } = this.#setup;
    const outcomes = outcomesOfStart(this.#start, this.#setup);
    const planned = outcomes[variant];
    if (!planned) throw new Error(`The model has no start called "${this.#start}".`);
    this.#first = { to: planned.moment.snapshot };

    await this.#driver.begin?.({ name: this.#start, input, ...(this.#start !== undefined && points[this.#start]) });
    const seen = await this.#observe();
    // A recorder that was attached late has missed the start, and an earlier life of the system may be in it.
    const own = seen.steps.findLastIndex(({ isByItself }) => !isByItself) + 1;
    const end = Math.max(endOf(planned.branches, seen.steps, 0) ?? 0, own);

    const found = [...new Set([planned, ...outcomes])].flatMap(({ moment }) => {
      const sequel = sequelOf(moment, end, seen, this.#setup);
      return sequel ? [{ sequel, moment: sequel.at(-1)?.moment ?? moment }] : [];
    });
    if (!found[0]) throw new Error(describeMismatch(planned.moment, undefined, seen));

    this.#first = { ...this.#first, sequel: found[0].sequel.map(pathStepOf) };
    await this.#arrive(
      found.map(({ moment }) => moment),
      seen,
    );
    return found[0].sequel;
  }

  #senderOf(type: string): Driver<AnyStateMachine>['send'] {
    const { events = {}, send } = this.#driver;
    return (Object.hasOwn(events, type) ? events[type] : undefined) ?? send;
  }

  #waitAt(moment: Moment): number {
    const [timer] = moment.timers;
    return (timer && stepFor(moment, { event: timer.event, wait: timer.msLeft }, moment).wait) ?? 0;
  }

  /** Each way that the step may go, the planned one first. Where jitter decides, another delay may be the one to end. */
  #optionsFor(cause: Cause, planned: number): ModelStep[] {
    return this.#moments.flatMap((moment, index) => {
      const [timer] = moment.timers;
      const own = cause.wait === undefined ? cause : timer && { event: timer.event, wait: timer.msLeft };
      const steps = own
        ? this.#setup.stepper.follow(moment, own).map((outcome, variant) => ({ ...outcome, cause: own, variant }))
        : [];
      return index === 0 ? [...new Set([...steps.slice(planned, planned + 1), ...steps])] : steps;
    });
  }

  async #observe(): Promise<Observation> {
    this.#doing = 'reading the state';
    const recording = await this.#driver.record();
    return { steps: this.#reader.read(recording), value: recording.value, mayBeEarly: this.#mayBeEarly };
  }

  async #arrive(moments: readonly Moment[], { steps }: Observation): Promise<void> {
    const byTimers = new Map<string, Moment>();
    for (const moment of [...moments, ...(this.#mayBeEarly ? moments.flatMap(untied) : [])]) {
      const key = moment.timers.map(({ event, msLeft }) => `${event.type} ${msLeft}`).join();
      if (!byTimers.has(key)) byTimers.set(key, moment);
    }
    this.#moments = [...byTimers.values()].slice(0, MOST_MOMENTS);
    const { snapshot, timers } = this.moment;
    this.#mayBeEarly = timers.some(({ hasJitter }) => hasJitter) || (this.#mayBeEarly && timers.length > 0);

    for (const path of activePaths(snapshot.value)) {
      this.#doing = `checking "${path}"`;
      await this.#driver.states[path]?.(snapshot);
    }
    for (const [name, holds] of Object.entries(this.#driver.invariants ?? {})) {
      this.#doing = `checking the invariant "${name}"`;
      checkHolds(await holds(snapshot));
    }

    const branches = steps.flatMap((step) => step.branches);
    const { pairs = [], last } = this.#setup.pairs?.in(branches, this.#last) ?? {};
    for (const target of [...branches, ...pairs]) this.#setup.taken.add(target);
    this.#last = last;
  }

  async #failingWithPath<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (!this.#first) throw error;
      const place = this.#path.length === 0 ? 'at its start' : `in step ${this.#path.length}`;
      const path = describePath(this.#start, this.#first, this.#path);
      const cause = error instanceof ActorError ? error.cause : error;
      throw new WalkError(
        `The walk failed ${place}, while ${this.#doing}: ${messageOf(error)}\nThe path:\n${path}`,
        this.#doing,
        cause,
      );
    }
  }
}

function pathStepOf({ cause, moment }: ModelStep): PathStep {
  return { cause, to: moment.snapshot };
}
