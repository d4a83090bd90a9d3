import {
  Actor,
  type AnyActorRef,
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
import { familyOf } from '../chart/family.ts';
import { childBehind } from '../chart/names.ts';
import { isEvent, isRecord } from '../chart/shapes.ts';
import { type Configuration, configurationOf, replaceRegister, selectedIn } from '../chart/xstate-internals.ts';
import type { Branch, Branches, Microstep } from './branches.ts';

/** Past this many, `always` transitions or raised events are going round in a circle. */
const MOST_MICROSTEPS = 10_000;

export interface Timer {
  readonly id: unknown;
  readonly event: AnyEventObject;
  readonly msLeft: number;
  canBeCancelled: boolean;
  /** Its length is a matter of chance, and this is one of its extremes. */
  readonly hasJitter?: boolean;
}

/** All that decides what a machine does next. */
export interface Moment {
  readonly snapshot: AnyMachineSnapshot;
  /** Soonest first. */
  readonly timers: readonly Timer[];
  /** The ids of children that have finished, which XState keeps listing. */
  readonly finished: readonly string[];
  /** The children that have a `systemId`, by that. */
  readonly register?: ReadonlyMap<string, AnyActorRef>;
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
  /** Those of the moment's timers that this step has set, in that order. */
  readonly timersSet: readonly Timer[];
}

/** So that delays of a third of a second come out even. */
export function roundMs(ms: number): number {
  return Math.round(ms * 1e6) / 1e6;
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
  #timersSet: Timer[] = [];
  #finished = new Set<unknown>();
  #register = new Map<string, AnyActorRef>();
  #hasSkippedActions = false;

  /** `findActor` looks up a `systemId` that the simulation has not made itself. */
  constructor(machine: AnyStateMachine, branches: Branches, findActor: (systemId: string) => unknown = ignore) {
    this.#machine = machine;
    this.#branches = branches;

    // It has a parent so that `sendParent` works.
    const self = createActor(fromCallback(ignore), { parent: createEmptyActor() });
    Object.assign(self, { getSnapshot: () => this.#snapshot });
    // Each moment has a register of its own.
    replaceRegister(self.system, {
      set: (systemId, actor) => void this.#register.set(systemId, actor),
      get: (systemId) => this.#register.get(systemId) ?? findActor(systemId),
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
      actionExecutor: ({ type, params }) => {
        if (!type.startsWith('xstate.')) this.#hasSkippedActions = true;
        else if (isRecord(params)) this.#note(type, params);
      },
    };
  }

  /** What the machine is given as `self`. */
  get self(): AnyActorRef {
    return this.#scope.self;
  }

  /** Whether it has met a custom action. */
  get hasSkippedActions(): boolean {
    return this.#hasSkippedActions;
  }

  /** `logic` is the machine itself, or one that starts it elsewhere. */
  begin(logic: AnyStateMachine, input: unknown): Outcome {
    this.#load(undefined);
    this.#snapshot = logic.getInitialSnapshot(this.#scope, input);
    return this.#settle(logic === this.#machine ? this.#branches.initial : undefined);
  }

  follow(from: Moment, { event, wait }: Cause): Outcome {
    this.#load(from);

    if (wait === undefined) {
      const child = childBehind(event.type);
      if (child !== undefined && !event.type.startsWith('xstate.snapshot.'))
        this.#finish(from.snapshot.children[child]);
      this.#deliver(event);
    } else {
      this.#timers = from.timers.map((timer) => ({ ...timer, msLeft: roundMs(timer.msLeft - wait) }));
      for (const timer of this.#timers.filter(({ msLeft }) => msLeft <= 0)) this.#fire(timer);
    }
    return this.#settle(configurationOf(from.snapshot));
  }

  #load(moment: Moment | undefined): void {
    this.#snapshot = moment?.snapshot;
    this.#timers = (moment?.timers ?? []).map((timer) => ({ ...timer }));
    this.#timersSet = [];
    this.#finished = new Set(moment?.finished.map((id) => moment.snapshot.children[id]));
    this.#register = new Map(moment?.register);
    this.#microsteps = [];
    this.#inbox = [];
  }

  /** Frees the `systemId`s of a child that has finished or been stopped, and of its own children. */
  #finish(child: AnyActorRef | undefined): void {
    if (!child) return;
    this.#finished.add(child);
    for (const [systemId, actor] of this.#register) {
      if (familyOf(child).some((member) => member.actor === actor)) this.#register.delete(systemId);
    }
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

  #settle(before: Configuration | undefined): Outcome {
    this.#deliver();
    const snapshot = this.#snapshot;
    if (!snapshot || snapshot.status === 'error') throw snapshot?.error;

    const isActive = snapshot.status === 'active';
    const timers = isActive ? this.#timers.toSorted((a, b) => a.msLeft - b.msLeft) : [];
    const finished = Object.keys(snapshot.children).filter((id) => this.#finished.has(snapshot.children[id]));
    const { nodes } = configurationOf(snapshot);
    const resting = isActive ? this.#branches.restingIn(nodes) : [];
    const branches = [...this.#branches.takenBy(this.#microsteps, before), ...resting];
    const visited = new Set(before?.nodes);
    for (const { selected, after } of this.#microsteps) {
      // At a chosen start, a state that is left at once shows only as the source of that transition.
      for (const { source } of selected) visited.add(source);
      for (const node of after.nodes) visited.add(node);
    }
    for (const node of nodes) visited.add(node);

    return {
      moment: { snapshot, timers, finished, register: this.#register.size > 0 ? this.#register : undefined },
      branches,
      visited: [...visited],
      timersSet: this.#timersSet.filter((timer) => timers.includes(timer)),
    };
  }

  #hear(event: InspectionEvent): void {
    if (event.type !== '@xstate.microstep' || event.actorRef !== this.#scope.self) return;
    if (this.#microsteps.length >= MOST_MICROSTEPS) throw new Error('Its transitions go round without coming to rest.');

    // Only machines have microsteps.
    const after = configurationOf(event.snapshot as AnyMachineSnapshot);
    this.#microsteps.push({ eventType: event.event.type, selected: selectedIn(event), after });
  }

  /** Follows those of XState's own actions that decide what comes later. */
  #note(type: string, params: Record<string, unknown>): void {
    const { id, event, delay, to, sendId } = params;
    if (type === 'xstate.stopChild' && params instanceof Actor) this.#finish(params);
    if (type === 'xstate.cancel') {
      this.#timers = this.#timers.filter((timer) => timer.id !== sendId || !timer.canBeCancelled);
    }

    const isSentToSelf = type === 'xstate.sendTo' && to === this.#scope.self;
    if (!isEvent(event) || !(isSentToSelf || type === 'xstate.raise')) return;

    if (typeof delay !== 'number') {
      if (isSentToSelf) this.#inbox.push(event);
    } else if (delay !== Number.POSITIVE_INFINITY) {
      this.#disown(id);
      const timer = { id, event, msLeft: Math.max(delay || 0, 0), canBeCancelled: true };
      this.#timers.push(timer);
      this.#timersSet.push(timer);
    }
  }
}
