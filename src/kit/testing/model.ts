import type { AnyStateMachine, EventFromLogic, InputFrom, SnapshotFrom } from 'xstate';
import type { StartingPoint } from '../chart/starting-point.ts';
import type { StatePath } from '../chart/state-path.ts';
import type { BuiltInEvent, Samples, WithPayload } from '../simulation/samples.ts';
import type { Recording } from './recorder.ts';

/** One thing that happens to the machine. */
export interface Step<TMachine extends AnyStateMachine, TEvent = EventFromLogic<TMachine> | BuiltInEvent> {
  readonly event: TEvent;
  /** If the event comes from a delay, the milliseconds that must pass first. */
  readonly wait: number | undefined;
  readonly from: SnapshotFrom<TMachine>;
  readonly to: SnapshotFrom<TMachine>;
}

export interface Walk<TMachine extends AnyStateMachine> {
  /** For a test's title. */
  readonly name: string;
  /** The name of one of the model's `starts`, or `undefined` for the machine's own beginning. */
  readonly start: string | undefined;
  readonly steps: readonly Step<TMachine>[];
}

export interface ModelOptions<TMachine extends AnyStateMachine> {
  /** The machine's input. */
  readonly input?: InputFrom<TMachine>;
  /** The payloads to try for each type of event. An empty list means that it never comes from outside. */
  readonly samples?: Samples<TMachine>;
  /** The part of the context that guards and delays depend on. Snapshots that agree on it count as one. */
  readonly reduce?: (snapshot: SnapshotFrom<TMachine>) => unknown;
  /** Whether a step can happen in the real system. By default all can. */
  readonly allows?: (step: Omit<Step<TMachine>, 'to'>) => boolean;
  /** Places where a walk may begin, by name, besides the machine's own beginning. */
  readonly starts?: Readonly<Record<string, StartingPoint<TMachine>>>;
  /** Also covers every two transitions that can be taken one straight after the other. */
  readonly pairs?: boolean;
  /** The most situations to explore. 50,000 by default. */
  readonly limit?: number;
}

/** The options may be left out, unless the machine needs an input or samples. */
export type OptionsArgument<TMachine extends AnyStateMachine> = [keyof Needed<TMachine>] extends [never]
  ? [options?: ModelOptions<TMachine>]
  : [options: ModelOptions<TMachine> & Needed<TMachine>];

type Needed<TMachine extends AnyStateMachine> = Required<
  Pick<
    ModelOptions<TMachine>,
    | (undefined extends InputFrom<TMachine> ? never : 'input')
    | ([WithPayload<EventFromLogic<TMachine>>] extends [never] ? never : 'samples')
  >
>;

/** How to work the real system. Any function may return a promise, and fails by throwing. */
export interface Driver<TMachine extends AnyStateMachine> {
  /** Puts a fresh system at a start, before each walk. Random walks need it. */
  readonly begin?: (
    start: StartingPoint<TMachine> & { readonly name: string | undefined; readonly input: InputFrom<TMachine> },
  ) => unknown;
  /** Tidies up after each walk, whether it passed or not. */
  readonly end?: () => unknown;
  /** What the real actor has done since the last call: a recorder's `read`. */
  readonly record: () => Recording | Promise<Recording>;
  /** How to cause each event. It is done when the machine has had the event and the system has settled. */
  readonly events?: {
    readonly [Event in EventFromLogic<TMachine> | BuiltInEvent as Event['type']]?: (
      step: Step<TMachine, Event>,
    ) => unknown;
  };
  /** How to cause any event that `events` lacks. */
  readonly send?: (step: Step<TMachine>) => unknown;
  /** How to let time pass until a delay ends. */
  readonly wait?: (ms: number, step: Step<TMachine>) => unknown;
  /**
   * How to check each state. Every innermost state needs a check. Those of its parents run first.
   * One fails only by throwing, whatever it returns.
   */
  readonly states: { readonly [Path in StatePath<TMachine>]?: (snapshot: SnapshotFrom<TMachine>) => unknown };
  /** Checks for every state, by name. One also fails by returning `false`. */
  readonly invariants?: Readonly<Record<string, (snapshot: SnapshotFrom<TMachine>) => unknown>>;
}

interface Tally {
  readonly covered: number;
  readonly total: number;
}

export interface Coverage {
  /** All of the machine's transitions. Each branch of a guarded list is one. */
  readonly transitions: Tally;
  /** The lists whose guards can all fail together. */
  readonly refusals: Tally;
  /** With the option `pairs`: those that are within reach. */
  readonly pairs?: Tally;
  /** All of those that are not covered. */
  readonly missed: readonly string[];
  /** All of the above, to print. */
  readonly report: string;
}

export interface RandomOptions {
  /** 100 by default. */
  readonly walks?: number;
  /** The most in each walk: 50 by default. */
  readonly steps?: number;
  /** The same seed gives the same walks. 1 by default. */
  readonly seed?: number;
  /** The most further walks to spend on making a failure shorter: 500 by default. */
  readonly shrinks?: number;
}

/** A step of a printed path: an event's type, that and the index of its sample, or the milliseconds of a delay. */
export type PathItem = string | readonly [type: string, sample: number] | number;

export interface Model<TMachine extends AnyStateMachine> {
  /** A small set of walks that covers every transition and refusal within reach. The same on every call. */
  walks(): readonly Walk<TMachine>[];
  /** Takes a system that stands at the walk's start through its steps. Rejects with the path to the first fault. */
  run(walk: Walk<TMachine>, driver: Driver<TMachine>): Promise<void>;
  /** Takes the system on random walks. Rejects with a short path to the first fault, and a line that replays it. */
  runRandom(driver: Driver<TMachine>, options?: RandomOptions): Promise<void>;
  /** Takes the system along a path that `runRandom` has printed. */
  replay(driver: Driver<TMachine>, path: readonly PathItem[], start?: string): Promise<void>;
  /** What the real system was seen to do, in every step that has passed so far. */
  coverage(): Coverage;

  /** What the verdicts of the two checks rest on, in words. */
  assumptions(): readonly string[];
  /** Throws if a state cannot be reached, or a transition can never fire. */
  checkChart(): void;
  /**
   * Throws on a soft lock: a situation that can be reached, and from which the goal cannot. Only steps
   * that pass `using` count as a way out. It also throws if the model is known to fall short of the machine.
   */
  checkGoal(
    name: string,
    isReached: (snapshot: SnapshotFrom<TMachine>) => boolean,
    options?: { readonly using?: (step: Step<TMachine>) => boolean },
  ): void;
}
