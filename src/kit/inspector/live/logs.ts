import type { AnyActorRef, AnyEventObject } from 'xstate';
import type { View } from '../view.ts';
import type { HandledEvent } from './actors/actor-listener.ts';
import { type Inspected, machineSnapshotOf } from './actors/inspected.ts';
import { nameOfActor } from './actors/names.ts';
import type { PendingDelays } from './actors/pending-delays.ts';
import type { EventLog } from './log/event-log.ts';
import { viewOfLog } from './log/log-view.ts';
import { type LogOptions, LogWriter } from './log/log-writer.ts';
import { MessageLog } from './log/message-log.ts';
import type { Notices } from './notices.ts';
import { LookBack } from './travel/look-back.ts';
import { TimeTravel } from './travel/time-travel.ts';
import type { Travel } from './travel/travel.ts';

interface Host {
  readonly inspected: Inspected;
  readonly options: LogOptions;
  readonly delays: PendingDelays;
  readonly notices: Notices;
  takeControl(): void;
  afterTick(): void;
}

/** All that has happened: the inspected actor's log, the messages between all actors, and the travel along them. */
export class Logs {
  /** Only with a director. */
  readonly timeTravel: TimeTravel | undefined;
  /** Only for a machine with no director. */
  readonly lookBack: LookBack | undefined;

  readonly #host: Host;
  readonly #logWriter: LogWriter;
  readonly #messageLog: MessageLog;
  readonly #lastArrows = new WeakMap<AnyActorRef, readonly string[]>();

  constructor(host: Host) {
    const { inspected, options, delays, notices, takeControl, afterTick } = host;
    this.#host = host;
    this.#logWriter = new LogWriter(inspected, delays, options);
    this.#messageLog = new MessageLog(inspected);

    const machine = inspected.director ? undefined : machineSnapshotOf(inspected.actor)?.machine;
    this.lookBack = machine && new LookBack(machine, this.eventLog);
    this.timeTravel =
      inspected.director &&
      new TimeTravel(inspected.director, {
        inspected,
        logWriter: this.#logWriter,
        takeControl,
        afterTick,
        forgetAfter: (at) => this.#messageLog.forgetAfter(at),
        onBranch: (dropped) => notices.noteBranchByGame(dropped),
      });
  }

  get eventLog(): EventLog {
    return this.#logWriter.eventLog;
  }

  /** Only for a machine. */
  get travel(): Travel | undefined {
    return this.timeTravel ?? this.lookBack;
  }

  /** Their part of an actor's view. `diagram` is the inspected actor's, whichever is shown. */
  viewOf(actor: AnyActorRef, diagram: View['diagram']): Pick<View, 'last' | 'log' | 'messages' | 'messagesUntil'> {
    const past = this.lookBack?.shown;
    const log = this.lookBack?.log ?? this.eventLog;
    const messages = past?.isImported ? [] : this.#messageLog.messages;
    const shownTime = past?.entry.at ?? this.#now;

    return {
      last: (actor === this.#host.inspected.actor ? log.current?.arrows : this.#lastArrows.get(actor)) ?? [],
      log: viewOfLog(log, diagram, this.travel),
      messages,
      messagesUntil: (messages.at(-1)?.at ?? shownTime) > shownTime ? shownTime : undefined,
    };
  }

  /** Whether it is only the start of an actor that travel is putting back, and so nothing new. */
  isRestore({ event }: HandledEvent): boolean {
    return event.type === 'xstate.init' && this.timeTravel?.restoringTo !== undefined;
  }

  noteSent(source: AnyActorRef | undefined, target: AnyActorRef, event: AnyEventObject): void {
    if (this.timeTravel?.restoringTo !== undefined || this.#host.options.ignored?.includes(event.type)) return;
    this.#messageLog.forgetAfter(this.#now);
    this.#messageLog.add(this.#now, source, target, event);
  }

  /** `isOurs` marks an event that the inspector sent. */
  noteHandled(handled: HandledEvent, isOurs: boolean): void {
    const { actor, arrows } = handled;
    const restoringTo = this.timeTravel?.restoringTo;
    if (restoringTo === undefined) this.#messageLog.conclude(this.#now, handled);
    if (arrows.length > 0) this.#lastArrows.set(actor, arrows);

    if (restoringTo !== undefined && this.isRestore(handled)) {
      if (actor === this.#host.inspected.actor) this.#logWriter.resume(restoringTo);
    } else if (this.#logWriter.wants(handled, isOurs)) {
      this.#write(handled, isOurs);
    }
  }

  get #now(): number {
    return Math.round(this.#logWriter.now);
  }

  #write(handled: HandledEvent, isOurs: boolean): void {
    const { actor, verdict } = handled;
    const { notices } = this.#host;
    const [stateBefore, last] = [this.eventLog.current?.state, this.eventLog.entries.at(-1)];
    const dropped = this.#logWriter.record(handled, isOurs);
    this.timeTravel?.noteEntry({ isNew: verdict.outcome === 'taken' && this.eventLog.entries.at(-1) !== last });

    if (isOurs) {
      notices.noteBranchByCommand(dropped);
      return;
    }
    if (this.eventLog.current?.state !== stateBefore) notices.withdraw();
    if (verdict.outcome === 'failed') notices.say(`${nameOfActor(actor)} has failed: ${verdict.detail}`, true);
    if (dropped > 0) notices.noteBranchByGame(dropped);
  }
}
