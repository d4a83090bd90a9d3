import type { AnyStateMachine } from 'xstate';
import { areSameBranches } from '../../simulation/branches.ts';
import { Checkpoint } from '../../simulation/checkpoint.ts';
import { differingFields, type Reduction } from '../../simulation/reduction.ts';
import type { Cause, Moment, Outcome, Simulator } from '../../simulation/simulator.ts';
import { atTheExtremes, muchLater, watchingChance } from './chance.ts';
import { Jitter } from './jitter.ts';

export const GUARD_BY_CHANCE =
  'A guard depends on chance or the time. Let it read an event or the context, and give "samples" of each case.';

/** The machine is sound, but one step of it has no one result. */
export class ChanceError extends Error {
  constructor(fields: readonly string[]) {
    super(
      fields.length > 0
        ? `The context depends on chance or the time in: ${fields.join(', ')}. Leave that out with "reduce", or pass it in by an event or the input.`
        : GUARD_BY_CHANCE,
    );
  }
}

/** Gives the outcomes of a step, and copes with machines that are not quite pure. */
export class Stepper {
  readonly jitter = new Jitter();
  readonly #simulator: Simulator;
  readonly #reduction: Reduction;
  #changesInPlace = false;

  constructor(simulator: Simulator, reduction: Reduction) {
    this.#simulator = simulator;
    this.#reduction = reduction;
    reduction.prints.noteConstant(simulator.self);
  }

  get hasSkippedActions(): boolean {
    return this.#simulator.hasSkippedActions;
  }

  /** There is more than one outcome only if a delay has jitter. */
  begin(logic: AnyStateMachine, input: unknown): Outcome[] {
    const given = [logic.config.context, input];
    const run = (): Outcome => this.#undoing(given, () => this.#simulator.begin(logic, input));
    return this.#watching(given, () => this.#outcomes(run, this.#reduction.reduces ? undefined : run));
  }

  follow(from: Moment, cause: Cause): Outcome[] {
    return this.#watching(from.snapshot.context, () => this.#outcomes(this.#runner(from, cause)));
  }

  /**
   * Follows each cause that `list` gives. With the whole context as the key, each is run twice, with a payload
   * made anew: that shows what is a constant, and what depends on the time.
   */
  followAll(from: Moment, list: () => Cause[], onError: (error: unknown, cause: Cause) => never): [Cause, Outcome[]][] {
    const [causes, twins] = [list(), this.#reduction.reduces ? [] : list()];

    return this.#watching(from.snapshot.context, () =>
      causes.map((cause, index) => {
        const twin = twins[index];
        try {
          return [cause, this.#outcomes(this.#runner(from, cause), twin && this.#runner(from, twin), from)];
        } catch (error) {
          return onError(error, cause);
        }
      }),
    );
  }

  #runner(from: Moment, cause: Cause): () => Outcome {
    return () => this.#undoing(from.snapshot.context, () => this.#simulator.follow(from, cause));
  }

  #outcomes(run: () => Outcome, runTwin?: () => Outcome, from?: Moment): Outcome[] {
    const [outcome, usesChance] = watchingChance(run);
    const extremes = usesChance ? atTheExtremes(run) : [];

    if (runTwin && outcome.moment.snapshot.context !== from?.snapshot.context)
      this.#checkAlike(outcome, muchLater(runTwin));
    for (const other of extremes) this.#checkAlike(outcome, other);
    return this.jitter.variantsOf(outcome, extremes, run);
  }

  #checkAlike({ moment, branches }: Outcome, other: Outcome): void {
    if (!areSameBranches(branches, other.branches)) throw new ChanceError([]);

    const { prints, reduces } = this.#reduction;
    const [snapshot, twin] = [moment.snapshot, other.moment.snapshot];
    for (const { children } of [snapshot, twin]) prints.noteChildren(children);

    if (reduces) {
      if (this.#reduction.stateKeyOf(snapshot) === this.#reduction.stateKeyOf(twin)) return;
      throw new ChanceError(this.#reduction.keptAmong(differingFields(moment, other.moment, this.#reduction)));
    }
    const fields = Object.keys({ ...snapshot.context, ...twin.context });
    const differing = fields.filter((field) => !prints.compareRuns(snapshot.context[field], twin.context[field]));
    if (differing.length > 0) throw new ChanceError(differing);
  }

  /** Few machines change their context in place, so steps are not undone until one has. The work is then done again. */
  #watching<T>(context: unknown, work: () => T): T {
    if (this.#changesInPlace) return work();

    const before = new Checkpoint(context);
    try {
      const result = work();
      if (before.changed.length === 0) return result;
    } catch (error) {
      if (before.changed.length === 0) throw error;
    }
    before.restore();
    this.#reduction.prints.forgetObjects();
    this.#changesInPlace = true;
    return work();
  }

  #undoing(context: unknown, run: () => Outcome): Outcome {
    if (!this.#changesInPlace) return run();

    const before = new Checkpoint(context);
    try {
      const outcome = run();
      const { snapshot } = outcome.moment;
      return {
        ...outcome,
        moment: { ...outcome.moment, snapshot: { ...snapshot, context: before.detach(snapshot.context) } },
      };
    } finally {
      before.restore();
    }
  }
}
