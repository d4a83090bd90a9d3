import type { AnyActorRef, AnyEventObject, AnyMachineSnapshot, AnyStateMachine } from 'xstate';
import { childrenOf } from '../../../chart/family.ts';
import { childBehind } from '../../../chart/names.ts';
import { activeStates } from '../../../chart/state-path.ts';
import { Branches } from '../../../simulation/branches.ts';
import { Causes } from '../../../simulation/causes.ts';
import { type Moment, Simulator } from '../../../simulation/simulator.ts';
import { type Diagram, diagramOf } from '../../diagram/diagram.ts';
import { messageOf } from '../../values/describe.ts';
import type { PendingDelay } from '../actors/pending-delays.ts';
import { predict, THROWS, type Verdict } from '../verdict.ts';
import { findPath, type PathStep } from './find-path.ts';

const MOST_SAMPLES = 100;

export interface ChartOptions {
  readonly samples?: object;
  readonly collapsed?: readonly string[];
  readonly reduce?: (snapshot: AnyMachineSnapshot) => unknown;
}

/** An event that the current state has a transition for. */
export interface Offer {
  readonly type: string;
  readonly name: string;
  /** Its payloads as JSON. An event that has none has one that is empty. */
  readonly samples: readonly { readonly json: string; readonly verdict: Verdict }[];
}

export function momentOf(actor: AnyActorRef, snapshot: AnyMachineSnapshot, pending: readonly PendingDelay[]): Moment {
  const children = Object.entries(childrenOf(actor));
  return {
    snapshot,
    timers: pending
      .filter(({ target }) => target === actor)
      .map(({ id, event, msLeft }) => ({ id, event, msLeft, canBeCancelled: true })),
    finished: children.flatMap(([id, child]) => (child?.getSnapshot().status === 'active' ? [] : id)),
  };
}

/** What can be known of a machine without moving it: its diagram, the events on offer, and where they lead. */
export class Predictor {
  readonly diagram: Diagram;
  readonly #causes: Causes;
  readonly #simulator: Simulator;
  readonly #reduce: ChartOptions['reduce'];
  /** The types of event that the machine has been seen to throw on. */
  readonly #throwers = new Set<string>();

  constructor(
    machine: AnyStateMachine,
    { samples, reduce, collapsed }: ChartOptions,
    findActor: (systemId: string) => unknown,
  ) {
    const branches = new Branches(machine);
    this.diagram = diagramOf(machine, collapsed);
    this.#causes = new Causes(branches, { samples, isNamedOnly: true });
    this.#simulator = new Simulator(machine, branches, findActor);
    this.#reduce = reduce;
  }

  checkTypes(types: readonly string[], place: string): void {
    this.#causes.checkTypes(types, place);
  }

  /** Those of the innermost states come first. */
  offersAt(moment: Moment): Offer[] {
    const { snapshot } = moment;
    const depthOf = (type: string): number =>
      Math.max(...activeStates(snapshot).map(({ transitions, path }) => (transitions.has(type) ? path.length : 0)));

    return this.#causes
      .typesAt(moment)
      .sort((a, b) => depthOf(b) - depthOf(a))
      .map((type) => ({
        type,
        name: (childBehind(type) && this.diagram.arrows.find(({ descriptor }) => descriptor === type)?.trigger) || type,
        samples: this.#samplesOf(type, snapshot),
      }));
  }

  /** Throws what the machine would. */
  rehearse(moment: Moment, event: AnyEventObject): void {
    try {
      this.#simulator.follow(moment, { event, wait: undefined });
    } catch (error) {
      this.#throwers.add(event.type);
      throw error;
    }
  }

  findPath(start: Moment, stateId: string): Generator<void, PathStep[]> {
    return findPath(start, stateId, { causes: this.#causes, simulator: this.#simulator, reduce: this.#reduce });
  }

  #samplesOf(type: string, snapshot: AnyMachineSnapshot): Offer['samples'] {
    try {
      const events = this.#causes.eventsOf(type, snapshot).slice(0, MOST_SAMPLES);
      return (events.length > 0 ? events : [{ type }]).map((event) => {
        const json = JSON.stringify({ ...event, type: undefined });
        const verdict = predict(snapshot, event);
        // What throws is most likely missing its payload, so the event gets a field.
        const throws = verdict.detail.startsWith(THROWS) || this.#throwers.has(type);
        return { json: json === '{}' && !throws ? '' : json, verdict };
      });
    } catch (error) {
      return [{ json: '{}', verdict: { outcome: 'blocked', arrows: [], detail: `its samples: ${messageOf(error)}` } }];
    }
  }
}
