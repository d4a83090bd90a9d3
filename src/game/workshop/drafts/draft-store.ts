import { DRAFT_KEY, DraftSlots } from './draft-slots.ts';
import { DraftWriter, type Failure, failureOf, type WriterOptions } from './draft-writer.ts';
import { type Contents, parseDraft } from './format.ts';

const RETRY_MS = 5000;

export type Draft = Contents & {
  readonly id: string;
  /** As it is stored. */
  readonly text: string;
  /** If not, it lasts only as long as the page. */
  readonly isSaved: boolean;
};

/** Those that cannot be opened come last. */
export function latestFirst(a: Draft, b: Draft): number {
  const timeOf = (draft: Draft): number => (draft.kind === 'sound' ? draft.savedAt : -1);
  return timeOf(b) - timeOf(a) || (a.id < b.id ? 1 : -1);
}

/** The drafts in the browser's storage, and those that it would not take. */
export class DraftStore {
  readonly #options: WriterOptions;
  /** Each knows what this tab last saw of its draft. */
  readonly #writers = new Set<DraftWriter>();
  /** By id, so that a text is parsed only once. */
  #known = new Map<string, Draft>();
  #list: readonly Draft[] | undefined;
  #readFailure: Failure | undefined;

  constructor(options: Pick<WriterOptions, 'slots' | 'now'>) {
    this.#options = {
      ...options,
      onWrite: (writer) => {
        this.#writers.add(writer);
        this.#list = undefined;
      },
    };
  }

  /** The latest first. It is the same list until something changes. */
  get list(): readonly Draft[] {
    this.#list ??= this.#read();
    return this.#list;
  }

  get hasUnsaved(): boolean {
    return [...this.#writers].some(({ unsaved }) => unsaved !== undefined);
  }

  /** Why a draft is not saved, or why `list` could not be read. */
  get failure(): Failure | undefined {
    return [...this.#writers].find(({ failure }) => failure)?.failure ?? this.#readFailure;
  }

  /** The writer of a draft that was checked out, or of a new one. Opened again, it goes on from what this tab last saw. */
  open(id: string | undefined): DraftWriter {
    if (id === undefined) return new DraftWriter(this.#options);
    return this.#writerOf(id) ?? this.#addWriter(id, undefined);
  }

  /** Notes that the editor is given this version of a draft, so that it is the one that a change replaces. */
  checkOut(draft: Draft): void {
    if (this.#writerOf(draft.id)?.unsaved !== undefined) return;
    this.#dropWriter(draft.id);
    this.#addWriter(draft.id, draft);
  }

  remove({ id }: Draft): void {
    this.#dropWriter(id);
    try {
      this.#options.slots.remove(id);
    } catch {
      // The storage is blocked, so the draft was only here.
    }
    this.refresh();
  }

  /** Undoes `remove`. */
  restore({ id, text }: Draft): void {
    this.#addWriter(id, undefined).saveText(text);
  }

  /** Takes in what other tabs have stored, and tries again to store what is not saved. */
  refresh(): void {
    for (const writer of this.#writers) writer.retry();
    this.#list = undefined;
  }

  #writerOf(id: string): DraftWriter | undefined {
    return [...this.#writers].findLast((writer) => writer.id === id);
  }

  #addWriter(id: string, seen: Draft | undefined): DraftWriter {
    const writer = new DraftWriter(this.#options, { id, text: seen?.kind === 'sound' ? seen.text : null });
    this.#writers.add(writer);
    return writer;
  }

  #dropWriter(id: string): void {
    for (const writer of this.#writers) if (writer.id === id) this.#writers.delete(writer);
  }

  #readStored(): [id: string, text: string][] {
    const { slots } = this.#options;
    try {
      this.#readFailure = undefined;
      return slots.ids().map((id) => [id, slots.read(id) ?? '']);
    } catch (error) {
      this.#readFailure = failureOf(error);
      return [];
    }
  }

  #read(): Draft[] {
    const draftOf = (id: string, text: string, isSaved: boolean): [string, Draft] => {
      const known = this.#known.get(id);
      return [id, { ...(known?.text === text ? known : parseDraft(text)), id, text, isSaved }];
    };
    this.#known = new Map([
      ...this.#readStored().map(([id, text]) => draftOf(id, text, true)),
      ...[...this.#writers].flatMap(({ id, unsaved }) =>
        id === undefined || unsaved === undefined ? [] : [draftOf(id, unsaved, false)],
      ),
    ]);
    return [...this.#known.values()].sort(latestFirst);
  }
}

let ofThisVisit: DraftStore | undefined;

function connectToBrowser(): DraftStore {
  const store = new DraftStore({ slots: new DraftSlots(() => window.localStorage), now: Date.now });

  window.addEventListener('storage', ({ key }) => (key === null || key.startsWith(DRAFT_KEY)) && store.refresh());
  // A page that comes back from the browser's history has heard nothing meanwhile.
  window.addEventListener('pageshow', () => store.refresh());
  // A phone may close a hidden tab without a word.
  document.addEventListener('visibilitychange', () => store.refresh());
  window.setInterval(() => store.hasUnsaved && store.refresh(), RETRY_MS);
  window.addEventListener('beforeunload', (event) => {
    store.refresh();
    if (store.hasUnsaved) event.preventDefault();
  });
  return store;
}

/** The visit's one store. A playtest's drafts are saved too: they are work, and not progress. */
export function draftStore(): DraftStore {
  ofThisVisit ??= connectToBrowser();
  return ofThisVisit;
}
