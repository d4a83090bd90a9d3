import { GHOSTS_KEY, type Store } from '../../save/save-slots.ts';

export const DRAFT_KEY = 'finite-front/draft/';
const RESERVE_KEY = 'finite-front/save.reserve';
/** In characters: room for the save of a finished campaign, its spare, and two that are kept. */
const RESERVE = 24_000;

export type ListedStore = Store & Pick<Storage, 'key' | 'length'>;

/** The drafts' keys in the browser's storage, one each. Every method throws if that is blocked or full. */
export class DraftSlots {
  /** A function, because even naming `localStorage` throws where it is blocked. */
  readonly #store: () => ListedStore;

  constructor(store: () => ListedStore) {
    this.#store = store;
  }

  ids(): string[] {
    const store = this.#store();
    const keys = Array.from({ length: store.length }, (_, index) => store.key(index) ?? '');
    return keys.filter((key) => key.startsWith(DRAFT_KEY)).map((key) => key.slice(DRAFT_KEY.length));
  }

  read(id: string): string | null {
    return this.#store().getItem(DRAFT_KEY + id);
  }

  remove(id: string): void {
    this.#store().removeItem(DRAFT_KEY + id);
  }

  /** If there is no room, the ghosts go, but only if that makes enough. */
  write(id: string, text: string): void {
    const store = this.#store();
    try {
      this.#writeLeavingReserve(id, text);
    } catch (error) {
      const ghosts = store.getItem(GHOSTS_KEY);
      if (ghosts === null) throw error;

      store.removeItem(GHOSTS_KEY);
      try {
        this.#writeLeavingReserve(id, text);
      } catch {
        store.setItem(GHOSTS_KEY, ghosts);
        throw error;
      }
    }
  }

  /** A browser does not say how much room is left, so the save's share is held while a draft grows. */
  #writeLeavingReserve(id: string, text: string): void {
    const store = this.#store();
    try {
      if (text.length > (this.read(id)?.length ?? 0)) store.setItem(RESERVE_KEY, ' '.repeat(RESERVE));
      store.setItem(DRAFT_KEY + id, text);
    } finally {
      store.removeItem(RESERVE_KEY);
    }
  }
}
