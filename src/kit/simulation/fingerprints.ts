/** Gives values that are equal in content the same short text. It assumes that they are never changed. */
export class Fingerprints {
  readonly #ofObject = new WeakMap<object, string>();
  readonly #ofContent = new Map<string, string>();
  readonly #isOpaque: (object: object) => boolean;
  #size = 0;

  /** An opaque object is not looked into, and equals only itself. */
  constructor(isOpaque: (object: object) => boolean = () => false) {
    this.#isOpaque = isOpaque;
  }

  /** How many characters it holds. */
  get size(): number {
    return this.#size;
  }

  of(value: unknown): string {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'function') return this.#shorten(String(value));
    if (typeof value !== 'object' || value === null) return String(value);

    const known = this.#ofObject.get(value);
    if (known !== undefined) return known;

    // What a cycle finds when it comes back round.
    this.#ofObject.set(value, '^');
    const print = this.#shorten(this.#contentOf(value));
    this.#ofObject.set(value, print);
    return print;
  }

  #contentOf(value: object): string {
    if (this.#isOpaque(value)) return `@${this.#ofContent.size}`;
    if (Array.isArray(value)) return `[${value.map((item) => this.of(item))}]`;
    if (value instanceof Set || value instanceof Map) return `<${[...value].map((item) => this.of(item)).sort()}>`;
    // Dates, actors and Phaser objects each say what about them matters.
    if ('toJSON' in value && typeof value.toJSON === 'function') return `(${this.of(value.toJSON())})`;

    const fields = Object.entries(value).map(([key, inner]) => `${JSON.stringify(key)}:${this.of(inner)}`);
    return `{${fields.sort()}}`;
  }

  #shorten(content: string): string {
    const known = this.#ofContent.get(content);
    if (known !== undefined) return known;

    const print = `#${this.#ofContent.size}`;
    this.#ofContent.set(content, print);
    this.#size += content.length;
    return print;
  }
}
