import type { BRAINS } from './index.ts';
import type { Percept, Stance } from './percepts-and-stances.ts';

/** A state of a maker's brain. `to` is a position in that brain's `states`. */
export interface OwnState {
  readonly name: string;
  readonly stance: Stance;
  readonly on: readonly { readonly percept: Percept; readonly to: number }[];
  readonly after?: { readonly ms: number; readonly to: number };
}

/** A brain that travels with a level. It is flat, it starts in its first state, and it is only ever data. */
export interface OwnBrain {
  readonly name: string;
  /** The kind of tank that it drives, which gives it its looks, speed and health. */
  readonly body: keyof typeof BRAINS;
  readonly states: readonly OwnState[];
}
