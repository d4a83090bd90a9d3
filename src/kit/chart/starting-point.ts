import type { AnyStateMachine, ContextFrom } from 'xstate';
import { anObject, checkFields, mustBe, optional, type Rules } from './shapes.ts';
import { startingIn } from './starting-in.ts';
import type { StateIndex, StatePath } from './state-path.ts';

/** A place to begin other than the machine's own beginning. */
export interface StartingPoint<TMachine extends AnyStateMachine> {
  /** One state, or one in each of several parallel regions. It is entered for real, entry actions and all. */
  readonly state?: StatePath<TMachine> | readonly StatePath<TMachine>[];
  /** Fields that replace those of the machine's initial context. */
  readonly context?: Partial<ContextFrom<TMachine>>;
}

const STARTING_POINT: Rules<StartingPoint<AnyStateMachine>> = {
  state: optional(
    mustBe('a path such as "play.paused", or a list of them', (value) =>
      [value].flat().every((path) => typeof path === 'string'),
    ),
  ),
  context: anObject,
};

/** The same machine, except that it begins at a starting point. Throws if that does not fit it. */
export function startingAt(machine: AnyStateMachine, states: StateIndex, at: unknown): AnyStateMachine {
  checkFields<StartingPoint<AnyStateMachine>>(at, STARTING_POINT, 'the starting point');
  const targets = [at.state ?? []].flat().map((path) => states.get(path));
  return startingIn(machine, targets, at.context ?? {});
}
