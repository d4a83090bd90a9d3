import type { AnyActorRef, AnyEventObject } from 'xstate';
import { familyOf, type Member } from '../../chart/family.ts';
import { activeStates } from '../../chart/state-path.ts';
import type { InspectorOptions } from '../inspector.ts';
import { count, messageOf } from '../values/describe.ts';
import type { Commands, DelayView, Notice, View } from '../view.ts';
import { ActorListener, type HandledEvent } from './actors/actor-listener.ts';
import { type Inspected, machineSnapshotOf } from './actors/inspected.ts';
import { nameOfActor, nameOfEvent, stateOfActor } from './actors/names.ts';
import { PendingDelays } from './actors/pending-delays.ts';
import { type Breakpoint, Breakpoints, describeBreakpoint } from './breakpoints.ts';
import type { EventLog } from './log/event-log.ts';
import { type LogOptions, LogWriter } from './log/log-writer.ts';
import { TimeTravel } from './log/time-travel.ts';
import { RedrawTimer } from './redraw-timer.ts';
import { EventSender } from './stepping/event-sender.ts';
import { type ChartOptions, momentOf, Predictor } from './stepping/predictor.ts';
import { predict, type Verdict } from './verdict.ts';

export interface InspectionOptions
  extends ChartOptions,
    LogOptions,
    Pick<InspectorOptions, 'others' | 'delayOf' | 'onControl'> {}

/** The key of the delay that the option `delayOf` tells of. */
const OUTSIDE_DELAY = 'outside';

/** All that the inspector knows and can do, without any of its looks. */
export class Inspection implements Commands {
  /** Only with a director. */
  readonly timeTravel: TimeTravel | undefined;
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
  readonly #predictors = new WeakMap<object, Predictor>();
  readonly #lastArrows = new WeakMap<AnyActorRef, readonly string[]>();
  readonly #logWriter: LogWriter;
  readonly #delays: PendingDelays;
  readonly #sender: EventSender;
  readonly #listener: ActorListener;
  #address: readonly string[] = [];
  #notice: Notice | undefined;
  #dropped = 0;
  #hasControl = false;
  #isOpen = true;

