import { EMPTY_LOGBOOK } from '../../../machines/expedition/logbook.ts';
import { keepCopy, type Store, setMakingRoom } from '../save/save-slots.ts';
import { type Expeditions, ExpeditionsError, parseExpeditions, printExpeditions } from './format.ts';

export const EXPEDITIONS_KEY = 'finite-front/expeditions';
const NONE: Expeditions = { run: undefined, logbook: EMPTY_LOGBOOK };

interface Options {
  /** A function, because even naming `localStorage` throws where it is blocked. */
  store(): Store;
  tell(words: string): void;
}

/** The run and the logbook in the browser's storage, apart from the campaign's save. */
export class ExpeditionStore {
  readonly #options: Options;
  /** What this tab last read or wrote. */
  #known: Expeditions = NONE;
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
    try {
      const stored = text === null ? this.#known : parseExpeditions(text);
      if (printExpeditions(stored) === printExpeditions(this.#known)) return undefined;
      this.#known = stored;
      return stored;
    } catch (error) {
      if (!(error instanceof ExpeditionsError) || text === null) throw error;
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
      setMakingRoom(store, EXPEDITIONS_KEY, printExpeditions({ run, logbook }));
      this.#known = { run, logbook };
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
