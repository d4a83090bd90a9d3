import {
  type ActorOptions,
  type AnyActor,
  type AnyActorScope,
  type AnyEventObject,
  type AnyMachineSnapshot,
  type AnyStateMachine,
  type AnyStateNode,
  createActor,
  type InspectionEvent,
  type Subscription,
} from 'xstate';
import { exitedStates } from '../../chart/exited-states.ts';
import { stopOrphans } from '../../chart/family.ts';
import { overriding } from '../../chart/overriding.ts';
import { configurationOf, selectedIn } from '../../chart/xstate-internals.ts';
import type { Ticker } from '../ticker.ts';
import { type Capture, takeCapture } from './capture.ts';
import { Delays } from './delays.ts';

interface SessionListener {
  /** `exited` holds the states that were left on the way, some of which may be active again. */
  hear(snapshot: AnyMachineSnapshot, exited: ReadonlySet<AnyStateNode>): void;
  /** The actor has died. `lastGood` is from just before the event that killed it, if it got that far. */
  crash(error: unknown, lastGood: Capture | undefined): void;
}

function tidyAfterFailedChild(inspected: InspectionEvent): void {
  if (inspected.type !== '@xstate.event' || !String(inspected.event?.type).startsWith('xstate.error.actor.')) return;
  if (inspected.sourceRef?.getSnapshot().status === 'error') stopOrphans(inspected.sourceRef);
}

/** The life of one actor, on the game clock. */
export class Session {
  readonly actor: AnyActor;
  readonly #machine: AnyStateMachine;
  readonly #delays: Delays;
  #subscription: Subscription | undefined;
  #exited = new Set<AnyStateNode>();
  #beforeMicrostep: AnyMachineSnapshot | undefined;
  #lastGood: Capture | undefined;
  #isBetweenStates = true;

  /** Runs no action yet. Throws if the machine cannot even work out its first snapshot. */
  constructor(
    machine: AnyStateMachine,
    ticker: Ticker,
    options: Pick<ActorOptions<AnyStateMachine>, 'input' | 'inspect'>,
  ) {
    this.#machine = machine;
    this.#delays = new Delays(ticker, () => this.actor);

    const logic = overriding(machine, { transition: (...args) => this.#transition(...args) });
    this.actor = createActor(logic, { input: options.input, inspect: options.inspect, clock: this.#delays });
    this.actor.system.inspect((event) => this.#noteExits(event));
    this.actor.system.inspect(tidyAfterFailedChild);

    const { status, error } = this.actor.getSnapshot();
    if (status === 'error') throw error;
  }

  get isActive(): boolean {
    return this.#subscription !== undefined && this.actor.getSnapshot().status === 'active';
  }

  start(listener: SessionListener): void {
    this.#subscription = this.actor.subscribe({
      next: (snapshot) => {
        this.#isBetweenStates = false;
        listener.hear(snapshot, this.#exited);
      },
      error: (error) => listener.crash(error, this.#lastGood),
    });
    this.actor.start();
  }

  stop(): void {
    this.#subscription?.unsubscribe();
    this.#subscription = undefined;
    this.#isBetweenStates = false;
    if (this.actor.getSnapshot().status === 'error') stopOrphans(this.actor);
    this.actor.stop();
    this.#delays.clearAll();
  }

  timeLeft(state: AnyStateNode): number | undefined {
    return this.#delays.timeLeft(state);
  }

  capture(): Capture {
    if (this.#isBetweenStates) {
      throw new Error(
        'capture() cannot run inside an action, where the machine is between states. Call it from watch().',
      );
    }
    return this.#captureLastState();
  }

  /** For falling back on. A child's context may hold a cycle, which XState cannot persist. */
  captureIfPossible(): Capture | undefined {
    try {
      return this.#captureLastState();
    } catch {
      return undefined;
    }
  }

  #captureLastState(): Capture {
    const { status } = this.actor.getSnapshot();
    if (status === 'error' || status === 'stopped') {
      throw new Error('The machine has stopped: there is nothing to capture.');
    }
    return takeCapture(this.actor, this.#delays.pending);
  }

  /** A failure is caught here because, by the time that XState reports it, the delays are cancelled. */
  #transition(snapshot: AnyMachineSnapshot, event: AnyEventObject, scope: AnyActorScope): AnyMachineSnapshot {
    this.#isBetweenStates = this.#subscription !== undefined;
    this.#beforeMicrostep = snapshot;
    this.#exited = new Set();

    let next: AnyMachineSnapshot | undefined;
    try {
      next = this.#machine.transition(snapshot, event, scope);
      return next;
    } finally {
      if (!next || next.status === 'error') this.#lastGood = this.captureIfPossible();
    }
  }

  #noteExits(event: InspectionEvent): void {
    if (event.type !== '@xstate.microstep' || event.actorRef !== this.actor || !this.#beforeMicrostep) return;

    for (const state of exitedStates(configurationOf(this.#beforeMicrostep), selectedIn(event)))
      this.#exited.add(state);
    // The actor runs a machine, so this is a machine's snapshot.
    this.#beforeMicrostep = event.snapshot as AnyMachineSnapshot;
  }
}