  constructor(inspected: Inspected, options: InspectionOptions) {
    this.#inspected = inspected;
    this.#options = options;
    this.#predictorFor(inspected.actor)?.checkTypes(options.scripted ?? [], 'The scripted events');
    this.#predictorFor(inspected.actor)?.checkTypes(options.ignored ?? [], 'The ignored events');

    const takeControl = (): void => this.#takeControl();
    this.#delays = new PendingDelays(inspected);
    this.#logWriter = new LogWriter(inspected, this.#delays, options);
    this.#sender = new EventSender({
      delays: this.#delays,
      predictorFor: (actor) => this.#predictorFor(actor),
      takeControl,
    });
    this.timeTravel =
      inspected.director &&
      new TimeTravel(inspected.director, {
        inspected,
        logWriter: this.#logWriter,
        takeControl,
        // Or one that has only just come could pass a breakpoint unheard.
        afterTick: () => this.breakpoints.all.length > 0 && this.#listener.alsoHear(options.others?.() ?? []),
        onBranch: (dropped) => this.#noteBranch(dropped),
      });
    this.#listener = new ActorListener(inspected, {
      onHandled: (handled) => this.#hear(handled),
      onActivity: (isInspected) => {
        if (isInspected) this.timeTravel?.noteActivity();
        this.redraws.request();
      },
    });
  }

  get eventLog(): EventLog {
    return this.#logWriter.eventLog;
  }

  get family(): Member[] {
    const others = this.#options.others?.() ?? [];
    this.#listener.alsoHear(others);
    // By its id where that is enough, so that one which is made anew after a seek stays picked.
    const addressOf = (actor: AnyActorRef): string =>
      others.some((other) => other !== actor && other.id === actor.id) ? actor.sessionId : `(${actor.id})`;
    return [...familyOf(this.#inspected.actor), ...others.flatMap((actor) => familyOf(actor, [addressOf(actor)]))];
  }

  /** The one that was picked, or the inspected actor if that has gone. */
  get actor(): AnyActorRef {
    const picked = JSON.stringify(this.#address);
    return this.family.find(({ address }) => JSON.stringify(address) === picked)?.actor ?? this.#inspected.actor;
  }

  /** The inspected actor's own. */
  get diagram(): View['diagram'] {
    return this.#predictorFor(this.#inspected.actor)?.diagram;
  }

  view(): View {
    const { actor } = this;
    const { pending } = this.#delays;
    const [predictor, snapshot] = [this.#predictorFor(actor), machineSnapshotOf(actor)];

    return {
      name: nameOfActor(actor),
      state: stateOfActor(actor),
      diagram: predictor?.diagram,
      active: snapshot ? activeStates(snapshot).map(({ id }) => id) : [],
      last: (actor === this.#inspected.actor ? this.eventLog.current?.arrows : this.#lastArrows.get(actor)) ?? [],
      covered: snapshot ? [...this.#listener.coveredIn(snapshot.machine)] : [],
      offers: (snapshot && predictor?.offersAt(momentOf(actor, snapshot, pending))) ?? [],
      delays: pending
        .map(
          ({ key, event, target, msLeft, delay }): DelayView => ({
            key,
            name: nameOfEvent(target, event),
            type: event.type,
            owner: target === actor ? undefined : nameOfActor(target),
            arrows: (target === actor && this.predict(event)?.arrows) || [],
            // JSON has no Infinity.
            msLeft: Math.min(msLeft, Number.MAX_VALUE),
            ms: Math.min(delay, Number.MAX_VALUE),
          }),
        )
        .concat(this.#outsideDelay(actor)),
      notice: this.#notice,
    };
  }

  pick(address: readonly string[]): void {
    this.#address = address;
    this.redraws.request();
  }

  /** Throws if it is neither the inspected actor, nor a descendant, nor one of the others. */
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
    return snapshot && predict(snapshot, event);
  }

  send(event: AnyEventObject): void {
    this.attempt(() => this.#sender.send(this.actor, event));
  }

  fire(key: string): void {
    const outside = key === OUTSIDE_DELAY ? this.#options.delayOf?.(this.actor) : undefined;
    this.attempt(() => (outside ? this.#sender.send(this.actor, outside.event) : this.#sender.fire(key)));
  }

  goTo(stateId: string): Promise<void> {
    return this.attempt(() => {
      this.#showNotice('Looking for the shortest path…', false);
      return this.#sender.goTo(this.actor, stateId);
    }, 'Could not go there. ');
  }

  /** Runs a command, and makes a notice of what it returns or throws. The latest command ends any search. */
  async attempt(command: () => string | Promise<string | undefined>, preface = ''): Promise<void> {
    this.#sender.stopSearch();
    this.#dropped = 0;
    try {
      const result = command();
      const text = typeof result === 'string' ? result : await result;
      if (text !== undefined) this.#showNotice(`${text}${this.#branchNote}`, false);
    } catch (error) {
      this.#showNotice(`${preface}${messageOf(error)}`, true);
    }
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

  get #branchNote(): string {
    return this.#dropped > 0 ? ` The log branched, and dropped ${count(this.#dropped, 'later event')}.` : '';
  }

  #showNotice(text: string, isProblem: boolean): void {
    this.#notice = { serial: (this.#notice?.serial ?? 0) + 1, text, isProblem };
    this.redraws.request();
  }

  #takeControl(): void {
    // If it throws, the game stays untouched.
    if (!this.#hasControl) this.#options.onControl?.();
    this.#hasControl = true;
  }

  #predictorFor(actor: AnyActorRef): Predictor | undefined {
    const machine = machineSnapshotOf(actor)?.machine;
    if (!machine) return undefined;

    const chartOptions = actor === this.#inspected.actor ? this.#options : {};
    const predictor =
      this.#predictors.get(machine.root) ??
      new Predictor(machine, chartOptions, (id) => this.#inspected.actor.system.get(id));
    this.#predictors.set(machine.root, predictor);
    return predictor;
  }

  #hear(handled: HandledEvent): void {
    const { actor, event, arrows } = handled;
    const isOurs = this.#sender.claims(handled);
    this.#delays.update();
    if (arrows.length > 0) this.#lastArrows.set(actor, arrows);

    const restoringTo = this.timeTravel?.restoringTo;
    if (event.type === 'xstate.init' && restoringTo !== undefined) {
      if (actor === this.#inspected.actor) this.#logWriter.resume(restoringTo);
      return;
    }
    if (this.#logWriter.wants(handled, isOurs)) this.#log(handled, isOurs);

    const breakpoint = this.#isOpen ? this.breakpoints.hitBy(handled) : undefined;
    if (breakpoint) this.#breakAt(breakpoint, actor);
  }

  #breakAt(breakpoint: Breakpoint, actor: AnyActorRef): void {
    this.timeTravel?.freeze();
    this.#address = this.family.find((member) => member.actor === actor)?.address ?? this.#address;
    this.#showNotice(`Frozen at a breakpoint: ${nameOfActor(actor)} ${describeBreakpoint(breakpoint)}.`, false);
  }

  #outsideDelay(actor: AnyActorRef): DelayView[] {
    const delay = this.#delays.covers(actor) ? undefined : this.#options.delayOf?.(actor);
    if (!delay) return [];

    const { event, msLeft, ms } = delay;
    const arrows = this.predict(event)?.arrows ?? [];
    return [
      { key: OUTSIDE_DELAY, name: nameOfEvent(actor, event), type: event.type, owner: undefined, arrows, msLeft, ms },
    ];
  }

  #noteBranch(dropped: number): void {
    this.#showNotice(`The game branched from the past, and dropped ${count(dropped, 'later event')}.`, false);
  }

  #log(handled: HandledEvent, isOurs: boolean): void {
    const [stateBefore, last] = [this.eventLog.current?.state, this.eventLog.entries.at(-1)];
    const dropped = this.#logWriter.record(handled, isOurs);
    this.timeTravel?.noteEntry({ isNew: handled.verdict.outcome === 'taken' && this.eventLog.entries.at(-1) !== last });

    // What was last said no longer holds.
    if (!isOurs && this.#notice && this.eventLog.current?.state !== stateBefore) this.#showNotice('', false);

    if (isOurs) this.#dropped += dropped;
    else if (dropped > 0) this.#noteBranch(dropped);
  }
}
