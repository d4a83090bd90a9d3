import type { AnyStateMachine } from 'xstate';
import type { Capture } from '../../../director/machine/capture.ts';
import { MIGRATE } from '../../../director/machine/migration.ts';
import { REWIND } from '../../../director/rewinding.ts';
import { TICK_MS } from '../../../director/ticker.ts';
import { count, cut } from '../../values/describe.ts';
import type { Inspected, InspectedDirector } from '../actors/inspected.ts';
import type { Entry, EventLog } from '../log/event-log.ts';
import type { LogWriter } from '../log/log-writer.ts';
import { Filmstrip } from './filmstrip.ts';
import { frameOf, type Timeline, tickOf } from './timeline.ts';
import { TimelineWriter } from './timeline-writer.ts';
import { readTrace, writeTrace } from './trace.ts';
import { stepAlong, type Travel } from './travel.ts';

interface Host {
  readonly inspected: Inspected;
  readonly logWriter: LogWriter;
  takeControl(): void;
  afterTick(): void;
  /** What came after this time of the log will not happen now. */
  forgetAfter(at: number): void;
  /** A tick in the past has dropped so many entries of the log. */
  onBranch(dropped: number): void;
}

interface Destination {
  readonly entries: readonly Entry[];
  readonly position: number;
  readonly tick: number;
  readonly capture: Capture | undefined;
}

/** Such as `1:07.25`. */
export function nameOfTick(tick: number): string {
  const hundredths = Math.round((tick * TICK_MS) / 10);
  return `${Math.floor(hundredths / 6000)}:${((hundredths % 6000) / 100).toFixed(2).padStart(5, '0')}`;
}

/** Moves a directed game in time. Each command returns what to tell the user, or throws why it cannot be done. */
export class TimeTravel implements Travel {
  readonly filmstrip: Filmstrip;
  readonly #director: InspectedDirector;
  readonly #host: Host;
  readonly #eventLog: EventLog;
  readonly #writer: TimelineWriter;
  readonly #stopWriting: () => void;
  #frozenBy: 'user' | 'travel' | undefined;
  #restoringTo: number | undefined;
  /** From a journey until the game next does something new. */
  #isInThePast = false;

  constructor(director: InspectedDirector, host: Host) {
    const rewinder = director[REWIND];
    this.#director = director;
    this.#host = host;
    this.#eventLog = host.logWriter.eventLog;
    this.#writer = new TimelineWriter(host.inspected, rewinder);
    this.#writer.write(this.tick);
    this.#stopWriting = rewinder.afterTick(() => this.#afterTick());
    this.filmstrip = new Filmstrip(rewinder.game, {
      where: () => ({ tick: this.tick, length: this.timeline.end - this.timeline.start }),
    });
  }

  get timeline(): Timeline {
    return this.#writer.timeline;
  }

  /** Where on the timeline the game is. */
  get tick(): number {
    return tickOf(this.#host.logWriter.now);
  }

  get isFrozen(): boolean {
    return this.#director.clock.paused;
  }

  /** If the actor that is starting is one from the past, the time that it is from. */
  get restoringTo(): number | undefined {
    return this.#restoringTo;
  }

  get #machine(): AnyStateMachine {
    return this.#director.actor.getSnapshot().machine;
  }

  noteActivity(): void {
    this.#writer.noteActivity();
  }

  toggleFreeze(): string {
    this.#host.takeControl();
    this.#freeze(this.isFrozen ? undefined : 'user');
    return this.isFrozen ? 'The game clock is frozen.' : 'The game clock runs.';
  }

  /** Until the user ends it. */
  freeze(): void {
    this.#host.takeControl();
    this.#freeze('user');
  }

  advanceOneFrame(): string {
    this.#host.takeControl();
    if (this.#frozenBy || !this.isFrozen) this.#freeze('user');
    if (this.#director.clock.step(1) === 1) return 'Advanced one frame.';
    throw new Error('No frame ran: the game holds its own clock during a pause, a load or a change of screen.');
  }

  /** From a tick between two entries, back is the earlier. */
  positionOf(direction: 'back' | 'forward'): number {
    const { current, entries } = this.#eventLog;
    const isBetween = this.#isInThePast && current !== undefined && tickOf(current.at) < this.tick;
    return direction === 'back' && isBetween ? entries.indexOf(current) : this.#eventLog[direction];
  }

  step(direction: 'back' | 'forward'): string {
    return stepAlong(this, direction);
  }

  travelTo(position: number): string {
    const { entries } = this.#eventLog;
    this.#restoreEntry(entries, position);

    const place = `entry ${position + 1} of ${entries.length}${this.isFrozen ? ', frozen' : ''}`;
    const scenes = entries[position]?.capture?.scenes
      ? ''
      : " Scenes start afresh from its state and timers, so a level's world restarts.";
    return `At ${place}.${scenes}`;
  }

  /** To the end of a tick. The last is the game as it was left. */
  seek(wanted: number): string {
    this.#keepPresent();
    const { timeline } = this;
    const { entries } = this.#eventLog;
    const tick = Math.min(Math.max(Math.round(wanted), timeline.start), timeline.end);

    // Input comes between ticks, so what has that tick's time came after it.
    const hasCome = ({ at, source }: Entry): boolean =>
      tickOf(at) < tick ||
      (tickOf(at) === tick && (tick === timeline.end || (source !== 'input' && source !== 'inspector')));
    this.#restore({
      entries,
      position: Math.max(entries.findLastIndex(hasCome), 0),
      tick,
      capture: timeline.captureAt(tick),
    });
    return `At ${nameOfTick(tick)}, frozen.${tick < timeline.end ? ' Playing on from here drops what came after.' : ''}`;
  }

