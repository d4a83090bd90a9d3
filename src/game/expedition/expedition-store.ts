import { keepCopy, type Store, setMakingRoom } from '../save/save-slots.ts';
import { type Expeditions, ExpeditionsError, parseExpeditions, printExpeditions } from './format.ts';

export const EXPEDITIONS_KEY = 'finite-front/expeditions';

interface Options {
  /** A function, because even naming `localStorage` throws where it is blocked. */
  store(): Store;
  tell(words: string): void;
}

/** The run and the logbook in the browser's storage, apart from the campaign's save. */
export class ExpeditionStore {
  readonly #options: Options;
  /** What this tab last read or wrote. */
  #known: Partial<Expeditions> & { readonly text: string | null } = { text: null };
  /** A stored text that could not be read, and that has no copy yet. */
  #unread: { readonly text: string; readonly error: ExpeditionsError } | undefined;
  #hasTold = false;

  constructor(options: Options) {
    this.#options = options;
  }

  /** What is stored, if that is not what this tab already has. */
  takeNews(): Expeditions | undefined {
    const text = this.#read();
    this.#unread = undefined;
    if (text === null || text === this.#known.text) return undefined;
    try {
      const stored = parseExpeditions(text);
      this.#known = { ...stored, text };
      return stored;
    } catch (error) {
      if (!(error instanceof ExpeditionsError)) throw error;
      this.#unread = { text, error };
      return undefined;
    }
  }

  /** Says what is wrong with the stored ones, if anything is. It is no news to a player who has not opened the camp. */
  explain(): void {
    const { error } = this.#unread ?? {};
    if (!error) return;
    const outcome = error.isNewer
      ? 'They are left as they are, and this visit is not saved.'
      : 'A copy is kept, and a new logbook begins.';
    this.#tellOnce(`Your expeditions cannot be opened, because ${error.message}. ${outcome}`);
  }

  save({ run, logbook }: Expeditions): void {
    if ((run === this.#known.run && logbook === this.#known.logbook) || this.#unread?.error.isNewer) return;
    try {
      const store = this.#options.store();
      if (this.#unread) keepCopy(store, EXPEDITIONS_KEY, this.#unread.text);
      this.#unread = undefined;
      const text = printExpeditions({ run, logbook });
      setMakingRoom(store, EXPEDITIONS_KEY, text);
      this.#known = { run, logbook, text };
    } catch {
      this.#tellOnce(
        "This expedition cannot be saved: the browser's storage is full or blocked. It lasts until you reload.",
      );
    }
  }

  #read(): string | null {
    try {
      return this.#options.store().getItem(EXPEDITIONS_KEY);
    } catch {
      return null;
    }
  }

  #tellOnce(words: string): void {
    if (!this.#hasTold) this.#options.tell(words);
    this.#hasTold = true;
  }
}
