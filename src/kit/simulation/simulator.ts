import {
  type AnyActorScope,
  type AnyEventObject,
  type AnyMachineSnapshot,
  type AnyStateMachine,
  type AnyStateNode,
  createActor,
  createEmptyActor,
  fromCallback,
  type InspectionEvent,
} from 'xstate';
import { childBehind } from '../chart/names.ts';
import { isEvent, isRecord } from '../chart/shapes.ts';
import type { Branch, Branches, Microstep } from './branches.ts';

/** Past this many, `always` transitions or raised events are going round in a circle. */
const MOST_MICROSTEPS = 10_000;

interface Timer {
  readonly id: unknown;
  readonly event: AnyEventObject;
  readonly msLeft: number;
  canBeCancelled: boolean;
}

/** All that decides what a machine does next. */
export interface Moment {
  readonly snapshot: AnyMachineSnapshot;
  /** Soonest first. */
  readonly timers: readonly Timer[];
  /** The ids of children that have finished, which XState keeps listing. */
  readonly finished: readonly string[];
}

export interface Cause {
  readonly event: AnyEventObject;
  readonly wait: number | undefined;
}

export interface Outcome {
  readonly moment: Moment;
  readonly branches: readonly Branch[];
  /** The states that were active on the way, even for one microstep. */
  readonly visited: readonly AnyStateNode[];
}

function ignore(): void {}

/** Runs the real machine with no effects: no custom action runs, no child starts, and delays are only noted. */
export class Simulator {
  readonly #machine: AnyStateMachine;
  readonly #branches: Branches;
  readonly #scope: AnyActorScope;
  #snapshot: AnyMachineSnapshot | undefined;
  #microsteps: Microstep[] = [];
  #inbox: AnyEventObject[] = [];
  #timers: Timer[] = [];
  #finished: string[] = [];

  /** `findActor` looks up a `systemId` that the simulation has not made itself. */
  constructor(machine: AnyStateMachine, branches: Branches, findActor: (systemId: string) => unknown = ignore) {
    this.#machine = machine;
    this.#branches = branches;

    // It has a parent so that `sendParent` works.
    const self = createActor(fromCallback(ignore), { parent: createEmptyActor() });
    const bySystemId = new Map<unknown, unknown>();
    Object.assign(self, { getSnapshot: () => this.#snapshot });
    // The same child is made again in every situation that has it, which XState would take for a clash.
    Object.assign(self.system, {
      _set: bySystemId.set.bind(bySystemId),
      get: (systemId: string) => bySystemId.get(systemId) ?? findActor(systemId),
    });
    self.system.inspect((event) => this.#hear(event));

    this.#scope = {
      self,
      system: self.system,
      id: self.id,
      sessionId: self.sessionId,
      logger: ignore,
      defer: ignore,
      emit: ignore,
      stopChild: ignore,
      actionExecutor: ({ type, params }) => isRecord(params) && this.#note(type, params),
    };
  }

  /** `logic` is the machine itself, or one that starts it elsewhere. */
  begin(logic: AnyStateMachine, input: unknown): Outcome {
    this.#load(undefined);
    this.#snapshot = logic.getInitialSnapshot(this.#scope, input);
    return this.#settle(undefined);
  }

  follow(from: Moment, { event, wait }: Cause): Outcome {
    this.#load(from);

    if (wait === undefined) {
      const child = childBehind(event.type);
      if (child !== undefined && !event.type.startsWith('xstate.snapshot.')) this.#finished.push(child);
      this.#deliver(event);
    } else {
      // Rounded, so that delays of a third of a second come out even.
      this.#timers = from.timers.map((timer) => ({ ...timer, msLeft: Math.round((timer.msLeft - wait) * 1e6) / 1e6 }));
      for (const timer of this.#timers.filter(({ msLeft }) => msLeft <= 0)) this.#fire(timer);
    }
    return this.#settle(from.snapshot);
  }

  #load(moment: Moment | undefined): void {
    this.#snapshot = moment?.snapshot;
    this.#timers = (moment?.timers ?? []).map((timer) => ({ ...timer }));
    this.#finished = [...(moment?.finished ?? [])];
    this.#microsteps = [];
    this.#inbox = [];
  }

  #fire(timer: Timer): void {
    // One that ended at the same instant may have cancelled it.
    if (!this.#timers.includes(timer)) return;
    this.#timers = this.#timers.filter((other) => other !== timer);
    this.#disown(timer.id);
    this.#deliver(timer.event);
  }

  /** XState remembers one timer for an id, and forgets it when any with that id fires. The rest run on. */
  #disown(id: unknown): void {
    for (const timer of this.#timers) if (timer.id === id) timer.canBeCancelled = false;
  }

  /** Processes the event, and then any that the machine sent to itself. */
  #deliver(...events: AnyEventObject[]): void {
    this.#inbox.push(...events);
    for (let event = this.#inbox.shift(); event && this.#snapshot?.status === 'active'; event = this.#inbox.shift()) {
      this.#snapshot = this.#machine.transition(this.#snapshot, event, this.#scope);
    }
  }

  #settle(before: AnyMachineSnapshot | undefined): Outcome {
    this.#deliver();
    const snapshot = this.#snapshot;
    if (!snapshot || snapshot.status === 'error') throw snapshot?.error;

    const isActive = snapshot.status === 'active';
    const timers = isActive ? this.#timers.toSorted((a, b) => a.msLeft - b.msLeft) : [];
    const finished = this.#finished.filter((id) => id in snapshot.children).sort();
    const resting = isActive ? this.#branches.restingIn(snapshot._nodes) : [];
    const branches = [...this.#branches.takenBy(this.#microsteps, before), ...resting];
    // A state that is left at once as the machine starts shows only as the source of that transition.
    const passed = this.#microsteps.flatMap(({ selected, after }) => [
      ...selected.map(({ source }) => source),
      ...after._nodes,
    ]);
    return { moment: { snapshot, timers, finished }, branches, visited: [...new Set([...passed, ...snapshot._nodes])] };
  }

  #hear(event: InspectionEvent): void {
    if (event.type !== '@xstate.microstep' || event.actorRef !== this.#scope.self) return;
    if (this.#microsteps.length >= MOST_MICROSTEPS) throw new Error('Its transitions go round without coming to rest.');

    // Only machines have microsteps.
    const after = event.snapshot as AnyMachineSnapshot;
    this.#microsteps.push({ eventType: event.event.type, selected: event._transitions, after });
  }

  /** Follows those of XState's own actions that decide what comes later. */
  #note(type: string, { id, event, delay, to, sendId }: Record<string, unknown>): void {
    if (type === 'xstate.spawnChild') this.#finished = this.#finished.filter((child) => child !== id);
    if (type === 'xstate.cancel') {
      this.#timers = this.#timers.filter((timer) => timer.id !== sendId || !timer.canBeCancelled);
    }

    const isSentToSelf = type === 'xstate.sendTo' && to === this.#scope.self;
    if (!isEvent(event) || !(isSentToSelf || type === 'xstate.raise')) return;

    if (typeof delay !== 'number') {
      if (isSentToSelf) this.#inbox.push(event);
    } else if (delay !== Number.POSITIVE_INFINITY) {
      this.#disown(id);
      this.#timers.push({ id, event, msLeft: delay > 0 ? delay : 0, canBeCancelled: true });
    }
  }
}
