import type { AnyEventObject } from 'xstate';
import { nameOfValue } from '../../../chart/names.ts';
import { isRecord } from '../../../chart/shapes.ts';
import { areEqual, changesBetween } from '../../values/changes.ts';
import { plainCopy } from '../../values/plain-copy.ts';
import type { HandledEvent } from '../actors/actor-listener.ts';
import { captureOf, type Inspected, machineSnapshotOf } from '../actors/inspected.ts';
import { nameOfActor, stateOfActor } from '../actors/names.ts';
import type { PendingDelays } from '../actors/pending-delays.ts';
import { type Entry, EventLog } from './event-log.ts';

type NewEntry = Pick<Entry, 'source' | 'event' | 'outcome' | 'arrows' | 'changes'>;

const START: NewEntry = { source: 'start', event: { type: 'start' }, outcome: 'taken', arrows: [], changes: [] };

export interface LogOptions {
  readonly scripted?: readonly string[];
  readonly ignored?: readonly string[];
}

/** Writes what happens to the inspected actor into the event log. `isOurs` marks an event that the inspector sent. */
export class LogWriter {
  readonly eventLog = new EventLog();
  readonly #inspected: Inspected;
  readonly #delays: PendingDelays;
  readonly #options: LogOptions;
  #context: unknown;
  #contextCopy: unknown;
  /** The clock's reading at an entry's time of zero. */
  #origin: number;

  constructor(inspected: Inspected, delays: PendingDelays, options: LogOptions) {
    this.#inspected = inspected;
    this.#delays = delays;
    this.#options = options;
    this.#origin = inspected.now();
    this.#context = inspected.actor.getSnapshot().context;
    this.#write(START);
  }

  /** In milliseconds, as the entries count time. */
  get now(): number {
    return this.#inspected.now() - this.#origin;
  }

  /** What is sent to a child is logged only if it is ours, so that it can be stepped back from. */
  wants({ isInspected, event: { type }, verdict }: HandledEvent, isOurs: boolean): boolean {
    if (type === 'xstate.stop') return false;
    return isOurs || (isInspected && (verdict.outcome === 'failed' || !this.#options.ignored?.includes(type)));
  }

  /** Returns how many later entries it took the place of. */
  record(handled: HandledEvent, isOurs: boolean): number {
    const { actor, event, verdict, arrows, isInspected } = handled;
    const source = isOurs ? 'inspector' : this.#sourceOf(handled);
    if (verdict.outcome === 'failed' && isInspected)
      return this.#write({ source, event, outcome: 'failed', arrows, changes: [verdict.detail] }, actor);

    if (event.type === 'xstate.init') {
      // An actor that had not started is in the log already.
      if (!this.#inspected.director) this.eventLog.replace([]);
      return this.#write(START);
    }

    const about = isInspected
      ? { arrows, changes: [] }
      : { arrows: [], changes: [`${nameOfActor(actor)} is in ${stateOfActor(actor)}`] };
    return this.#write({
      source,
      event,
      outcome: verdict.outcome,
      ...about,
    });
  }

  /** The inspected actor has been put back to a time in the log. */
  resume(at: number): void {
    this.#context = this.#inspected.actor.getSnapshot().context;
    this.#origin = this.#inspected.now() - at;
  }

  #sourceOf({ event, isFromAnActor }: HandledEvent): Entry['source'] {
    if (this.#delays.isFromATimer(event)) return 'timer';
    const isScripted =
      isFromAnActor || event.type.startsWith('xstate.') || this.#options.scripted?.includes(event.type);
    return isScripted ? 'scripted' : 'input';
  }

  #write({ event: { type, ...payload }, ...news }: NewEntry, actor = this.#inspected.actor): number {
    const [before, { context, status }] = [this.#context, actor.getSnapshot()];
    const snapshot = machineSnapshotOf(actor);
    const copy = plainCopy(payload);
    const event: AnyEventObject = { type, ...(isRecord(copy) ? copy : {}) };
    const contextCopy = this.#inspected.director ? undefined : plainCopy(context);
    // Once the old context has been changed in place, only its copy says how it was.
    const isSpoilt = this.#contextCopy !== undefined && !areEqual(this.#contextCopy, plainCopy(before));
    const changes = isSpoilt ? changesBetween(this.#contextCopy, contextCopy) : changesBetween(before, context);
    this.#context = context;
    this.#contextCopy = contextCopy;

    return this.eventLog.add({
      ...news,
      event,
      at: Math.round(this.now),
      state: snapshot ? nameOfValue(snapshot.value) : status,
      changes: [...news.changes, ...changes],
      times: 1,
      capture: news.outcome === 'failed' ? undefined : captureOf(this.#inspected),
      ...(snapshot && !this.#inspected.director ? { copy: { value: snapshot.value, context: contextCopy } } : {}),
    });
  }
}
