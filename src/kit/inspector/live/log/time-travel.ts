import type { AnyStateMachine } from 'xstate';
import type { Director } from '../../../director/director.ts';
import { MIGRATE, type Migrating } from '../../../director/machine/migration.ts';
import { count, cut } from '../../values/describe.ts';
import type { EventLog } from './event-log.ts';
import { readTrace, writeTrace } from './trace.ts';

/** Moves a directed game in time. Each command returns what to tell the user, or throws why it cannot be done. */
export class TimeTravel {
  readonly #director: Director<AnyStateMachine> & Migrating;
  readonly #eventLog: EventLog;
  readonly #takeControl: () => void;
  #frozenBy: 'user' | 'travel' | undefined;
  #isRestoring = false;

  constructor(director: Director<AnyStateMachine>, eventLog: EventLog, takeControl: () => void) {
    this.#director = director;
    this.#eventLog = eventLog;
    this.#takeControl = takeControl;
  }

  get isFrozen(): boolean {
    return this.#director.clock.paused;
  }

  /** Whether the actor that is starting is one from the log. */
  get isRestoring(): boolean {
    return this.#isRestoring;
  }

  get #machine(): AnyStateMachine {
    return this.#director.actor.getSnapshot().machine;
  }

  toggleFreeze(): string {
    this.#takeControl();
    this.#freeze(this.isFrozen ? undefined : 'user');
    return this.isFrozen ? 'The game clock is frozen.' : 'The game clock runs.';
  }

  advanceOneFrame(): string {
    this.#takeControl();
    if (this.#frozenBy || !this.isFrozen) this.#freeze('user');
    if (this.#director.clock.step(1) === 1) return 'Advanced one frame.';
    throw new Error('No frame ran: the game holds its own clock during a pause, a load or a change of screen.');
  }

  step(direction: 'back' | 'forward'): string {
    const position = this.#eventLog[direction];
    if (position === -1) throw new Error(`The log goes no further ${direction}.`);
    return this.travelTo(position);
  }

  travelTo(position: number): string {
    const { entries } = this.#eventLog;
    this.#restore(entries, position);

    const place = `entry ${position + 1} of ${entries.length}${this.isFrozen ? ', frozen' : ''}`;
    return `At ${place}. Scenes start afresh from its state and timers, so a level's world restarts.`;
  }

  /** The past is frozen so that its timers do not run into the future. The present need not be. */
  thawIfPresent(): void {
    if (this.#frozenBy === 'travel' && this.#eventLog.forward === -1) this.#freeze(undefined);
  }

  /** Ends any freeze that the inspector began. */
  release(): void {
    if (this.#frozenBy) this.#freeze(undefined);
  }

  exportTrace(): { file: Blob; name: string } {
    return { file: writeTrace(this.#machine, this.#eventLog), name: `${this.#machine.id}.trace.json` };
  }

  async importTrace(file: Blob): Promise<string> {
    const { entries, position, filled } = await readTrace(
      this.#director.actor.getSnapshot(),
      file,
      this.#director[MIGRATE],
    );
    this.#restore(entries, position);
    const note = filled.length > 0 ? ` It lacks ${cut(filled.join(', '))}, which it takes from the running game.` : '';
    return `Imported ${count(entries.length, 'event')}. The game is at entry ${position + 1}, and its scenes start afresh.${note}`;
  }

  #restore(entries: EventLog['entries'], position: number): void {
    const capture = entries[position]?.capture;
    if (!capture) throw new Error('The machine could not be captured at that moment.');

    this.#takeControl();
    const before = { entries: this.#eventLog.entries, position: this.#eventLog.position };
    // First, because the restored machine may send itself events at once.
    this.#eventLog.replace(entries, position);
    this.#isRestoring = true;
    try {
      this.#director.restore(capture);
    } catch (error) {
      this.#eventLog.replace(before.entries, before.position);
      throw error;
    } finally {
      this.#isRestoring = false;
    }

    if (!this.isFrozen) this.#freeze('travel');
    this.thawIfPresent();
  }

  #freeze(by: 'user' | 'travel' | undefined): void {
    this.#frozenBy = by;
    this.#director.clock.paused = by !== undefined;
  }
}
