import {
  type Actor,
  type AnyActor,
  type AnyStateMachine,
  createActor,
  fromTransition,
  type InspectionEvent,
  type SnapshotFrom,
} from 'xstate';
import { stopOrphans } from '../chart/family.ts';
import { aBoolean, checkFields, checkMachine, optional, type Rules } from '../chart/shapes.ts';
import { startingAt } from '../chart/starting-point.ts';
import { StateIndex } from '../chart/state-path.ts';
import { sameEventAt } from '../simulation/same-event.ts';
import { HeldClock } from './held-clock.ts';
import type { Driver } from './model.ts';
import { createRecorder } from './recorder.ts';
import { aTable, checkHolds } from './walk/check-driver.ts';

/** A chain of promises that wait for nothing outside has settled after so many turns. No timer is used, since tests fake those. */
const SETTLING_TURNS = 50;

interface ActorDriverOptions<TMachine extends AnyStateMachine>
  extends Partial<Pick<Driver<TMachine>, 'states' | 'invariants'>> {
  /** Lets children run. By default none starts, and the walk says when each replies, finishes or fails. */
  readonly runsChildren?: boolean;
}

type Checks = Readonly<Record<string, ((snapshot: SnapshotFrom<AnyStateMachine>) => unknown) | undefined>>;

const OPTIONS: Rules<ActorDriverOptions<AnyStateMachine>> = {
  states: optional(aTable),
  invariants: optional(aTable),
  runsChildren: aBoolean,
};

/**
 * A driver that runs a new actor for each walk, with its real actions, on a clock of its own. The checks in its
 * options are given the real actor's snapshot, and each also fails by returning `false`.
 */
export function createActorDriver<TMachine extends AnyStateMachine>(
  machine: TMachine,
  options?: NoInfer<ActorDriverOptions<TMachine>>,
): Driver<TMachine> & {
  /** The actor of the latest walk. */
  readonly getActor: () => Actor<TMachine>;
};
export function createActorDriver(
  machine: AnyStateMachine,
  options: ActorDriverOptions<AnyStateMachine> = {},
): Driver<AnyStateMachine> & { readonly getActor: () => AnyActor } {
  checkMachine(machine, 'The first argument of createActorDriver()');
  checkFields(options, OPTIONS, 'the options of createActorDriver()');

  const states = new StateIndex(machine);
  const recorder = createRecorder();
  let running: { actor: AnyActor; clock: HeldClock } | undefined;
  /** From the end of a step until it is recorded, any event is the system's own, as when an action sends one later. */
  let isSettling = false;

  function current(): NonNullable<typeof running> {
    if (!running) throw new Error('The driver has no actor until a walk begins.');
    return running;
  }

  function onRealActor(checks: Checks = {}): Record<string, () => Promise<void>> {
    return Object.fromEntries(
      Object.entries(checks).flatMap(([name, check]) =>
        check ? [[name, async () => checkHolds(await check(current().actor.getSnapshot()))]] : [],
      ),
    );
  }

  const unchecked = Object.fromEntries(states.paths.map((path) => [path, () => {}]));
  return {
    getActor: () => current().actor,
    begin({ input, state, context }) {
      const clock = new HeldClock(() => parent.system);
      // It has a parent so that `sendParent` works, and so that its errors go to the walk alone.
      const parent: AnyActor = createActor(
        fromTransition(() => undefined, undefined),
        { clock },
      );
      let made = 0;

      parent.system.inspect((news: InspectionEvent) => {
        const isChild = news.type === '@xstate.actor' && made++ > 0;
        if (isChild && !options.runsChildren) Object.assign(news.actorRef, { start: () => news.actorRef });
        recorder.inspect(isSettling && news.type === '@xstate.event' ? { ...news, sourceRef: parent } : news);
      });
      const actor = createActor(startingAt(machine, states, { state, context }), { parent, input });
      running = { actor, clock };
      actor.start();
      isSettling = true;
    },
    end() {
      const { actor } = running ?? {};
      // `stop` refuses an actor with a parent, but this event is all that it would send.
      if (actor?.getSnapshot().status === 'active') actor.send({ type: 'xstate.stop' });
      else if (actor?.getSnapshot().status === 'error') stopOrphans(actor);
    },
    send({ event, from }) {
      current().actor.send(sameEventAt(event, from, current().actor.getSnapshot()));
      isSettling = true;
    },
    wait(_ms, { event }) {
      current().clock.end(current().actor, event.type);
      isSettling = true;
    },
    async record() {
      for (let turn = 0; turn < SETTLING_TURNS; turn++) await undefined;
      isSettling = false;
      return recorder.read(current().actor);
    },
    states: { ...unchecked, ...onRealActor(options.states) },
    invariants: onRealActor(options.invariants),
  };
}
