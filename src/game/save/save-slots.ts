export const SAVE_KEY = 'finite-front/save';
export const GHOSTS_KEY = 'finite-front/ghosts';
const LAST_GOOD_KEY = `${SAVE_KEY}.last-good`;
const TRIAL_KEY = `${SAVE_KEY}.trial`;

export type Store = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** If there is no room, the ghosts go. */
export function setMakingRoom(store: Store, key: string, text: string): void {
  try {
    store.setItem(key, text);
  } catch {
    store.removeItem(GHOSTS_KEY);
    store.setItem(key, text);
  }
}

/** Puts a text beside a key, under one that nothing ever overwrites, and returns that. */
export function keepCopy(store: Store, beside: string, text: string): string {
  for (let number = 1; ; number++) {
    const key = `${beside}.kept-${number}`;
    const held = store.getItem(key);
    if (held === null) setMakingRoom(store, key, text);
    if (held === null || held === text) return key;
  }
}

/** The save's keys in the browser's storage. Every method throws if that is blocked or full. */
export class SaveSlots {
  /** A function, because even naming `localStorage` throws where it is blocked. */
  readonly #store: () => Store;

  constructor(store: () => Store) {
    this.#store = store;
  }

  read(): string | null {
    return this.#store().getItem(SAVE_KEY);
  }

  readLastGood(): string | null {
    return this.#store().getItem(LAST_GOOD_KEY);
  }

  write(text: string): void {
    this.#set(SAVE_KEY, text);
    try {
      this.#set(LAST_GOOD_KEY, text);
    } catch {
      // There is room for the save but not for its spare, and an older spare is better than none.
    }
  }

  /** Finds out that there is no room before there is anything to lose. It leaves nothing behind. */
  tryWriting(text: string): void {
    this.#set(TRIAL_KEY, text);
    this.#store().removeItem(TRIAL_KEY);
  }

  keep(text: string): string {
    return keepCopy(this.#store(), SAVE_KEY, text);
  }

  #set(key: string, text: string): void {
    setMakingRoom(this.#store(), key, text);
  }
}
