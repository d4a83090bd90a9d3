import type { AnyActorRef, AnyEventObject, AnyMachineSnapshot, AnyStateMachine } from 'xstate';
import { childrenOf } from '../../chart/family.ts';
import { childBehind } from '../../chart/names.ts';
import { isPlain } from '../../chart/shapes.ts';
import { Branches } from '../../simulation/branches.ts';
import { Causes } from '../../simulation/causes.ts';
import { Fingerprints } from '../../simulation/fingerprints.ts';
import { Reduction } from '../../simulation/reduction.ts';
import { type Cause, type Moment, Simulator } from '../../simulation/simulator.ts';
import { type Diagram, diagramOf } from '../diagram/diagram.ts';
import { messageOf } from '../values/describe.ts';
import type { Countdown } from './countdowns.ts';
import { predict, THROWS, type Verdict } from './verdict.ts';

const MOST_SITUATIONS = 30_000;
/** In characters. */
const MOST_CONTENT = 20_000_000;
const MOST_SAMPLES = 100;

export interface Knowledge {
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

export interface Leg extends Cause {
  readonly from: Moment;
  readonly to: Moment;
}

type Way = { readonly leg: Leg; readonly before: Way } | undefined;

export function momentOf(actor: AnyActorRef, snapshot: AnyMachineSnapshot, pending: readonly Countdown[]): Moment {
  const children = Object.entries(childrenOf(actor));
  return {
    snapshot,
    timers: pending
      .filter(({ target }) => target === actor)
      .map(({ id, event, msLeft }) => ({ id, event, msLeft, canBeCancelled: true })),
    finished: children.flatMap(([id, child]) => (child?.getSnapshot().status === 'active' ? [] : id)),
  };
}

function legsOf(way: Way): Leg[] {
  const legs: Leg[] = [];
  for (let rest = way; rest; rest = rest.before) legs.push(rest.leg);
  return legs.reverse();
}

function isOpaque(object: object): boolean {
  return !(isPlain(object) || object instanceof Map || object instanceof Set || object instanceof Date);
}

/** What can be known of a machine without moving it: its diagram, the events on offer, and where they lead. */
export class Guide {
  readonly diagram: Diagram;
  readonly #causes: Causes;
  readonly #simulator: Simulator;
  readonly #reduce: Knowledge['reduce'];
  /** The types of event that the machine has been seen to throw on. */
  readonly #throwers = new Set<string>();

  constructor(
    machine: AnyStateMachine,
    { samples, reduce, collapsed }: Knowledge,
    findActor: (systemId: string) => unknown,
  ) {
    const branches = new Branches(machine);
    this.diagram = diagramOf(machine, collapsed);
    this.#causes = new Causes(branches, { samples });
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
      Math.max(...snapshot._nodes.map(({ transitions, path }) => (transitions.has(type) ? path.length : 0)));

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

  /** Searches breadth first, and yields after each situation so that the caller can share out the time. */
  *shortestWay(start: Moment, stateId: string): Generator<void, Leg[]> {
    const isThere = ({ snapshot }: Moment): boolean => snapshot._nodes.some(({ id }) => id === stateId);
    if (isThere(start)) return [];

    const reduction = new Reduction(this.#reduce, new Fingerprints(isOpaque));
    const seen = new Set([reduction.keyOf(start)]);
    const queue: Way[] = [undefined];
    const throws = new Map<string, unknown>();

    for (const way of queue) {
      for (const leg of this.#legsFrom(way?.leg.to ?? start, throws)) {
        if (isThere(leg.to)) return legsOf({ leg, before: way });
        if (seen.size < seen.add(reduction.keyOf(leg.to)).size) queue.push({ leg, before: way });
      }
      if (seen.size > MOST_SITUATIONS || reduction.prints.size > MOST_CONTENT) {
        throw new Error(`The search stopped after ${seen.size} situations. The option "reduce" lets it see further.`);
      }
      yield;
    }

    const [advice = ''] = [...throws].map(
      ([type, error]) => ` Give samples of "${type}", which throws: ${messageOf(error)}`,
    );
    throw new Error(
      `No events lead there from here, with the samples' payloads and the listed delays ending in their order.${advice}`,
    );
  }

  #legsFrom(from: Moment, throws: Map<string, unknown>): Leg[] {
    return this.#causes.at(from).flatMap((cause) => {
      try {
        return { ...cause, from, to: this.#simulator.follow(from, cause).moment };
      } catch (error) {
        throws.set(cause.event.type, error);
        return [];
      }
    });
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
