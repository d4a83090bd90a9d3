import { LIMITS } from '../../../src/game/levels/tiled/limits.ts';
import { type Draft, type DraftStore, latestFirst } from '../../../src/game/workshop/drafts/draft-store.ts';

/** With the card for a new map, they fill whole rows of two, three, four or six. */
const SHOWN_AT_FIRST = 11;
const COPY = ' copy';

export type SoundDraft = Extract<Draft, { kind: 'sound' }>;

/** The drafts as the screen lists them. One that is deleted keeps its place, so that it can be brought back. */
export class DraftList {
  readonly #store: DraftStore;
  readonly #deleted = new Set<Draft>();
  #showsAll = false;

  constructor(store: DraftStore) {
    this.#store = store;
  }

  get #all(): Draft[] {
    const { list } = this.#store;
    // Another tab may have stored it again.
    const gone = [...this.#deleted].filter(({ id }) => !list.some((draft) => draft.id === id));
    return [...list, ...gone].sort(latestFirst);
  }

  /** One that is in danger is never hidden. */
  get shown(): Draft[] {
    return this.#all.filter(({ isSaved }, place) => this.#showsAll || place < SHOWN_AT_FIRST || !isSaved);
  }

  get hiddenCount(): number {
    return this.#all.length - this.shown.length;
  }

  showAll(): void {
    this.#showsAll = true;
  }

  isDeleted(draft: Draft): boolean {
    return this.#deleted.has(draft);
  }

  remove(draft: Draft): void {
    this.#store.remove(draft);
    this.#deleted.add(draft);
  }

  restore(draft: Draft): void {
    this.#deleted.delete(draft);
    this.#store.restore(draft);
  }

  /** Returns the copy's id. */
  duplicate({ level }: SoundDraft): string | undefined {
    const writer = this.#store.open(undefined);
    const hasRoom = level.name.length + COPY.length <= LIMITS.letters;
    writer.save({ ...level, name: hasRoom ? `${level.name}${COPY}`.trim() : level.name });
    return writer.id;
  }
}
