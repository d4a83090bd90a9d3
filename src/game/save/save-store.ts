import type { Progress } from '../../../machines/progress.ts';
import { parseSave, printSave, type Save, SaveError } from './format.ts';
import { mergeProgress, mergeSaves, printProgress } from './merge.ts';
import type { SaveSlots } from './save-slots.ts';
import { DEFAULT_SETTINGS, type Settings } from './settings.ts';

interface SaveStoreOptions {
  readonly slots: SaveSlots;
  /** The progress of a player who has none. */
  readonly fresh: Progress;
  readonly isReadOnly: boolean;
  /** Given words for the player. */
  tell(message: string): void;
}

type Status = 'saving' | 'failing' | 'readOnly';

function whyNotSaved(error: unknown): string {
  const cause = error instanceof Error && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
  return `The game cannot save, because this browser's storage is ${cause}. You can play on, and export your progress from Settings.`;
}

function parseOrRefuse(text: string): Save | SaveError {
  try {
    return parseSave(text);
  } catch (error) {
    if (error instanceof SaveError) return error;
    throw error;
  }
}

/** Holds the save, and keeps the stored one in step with it. It reads before each write, for other tabs' sake. */
export class SaveStore {
  readonly #options: SaveStoreOptions;
  readonly #watchers = new Set<() => void>();
  #status: Status;
  #save: Save;
  /** The stored text, as it was last read or written. */
  #text: string | null = null;
  /** The progress that this tab's game was last known to have. */
  #base: Progress;
  /** The save in `#text`. It falls behind while writes fail. */
  #stored: Save;
  /** Why the latest read gave no save, with the stored text if there was one. */
  #trouble: { readonly error: unknown; readonly text?: string } | undefined;

  constructor(options: SaveStoreOptions) {
    this.#options = options;
    this.#status = options.isReadOnly ? 'readOnly' : 'saving';
    this.#save = { progress: options.fresh, settings: DEFAULT_SETTINGS };
    this.#base = options.fresh;
    this.#stored = this.#save;

    this.#read();
    if (this.#text === null && !this.#trouble && !options.isReadOnly) this.#tryWriting();
    if (this.#trouble) this.#store({ outcome: this.#trouble.text === undefined ? '' : this.#useLastGood() });
  }

  get save(): Save {
    return this.#save;
  }

  get settings(): Settings {
    return this.#save.settings;
  }

  get status(): Status {
    return this.#status;
  }

  /** Calls the listener now, and whenever the save may have changed. */
  watch(listener: () => void): void {
    this.#watchers.add(listener);
    listener();
  }

  /** The progress for this tab's game to go on from. */
  takeProgress(): Progress {
    this.#base = this.#save.progress;
    return this.#base;
  }

  /** Whether there is progress that this tab's game does not have. */
  get hasNews(): boolean {
    return printProgress(this.#save.progress) !== printProgress(this.#base);
  }

  saveProgress(mine: Progress): void {
    const base = this.#base;
    if (printProgress(mine) === printProgress(base)) return;

    this.#base = mine;
    this.#read();
    const previous = this.#save;
    this.#save = { ...previous, progress: mergeProgress({ base, mine, theirs: previous.progress }) };

    // Only a new game loses medals.
    const medalsIn = ({ progress }: Save): number =>
      Object.keys({ ...progress.records, ...progress.coop.records }).length;
    this.#store({ keeping: medalsIn(this.#save) < medalsIn(previous) ? printSave(previous) : undefined });
  }

  saveSettings(changes: Partial<Settings>): void {
    this.#read();
    this.#save = { ...this.#save, settings: { ...this.settings, ...changes } };
    this.#store();
  }

  /** Puts another save in this one's place. This one is returned, and a copy is kept in the storage. */
  replace(next: Save): Save {
    this.refresh();
    const previous = this.#save;
    const isWorthKeeping = printProgress(previous.progress) !== printProgress(this.#options.fresh);

    this.#save = next;
    this.#store({ keeping: isWorthKeeping ? printSave(previous) : undefined });
    return previous;
  }

  /** Takes in what another tab has stored. It never writes, so two tabs cannot answer each other for ever. */
  refresh(): void {
    this.#read();
    this.#tellWatchers();
  }

  /** From now on, changes last only as long as the page. */
  stopWriting(): void {
    this.#status = 'readOnly';
  }

  #tellWatchers(): void {
    for (const watcher of [...this.#watchers]) watcher();
  }

  #read(): void {
    try {
      const text = this.#options.slots.read();
      this.#trouble = undefined;
      if (text !== null && text !== this.#text) this.#takeIn(parseOrRefuse(text), text);
    } catch (error) {
      this.#trouble = { error };
    }
  }

  #tryWriting(): void {
    try {
      this.#options.slots.tryWriting(printSave(this.#save));
    } catch (error) {
      this.#trouble = { error };
    }
  }

  #takeIn(theirs: Save | SaveError, text: string): void {
    if (theirs instanceof SaveError) {
      this.#trouble = { error: theirs, text };
      return;
    }

    this.#save = mergeSaves({ base: this.#stored, mine: this.#save, theirs });
    this.#stored = theirs;
    this.#text = text;
  }

  #tryKeeping(text: string): void {
    try {
      this.#options.slots.keep(text);
    } catch {
      // The player asked for it to go, so a full storage must not stop that.
    }
  }

  /** Returns words that say how it went. */
  #useLastGood(): string {
    const lastGood = parseOrRefuse(this.#options.slots.readLastGood() ?? '');
    if (lastGood instanceof SaveError) return 'There is no earlier one, so the game starts afresh. ';

    this.#save = lastGood;
    return 'The game goes on from the last good one. ';
  }

  /** Writes the save. One that could not be opened is overwritten only once it is safe under another key. */
  #store({ keeping, outcome = '' }: { keeping?: string; outcome?: string } = {}): void {
    const { slots, tell } = this.#options;
    const trouble = this.#trouble;
    const news =
      trouble?.error instanceof SaveError
        ? `Your save could not be opened, because ${trouble.error.message}. ${outcome}`
        : '';

    try {
      if (this.#status === 'readOnly') return;
      if (trouble && trouble.text === undefined) throw trouble.error;

      const key = trouble?.text !== undefined && slots.keep(trouble.text);
      if (keeping) this.#tryKeeping(keeping);
      const text = printSave(this.#save);
      slots.write(text);

      [this.#text, this.#stored, this.#status] = [text, this.#save, 'saving'];
      if (key) tell(`${news}The unreadable one is kept in this browser's storage, as "${key}".`);
    } catch (error) {
      if (this.#status === 'saving') tell(news + whyNotSaved(error));
      this.#status = 'failing';
    } finally {
      this.#tellWatchers();
    }
  }
}
