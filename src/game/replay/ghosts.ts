import * as v from 'valibot';
import { GHOSTS_KEY, type Store } from '../save/save-slots.ts';
import type { Replay } from './replay.ts';
import type { BattleResult } from './result.ts';

/** In characters, for all together. A whole campaign takes about a third of it. */
const MOST_STORED = 300_000;

const StoredSchema = v.record(v.string(), v.object({ ticks: v.number(), points: v.number(), replay: v.string() }));
type Stored = v.InferOutput<typeof StoredSchema>;

/** What runs are compared by. */
export type Score = Pick<BattleResult, 'ticks' | 'points'>;

export interface Ghost extends Score {
  readonly replay: Replay;
}

/** The quicker, or of two that last as long, as where the countdown ends both, the one with more points. */
export function isBetter(run: Score, than: Score): boolean {
  return run.ticks === than.ticks ? run.points > than.points : run.ticks < than.ticks;
}

interface Options {
  /** A function, because even naming `localStorage` throws where it is blocked. */
  store(): Store;
  mayWrite(): boolean;
}

/** The best run of each level. They are a luxury: one that cannot be stored lasts for the visit, and one that cannot be read is none. */
export class Ghosts {
  readonly #options: Options;
  readonly #ofThisVisit = new Map<string, Ghost>();

  constructor(options: Options) {
    this.#options = options;
  }

  async find(key: string): Promise<Ghost | undefined> {
    const [own, stored] = [this.#ofThisVisit.get(key), this.#read()[key]];
    // Another tab may have done better.
    if (!stored || (own && !isBetter(stored, own))) return own;
    try {
      const { parseReplay } = await import('./replay-file.ts');
      return { ...stored, replay: parseReplay(stored.replay) };
    } catch {
      return own;
    }
  }

  /** In place of any that there is. */
  async keep(key: string, ghost: Ghost): Promise<void> {
    this.#ofThisVisit.set(key, ghost);
    try {
      const { printReplay } = await import('./replay-file.ts');
      if (!this.#options.mayWrite()) return;

      const others = Object.entries(this.#read()).filter(([name]) => name !== key);
      const all = [...others, [key, { ...ghost, replay: printReplay(ghost.replay) }] as const];
      while (JSON.stringify(all).length > MOST_STORED) all.shift();
      this.#options.store().setItem(GHOSTS_KEY, JSON.stringify(Object.fromEntries(all)));
    } catch {
      // The storage is full or blocked, or the writer did not load.
    }
  }

  #read(): Stored {
    try {
      return v.parse(StoredSchema, JSON.parse(this.#options.store().getItem(GHOSTS_KEY) ?? '{}'));
    } catch {
      return {};
    }
  }
}
