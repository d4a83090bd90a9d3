import type { AnyActorRef, AnyEventObject, AnyMachineSnapshot, AnyStateMachine } from 'xstate';
import { childrenOf } from '../../../chart/family.ts';
import { childBehind } from '../../../chart/names.ts';
import { activeStates } from '../../../chart/state-path.ts';
import { selectedBy } from '../../../chart/xstate-internals.ts';
import { Branches } from '../../../simulation/branches.ts';
import { Causes } from '../../../simulation/causes.ts';
import { type Cause, type Moment, Simulator } from '../../../simulation/simulator.ts';
import { type Diagram, type DiagramOptions, diagramOf } from '../../diagram/diagram.ts';
import { messageOf } from '../../values/describe.ts';
import type { PendingDelay } from '../actors/pending-delays.ts';
import { type Verdict, verdictOf } from '../verdict.ts';
import { findPath, type PathStep } from './find-path.ts';
import { followBare } from './missing-payload.ts';
import { isBare, type Payload, payloadOf, SeenPayloads } from './payloads.ts';
import { mutedActor } from './stand-ins.ts';
import { CannotTry, Trial } from './trial.ts';

const MOST_SAMPLES = 100;
/** A search goes through so many before it checks the live context, and lets the page have a turn. */
const SITUATIONS_AT_ONCE = 16;

export interface ChartOptions extends DiagramOptions {
  readonly samples?: object;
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

/** What the machine would make of each event. It runs guards, and nothing else. */
export function predict(live: AnyMachineSnapshot, liveEvents: readonly AnyEventObject[]): Verdict[] {
  const trial = new Trial({ isCareful: true });
  const [snapshot, events] = [trial.begin(live), liveEvents.map((event) => trial.safe(event))];

  function judge(event: AnyEventObject): Verdict {
    try {
      return verdictOf(
        snapshot,
        event.type,
        trial.checked(() => selectedBy(event, snapshot)),
      );
    } catch (error) {
      if (error instanceof CannotTry) return { outcome: 'unknown', arrows: [], detail: error.message };
      // XState puts the guard's own message last.
      return { outcome: 'blocked', arrows: [], detail: `a guard that throws: ${messageOf(error).split('\n').at(-1)}` };
    }
  }
  return trial.undoing([snapshot.context, events], () => events.map(judge));
}

/** What can be known of a machine without moving it: its diagram, the events on offer, and where they lead. */
export class Predictor {
  readonly diagram: Diagram;
  readonly seen = new SeenPayloads();
  readonly #causes: Causes;
  readonly #simulator: Simulator;
  readonly #reduce: ChartOptions['reduce'];

  constructor(machine: AnyStateMachine, options: ChartOptions, findActor: (systemId: string) => unknown) {
    const branches = new Branches(machine);
    this.diagram = diagramOf(machine, options);
    this.#causes = new Causes(branches, { samples: options.samples, isNamedOnly: true });
    this.#simulator = new Simulator(machine, branches, (systemId) => mutedActor(findActor(systemId)));
    this.#reduce = options.reduce;
  }

  checkTypes(types: readonly string[], place: string): void {
    this.#causes.checkTypes(types, place);
  }

  /** Those of the innermost states come first. */
  offersAt(moment: Moment): Offer[] {
    const { snapshot } = moment;
    const depthOf = (type: string): number =>
      Math.max(...activeStates(snapshot).map(({ transitions, path }) => (transitions.has(type) ? path.length : 0)));

    const lists = this.#causes
      .typesAt(moment)
      .sort((a, b) => depthOf(b) - depthOf(a))
      .map((type) => {
        try {
          return { type, payloads: this.payloadsOf(type, snapshot) };
        } catch (error) {
          return { type, payloads: [], problem: `its samples: ${messageOf(error)}` };
        }
      });
    const verdicts = predict(
      snapshot,
      lists.flatMap(({ payloads }) => payloads.map(({ event }) => event)),
    );

    return lists.map(({ type, payloads, problem }) => ({
      type,
      name: (childBehind(type) && this.diagram.arrows.find(({ descriptor }) => descriptor === type)?.trigger) || type,
      samples: problem
        ? [{ json: '', verdict: { outcome: 'blocked', arrows: [], detail: problem } }]
        : verdicts.splice(0, payloads.length).map((verdict, index) => ({ json: payloads[index]?.json ?? '', verdict })),
    }));
  }

  /** The samples, and then the payloads that were seen. Without samples, those come before none at all. */
  payloadsOf(type: string, snapshot: AnyMachineSnapshot): Payload[] {
    const given = this.#causes.eventsOf(type, snapshot).slice(0, MOST_SAMPLES).map(payloadOf);
    const seen = this.seen.of(type).filter(({ json }) => !given.some((sample) => sample.json === json));
    const all = this.#causes.hasSamples(type) ? [...given, ...seen] : [...seen, ...given];
    return all.length > 0 ? all : [payloadOf({ type })];
  }

  /** Throws what the machine would, if that can be known. With `needsPayload`, also `MissingPayload`. */
  rehearse(moment: Moment, event: AnyEventObject, { needsPayload }: { needsPayload: boolean }): void {
    const trial = new Trial({ isCareful: true });
    const from = { ...moment, snapshot: trial.begin(moment.snapshot) };
    try {
      this.#follow(trial, from, { event: trial.safe(event), wait: undefined }, needsPayload);
    } catch (error) {
      if (!(error instanceof CannotTry)) throw error;
    }
  }

  *findPath(live: Moment, stateId: string): Generator<void, PathStep[]> {
    const trial = new Trial({ isCareful: false });
    const start = { ...live, snapshot: trial.begin(live.snapshot) };
    const newSearch = (): Generator<void, PathStep[]> =>
      findPath(start, stateId, {
        reduce: this.#reduce,
        causesAt: (moment) => this.#causesAt(moment).map((cause) => ({ ...cause, event: trial.safe(cause.event) })),
        watching: (values, work) => trial.watching(values, work),
        follow: (from, cause) => this.#follow(trial, from, cause, !this.#causes.hasSamples(cause.event.type)),
      });

    for (let search = newSearch(); ; yield) {
      const result = trial.sharing(start.snapshot.context, () => {
        let next = search.next();
        for (let done = 1; done < SITUATIONS_AT_ONCE && !next.done; done++) next = search.next();
        return next;
      });
      if (!result) search = newSearch();
      else if (result.done)
        return result.value.map((step) => ({ ...step, event: payloadOf(trial.real(step.event)).event }));
    }
  }

  #causesAt(moment: Moment): Cause[] {
    return this.#causes.at(moment).flatMap((cause) => {
      const { type } = cause.event;
      const seen = cause.wait === undefined && !this.#causes.hasSamples(type) ? this.seen.of(type) : [];
      return [...seen.map(({ event }) => ({ ...cause, event })), cause];
    });
  }

  #follow(trial: Trial, from: Moment, { event, wait }: Cause, needsPayload: boolean): Moment {
    const follow = (sent: AnyEventObject): Moment => trial.follow(this.#simulator, from, { event: sent, wait });
    return needsPayload && wait === undefined && isBare(event) ? followBare(from, event, follow) : follow(event);
  }
}
