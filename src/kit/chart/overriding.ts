import type { AnyStateMachine } from 'xstate';

type Overrides = Partial<Pick<AnyStateMachine, 'getInitialSnapshot' | 'start' | 'transition'>>;

/** The same machine to anyone who looks at it, with some of the methods that an actor calls replaced. */
export function overriding(machine: AnyStateMachine, overrides: Overrides): AnyStateMachine {
  return Object.assign(Object.create(machine), overrides);
}
