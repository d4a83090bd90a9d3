import type { AnyStateMachine } from 'xstate';
import type { HandledEvent } from './actors/actor-listener.ts';
import { machineSnapshotOf } from './actors/inspected.ts';

/** It holds for every actor that runs the machine, now or later. */
export interface Breakpoint {
  readonly machine: AnyStateMachine;
  readonly on: 'state' | 'event';
  /** A state's id, or an event's type. */
  readonly id: string;
  /** As the chart shows it. */
  readonly name: string;
}

function areSame(a: Breakpoint, b: Breakpoint): boolean {
  // The machines that `provide` makes have their config in common.
  return a.machine.config === b.machine.config && a.on === b.on && a.id === b.id;
}

export function describeBreakpoint({ on, name }: Breakpoint): string {
  return `${on === 'state' ? 'enters' : 'takes'} ${name}`;
}

export class Breakpoints {
  #all: readonly Breakpoint[] = [];

  get all(): readonly Breakpoint[] {
    return this.#all;
  }

  has(breakpoint: Breakpoint): boolean {
    return this.#all.some((other) => areSame(other, breakpoint));
  }

  toggle(breakpoint: Breakpoint): void {
    this.#all = this.has(breakpoint)
      ? this.#all.filter((other) => !areSame(other, breakpoint))
      : [...this.#all, breakpoint];
  }

  hitBy({ actor, event, verdict, entered }: HandledEvent): Breakpoint | undefined {
    return this.#all.find(
      ({ machine, on, id }) =>
        machine.config === machineSnapshotOf(actor)?.machine.config &&
        (on === 'state' ? entered.includes(id) : id === event.type && verdict.outcome === 'taken'),
    );
  }
}
