import type { Goal, Level } from '../../../../machines/level.ts';
import type { DraftSlots } from './draft-slots.ts';
import { printDraft } from './format.ts';

const NEWS_MS = 12_000;

export type Failure = 'full' | 'blocked';

export function failureOf(error: unknown): Failure {
  return error instanceof Error && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
}

export interface WriterOptions {
  readonly slots: DraftSlots;
  now(): number;
  /** Called after every try at storing. */
  onWrite(writer: DraftWriter): void;
}

/** A draft as it was read: all that its writer may overwrite. */
interface Original {
  readonly id: string;
  /** `null` if it may overwrite nothing. */
  readonly text: string | null;
}

/** Stores one draft as it changes. It reads before each write, and overwrites nothing that it has not seen. */
export class DraftWriter {
  readonly #options: WriterOptions;
  #id: string | undefined;
  /** The stored text, as it was last read or written. */
  #stored: string | null;
  #unsaved: string | undefined;
  #failure: Failure | undefined;
  #partedAt = -Infinity;

  constructor(options: WriterOptions, original?: Original) {
    this.#options = options;
    this.#id = original?.id;
    this.#stored = original?.text ?? null;
  }

  /** None until a new draft is first saved. It changes if another tab has changed the draft too. */
  get id(): string | undefined {
    return this.#id;
  }

  /** The text that the storage would not take. */
  get unsaved(): string | undefined {
    return this.#unsaved;
  }

  get failure(): Failure | undefined {
    return this.#failure;
  }

  /** Words for the maker. */
  get trouble(): string | undefined {
    if (this.#failure)
      return `Not saved: this browser's storage is ${this.#failure}. Download the map from Drafts before you leave.`;
    return this.#options.now() - this.#partedAt < NEWS_MS
      ? 'Another tab changed this draft too. Both versions are in Drafts.'
      : undefined;
  }

  /** It is stored before this returns, so a reload cannot come too soon. */
  save(level: Level<Goal>): void {
    this.saveText(printDraft(level, this.#options.now()));
  }

  saveText(text: string): void {
    this.#id ??= this.#newId();
    this.#unsaved = text;
    this.retry();
  }

  retry(): void {
    const { slots, now, onWrite } = this.#options;
    if (this.#id === undefined || this.#unsaved === undefined) return;

    try {
      const held = slots.read(this.#id);
      if (held !== null && held !== this.#stored)
        [this.#id, this.#stored, this.#partedAt] = [this.#newId(), null, now()];

      slots.write(this.#id, this.#unsaved);
      [this.#stored, this.#unsaved, this.#failure] = [this.#unsaved, undefined, undefined];
    } catch (error) {
      this.#failure = failureOf(error);
    }
    onWrite(this);
  }

  #newId(): string {
    const [chance = 0] = crypto.getRandomValues(new Uint32Array(1));
    return `${this.#options.now().toString(36)}-${chance.toString(36)}`;
  }
}
