import { MOST_FAULTS } from '../checks/faults.ts';
import { LimitError, MapError, sentenceOf } from './map-error.ts';

/** A cause with more places than this, such as a tile that is painted all over, takes one line. */
const MOST_PLACES = 5;

class Findings {
  readonly #byCause = new Map<string, { readonly places: (string | undefined)[]; count: number }>();
  readonly #plural: string;

  constructor(plural: string) {
    this.#plural = plural;
  }

  get isEmpty(): boolean {
    return this.#byCause.size === 0;
  }

  get lines(): string[] {
    const lines = [...this.#byCause].flatMap(([cause, { places, count }]) =>
      count > MOST_PLACES && places[0]
        ? sentenceOf(cause, `${places[0]} and ${(count - 1).toLocaleString('en')} other places`)
        : [...new Set(places)].map((place) => sentenceOf(cause, place)),
    );
    if (lines.length < MOST_FAULTS) return lines;
    return [...lines.slice(0, MOST_FAULTS), `The list stops at ${MOST_FAULTS} ${this.#plural}.`];
  }

  add(cause: string, place?: string): void {
    if (!this.#byCause.has(cause) && this.#byCause.size < MOST_FAULTS)
      this.#byCause.set(cause, { places: [], count: 0 });
    const known = this.#byCause.get(cause);
    if (known && ++known.count <= MOST_PLACES) known.places.push(place);
  }
}

/** All that is found while one map is read. */
export class Report {
  /** Why it cannot be played. */
  readonly faults = new Findings('faults');
  /** What is ignored, or is not as it looks in Tiled. */
  readonly warnings = new Findings('warnings');

  /** Notes a refusal, and gives nothing in place of the result. */
  attempt<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof MapError) || error instanceof LimitError) throw error;
      this.faults.add(error.reason, error.place);
      return undefined;
    }
  }
}
