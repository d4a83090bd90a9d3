import type { AnyActorRef } from 'xstate';
import { type Inspected, machineSnapshotOf } from '../actors/inspected.ts';
import { type ChartOptions, Predictor } from './predictor.ts';

/** One predictor for each machine that is shown. Only the inspected actor's has the options. */
export class Predictors {
  readonly #inspected: Inspected;
  readonly #options: ChartOptions;
  readonly #known = new WeakMap<object, Predictor>();

  constructor(inspected: Inspected, options: ChartOptions) {
    this.#inspected = inspected;
    this.#options = options;
  }

  /** Only a machine's actor has one. */
  of(actor: AnyActorRef): Predictor | undefined {
    const machine = machineSnapshotOf(actor)?.machine;
    if (!machine) return undefined;

    const options = actor === this.#inspected.actor ? this.#options : {};
    const predictor =
      this.#known.get(machine.root) ?? new Predictor(machine, options, (id) => this.#inspected.actor.system.get(id));
    this.#known.set(machine.root, predictor);
    return predictor;
  }
}
