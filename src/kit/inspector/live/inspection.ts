import type { AnyActorRef, AnyEventObject } from 'xstate';
import type { Member } from '../../chart/family.ts';
import type { InspectorOptions } from '../inspector.ts';
import { type Commands, PAST_TAKES_NO_EVENTS, type View } from '../view.ts';
import { ActorList } from './actors/actor-list.ts';
import { ActorListener, type HandledEvent } from './actors/actor-listener.ts';
import { type ShownDelay, standingNow, standingThen } from './actors/actor-view.ts';
import { type Inspected, machineSnapshotOf } from './actors/inspected.ts';
import { nameOfActor, stateOfActor } from './actors/names.ts';
import { PendingDelays } from './actors/pending-delays.ts';
import { type Breakpoint, Breakpoints, describeBreakpoint } from './breakpoints.ts';
import type { EventLog } from './log/event-log.ts';
import type { LogOptions } from './log/log-writer.ts';
import { Logs } from './logs.ts';
import { type Command, Notices } from './notices.ts';
import { RedrawTimer } from './redraw-timer.ts';
import { EventSender } from './stepping/event-sender.ts';
import { type ChartOptions, predict } from './stepping/predictor.ts';
import { Predictors } from './stepping/predictors.ts';
import type { TimeTravel } from './travel/time-travel.ts';
import type { Travel } from './travel/travel.ts';
import type { Verdict } from './verdict.ts';

export interface InspectionOptions
  extends ChartOptions,
    LogOptions,
    Pick<InspectorOptions, 'others' | 'delayOf' | 'onControl'> {}

/** The key of the delay that the option `delayOf` tells of. */
const OUTSIDE_DELAY = 'outside';

/** The inspector without any of its looks: which actor is shown, its view, and every command. */
export class Inspection implements Commands {
  readonly breakpoints = new Breakpoints();
  readonly redraws = new RedrawTimer(() =>
    [
      this.timeTravel?.isFrozen,
      this.timeTravel?.tick,
      this.family.length,
      ...this.#delays.pending.map(({ msLeft }) => msLeft),
    ].join(),
  );

  readonly #inspected: Inspected;
  readonly #options: InspectionOptions;
  readonly #predictors: Predictors;
  readonly #notices = new Notices(() => this.redraws.request());
  readonly #logs: Logs;
  readonly #actors: ActorList;
  readonly #delays: PendingDelays;
  readonly #sender: EventSender;
  readonly #listener: ActorListener;
  #address: readonly string[] = [];
  #hasControl = false;
  #isOpen = true;