  /** An event has been logged. One that the log did not expect ends the timeline here. */
  noteEntry({ isNew }: { isNew: boolean }): void {
    if (isNew) this.#leaveThePast();
    this.#thawIfPresent();
  }

  /** Ends any freeze that the inspector began. */
  release(): void {
    if (this.#frozenBy) this.#freeze(undefined);
  }

  stop(): void {
    this.#stopWriting();
    this.filmstrip.stop();
  }

  exportTrace(): { file: Blob; name: string } {
    this.#keepPresent();
    const { frames, end } = this.timeline;
    return writeTrace(this.#machine, this.#eventLog, { frames, end, tick: this.tick });
  }

  async importTrace(file: Blob): Promise<string> {
    const { entries, position, timeline, filled } = await readTrace(
      this.#director.actor.getSnapshot(),
      file,
      this.#director[MIGRATE],
    );
    if (entries.some(({ copy }) => copy))
      throw new Error(
        'It was made without a director, so it cannot be restored. An inspector on a plain actor can show it.',
      );
    const hasScenes = timeline.frames.some(({ scenes }) => scenes);

    this.#keepPresent();
    const before = { frames: this.timeline.frames, end: this.timeline.end, isInThePast: this.#isInThePast };
    this.timeline.replace(timeline.frames, timeline.end);
    this.#isInThePast = true;
    try {
      if (hasScenes)
        this.#restore({ entries, position, tick: timeline.tick, capture: this.timeline.captureAt(timeline.tick) });
      else this.#restoreEntry(entries, position);
    } catch (error) {
      this.timeline.replace(before.frames, before.end);
      this.#isInThePast = before.isInThePast;
      throw error;
    }
    this.filmstrip.forgetAfter(Number.NEGATIVE_INFINITY);
    this.#host.forgetAfter(Number.NEGATIVE_INFINITY);

    const note = filled.length > 0 ? ` It lacks ${cut(filled.join(', '))}, which it takes from the running game.` : '';
    const place = hasScenes
      ? `${nameOfTick(timeline.tick)}, frozen`
      : `entry ${position + 1}, and its scenes start afresh`;
    return `Imported ${count(entries.length, 'event')}. The game is at ${place}.${note}`;
  }

  #afterTick(): void {
    if (this.#isInThePast) {
      this.#host.forgetAfter(Math.round(this.#host.logWriter.now));
      // A scene with a state of its own will not do the same again, so what the log expects of it is void.
      const isVoid = this.timeline.frameAt(this.tick - 1)?.scenes !== undefined;
      const dropped = isVoid ? this.#eventLog.dropFuture() : 0;
      if (dropped > 0) this.#host.onBranch(dropped);
      this.#leaveThePast();
    }
    this.#writer.write(this.tick);
    this.#host.afterTick();
  }

  #leaveThePast(): void {
    if (!this.#isInThePast) return;
    this.#isInThePast = false;
    this.timeline.endAt(this.tick);
    this.filmstrip.forgetAfter(this.tick - 1);
  }

  /** So that what has happened since the last tick, as in a pause, can be come back to. */
  #keepPresent(): void {
    if (!this.#isInThePast) this.#writer.write(this.tick);
  }

  /** The past is frozen so that its timers do not run into the future. The present need not be. */
  #thawIfPresent(): void {
    const hasFuture =
      this.#eventLog.forward !== -1 || (this.#isInThePast && this.timeline.frames.at(-1)?.scenes !== undefined);
    if (this.#frozenBy === 'travel' && !hasFuture) this.#freeze(undefined);
  }

  #restoreEntry(entries: readonly Entry[], position: number): void {
    const { at = 0, capture } = entries[position] ?? {};
    this.#keepPresent();
    this.#restore({ entries, position, tick: tickOf(at), capture });
    if (this.tick > this.timeline.end) this.timeline.add(frameOf(this.tick, capture));
    this.#thawIfPresent();
  }

  #restore({ entries, position, tick, capture }: Destination): void {
    if (!capture) throw new Error('The machine could not be captured at that moment.');

    this.#host.takeControl();
    const before = {
      entries: this.#eventLog.entries,
      position: this.#eventLog.position,
      isInThePast: this.#isInThePast,
    };
    // First, because the restored machine may send itself events at once.
    this.#eventLog.replace(entries, position);
    this.#restoringTo = tick * TICK_MS;
    this.#isInThePast = true;
    try {
      this.#director.restore(capture);
    } catch (error) {
      this.#eventLog.replace(before.entries, before.position);
      this.#isInThePast = before.isInThePast;
      throw error;
    } finally {
      this.#restoringTo = undefined;
    }

    this.#director[REWIND].cut();
    this.filmstrip.noteSeek();
    if (!this.isFrozen) this.#freeze('travel');
  }

  #freeze(by: 'user' | 'travel' | undefined): void {
    this.#frozenBy = by;
    this.#director.clock.paused = by !== undefined;
  }
}
