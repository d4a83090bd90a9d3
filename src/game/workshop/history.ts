const MOST_STEPS = 500;

/** A value with undo and redo. */
export class History<TValue> {
  readonly #steps: TValue[];
  #at = 0;
  #run: string | undefined;

  constructor(first: TValue) {
    this.#steps = [first];
  }

  get now(): TValue {
    // `#at` never leaves the list.
    return this.#steps[this.#at] as TValue;
  }

  get canUndo(): boolean {
    return this.#at > 0;
  }

  get canRedo(): boolean {
    return this.#at < this.#steps.length - 1;
  }

  /** What a change of that run is to be made to: changes of one run, such as the letters of a name, are one step. */
  before(run: string): TValue {
    return (run === this.#run ? this.#steps[this.#at - 1] : undefined) ?? this.now;
  }

  add(value: TValue, run?: string): void {
    if (run === undefined || run !== this.#run) this.#at += 1;
    this.#run = run;
    this.#steps.splice(this.#at, this.#steps.length, value);
    if (this.#steps.length <= MOST_STEPS) return;
    this.#steps.shift();
    this.#at -= 1;
  }

  /** Forgets the step that the run has made, if it has made one. */
  drop(run: string): void {
    if (run !== this.#run) return;
    this.go(-1);
    this.#steps.pop();
  }

  /** Back by -1, and forward by 1. */
  go(by: -1 | 1): void {
    this.#at = Math.min(Math.max(this.#at + by, 0), this.#steps.length - 1);
    this.#run = undefined;
  }
}