  constructor(inspected: Inspected, options: InspectionOptions) {
    this.#inspected = inspected;
    this.#options = options;
    this.#predictors = new Predictors(inspected, options);
    this.#predictors.of(inspected.actor)?.checkTypes(options.scripted ?? [], 'The scripted events');
    this.#predictors.of(inspected.actor)?.checkTypes(options.ignored ?? [], 'The ignored events');

    const takeControl = (): void => this.#takeControl();
    this.#delays = new PendingDelays(inspected);
    this.#actors = new ActorList(inspected);
    this.#logs = new Logs({
      inspected,
      options,
      delays: this.#delays,
      notices: this.#notices,
      takeControl,
      // Or one that has only just come could pass a breakpoint unheard.
      afterTick: () => this.breakpoints.all.length > 0 && this.#listener.alsoHear(options.others?.() ?? []),
    });
    this.#sender = new EventSender({
      delays: this.#delays,
      predictorFor: (actor) => this.#predictors.of(actor),
      takeControl,
      findFailures: () => this.#listener.findFailures(),
    });
    this.#listener = new ActorListener(inspected, {
      onSent: (source, target, event) => this.#logs.noteSent(source, target, event),
      onHandled: (handled) => this.#hear(handled),
      onActivity: (isInspected) => {
        if (isInspected) this.timeTravel?.noteActivity();
        this.redraws.request();
      },
    });
  }

  get eventLog(): EventLog {
    return this.#logs.eventLog;
  }

  get timeTravel(): TimeTravel | undefined {
    return this.#logs.timeTravel;
  }

  get travel(): Travel | undefined {
    return this.#logs.travel;
  }

  get family(): Member[] {
    const others = this.#options.others?.() ?? [];
    this.#listener.alsoHear(others);
    return this.#actors.with(others);
  }

  /** The one that was picked, or the inspected actor if that has gone. */
  get actor(): AnyActorRef {
    const picked = JSON.stringify(this.#logs.lookBack?.shown ? [] : this.#address);
    return this.family.find(({ address }) => JSON.stringify(address) === picked)?.actor ?? this.#inspected.actor;
  }

  /** The inspected actor's own. */
  get diagram(): View['diagram'] {
    return this.diagramOf(this.#inspected.actor);
  }

  diagramOf(actor: AnyActorRef): View['diagram'] {
    return this.#predictors.of(actor)?.diagram;
  }

  view(): View {
    const { actor } = this;
    const predictor = this.#predictors.of(actor);
    const machine = machineSnapshotOf(actor)?.machine;
    const past = this.#logs.lookBack?.shown;

    return {
      ...(past && machine
        ? standingThen(actor, machine, past)
        : standingNow(actor, predictor, [...this.#delays.pending, ...this.#outsideDelay(actor)])),
      ...this.#logs.viewOf(actor, this.diagram),
      name: nameOfActor(actor),
      diagram: predictor?.diagram,
      covered: machine ? [...this.#listener.coveredIn(machine)] : [],
      notice: this.#notices.latest,
      actors: this.family.map(({ actor: member, address }) => ({
        address,
        name: nameOfActor(member),
        state: stateOfActor(member),
        isShown: member === actor,
      })),
    };
  }

  pick(address: readonly string[]): void {
    if (address.length > 0) this.#logs.lookBack?.leave();
    this.#address = address;
    this.redraws.request();
  }

  /** Throws if it is neither in the inspected actor's system, nor one of the others. */
  show(actor: AnyActorRef): void {
    const member = this.family.find((candidate) => candidate.actor === actor);
    if (!member) throw new Error('show() takes an actor that the inspector lists under "Actors".');
    this.pick(member.address);
  }

  toggleBreakpoint(breakpoint: Breakpoint): void {
    this.attempt(() => {
      this.breakpoints.toggle(breakpoint);
      const what = `${breakpoint.machine.id} ${describeBreakpoint(breakpoint)}`;
      return this.breakpoints.has(breakpoint)
        ? `The game will freeze when ${what}.`
        : `The game no longer freezes when ${what}.`;
    });
  }

  predict(event: AnyEventObject): Verdict | undefined {
    const snapshot = machineSnapshotOf(this.actor);
    return snapshot && predict(snapshot, [event])[0];
  }

  send(event: AnyEventObject, actor = this.actor): void {
    this.attempt(() => this.#liveSender.send(actor, event));
  }

  sendOffer(type: string, text: string): void {
    this.attempt(() => this.#liveSender.sendOffer(this.actor, type, text));
  }

  fire(key: string): void {
    const outside = key === OUTSIDE_DELAY ? this.#options.delayOf?.(this.actor) : undefined;
    this.attempt(() => (outside ? this.#liveSender.send(this.actor, outside.event) : this.#liveSender.fire(key)));
  }

  goTo(stateId: string): Promise<void> {
    return this.attempt(() => {
      this.#notices.say('Looking for the shortest path…');
      return this.#liveSender.goTo(this.actor, stateId);
    }, 'Could not go there. ');
  }

  step(direction: 'back' | 'forward'): void {
    this.#journey((travel) => travel.step(direction));
  }

  travelTo(position: number): void {
    this.#journey((travel) => travel.travelTo(position));
  }

  leaveThePast(): void {
    this.attempt(() => this.#logs.lookBack?.leave() ?? '');
  }

  /** Runs a command, and makes a notice of what it returns or throws. The latest command ends any search. */
  attempt(command: Command, preface = ''): Promise<void> {
    this.#sender.stopSearch();
    return this.#notices.report(command, preface);
  }

  open(): void {
    this.#isOpen = true;
  }

  /** Lets the game run on, past any breakpoint. Events are still logged. */
  release(): void {
    this.#isOpen = false;
    this.#sender.stopSearch();
    this.timeTravel?.release();
  }

  destroy(): void {
    this.release();
    this.timeTravel?.stop();
    this.#listener.stop();
  }

  get #liveSender(): EventSender {
    if (this.#logs.lookBack?.shown) throw new Error(PAST_TAKES_NO_EVENTS);
    return this.#sender;
  }

  #journey(go: (travel: Travel) => string): void {
    const { travel } = this;
    if (travel) this.attempt(() => go(travel));
  }

  #takeControl(): void {
    // If it throws, the game stays untouched.
    if (!this.#hasControl) this.#options.onControl?.();
    this.#hasControl = true;
  }

  #hear(handled: HandledEvent): void {
    const { actor, event, arrows, verdict } = handled;
    this.#actors.hear(handled);
    if (verdict.outcome === 'taken' && arrows.length > 0) this.#predictors.of(actor)?.seen.add(event);
    this.redraws.request();

    this.#delays.update();
    this.#logs.noteHandled(handled, this.#sender.claims(handled));

    const breakpoint = this.#isOpen && !this.#logs.isRestore(handled) ? this.breakpoints.hitBy(handled) : undefined;
    if (breakpoint) this.#breakAt(breakpoint, actor);
  }

  #breakAt(breakpoint: Breakpoint, actor: AnyActorRef): void {
    this.timeTravel?.freeze();
    this.#address = this.family.find((member) => member.actor === actor)?.address ?? this.#address;
    this.#notices.say(`Frozen at a breakpoint: ${nameOfActor(actor)} ${describeBreakpoint(breakpoint)}.`);
  }

  #outsideDelay(actor: AnyActorRef): ShownDelay[] {
    const delay = this.#delays.covers(actor) ? undefined : this.#options.delayOf?.(actor);
    return delay
      ? [{ key: OUTSIDE_DELAY, target: actor, event: delay.event, msLeft: delay.msLeft, delay: delay.ms }]
      : [];
  }
}
