import { Actor, type AnyActorRef } from 'xstate';
import { isNameless } from '../chart/family.ts';
import { nameOfSource } from '../chart/names.ts';
import { isObject } from '../chart/shapes.ts';
import { contentsOf } from './contents.ts';

/** What a child is, apart from its id. */
export function kindOfChild(child: AnyActorRef): string {
  return nameOfSource(child.src) ?? child.getSnapshot().machine?.id ?? 'an actor';
}

/**
 * Gives two values the same short text only if nothing in them tells them apart. What cannot be read in full,
 * such as a function or an instance of a class, equals only itself. It assumes that values are never changed.
 */
export class Fingerprints {
  readonly #ofContent = new Map<string, string>();
  readonly #identities = new WeakMap<object, string>();
  readonly #symbols = new Map<symbol, string>();
  /** Objects that the machine did not make, so that a guard may know them by identity. */
  readonly #constants = new WeakSet<object>();
  readonly #made = new WeakSet<object>();
  /** Of nameless children. Which is which shows in `sharingIn`. */
  readonly #madeUpIds = new Set<unknown>();
  #ofObject = new WeakMap<object, string>();
  #serial = 0;
  #size = 0;

  /** How many characters it holds. */
  get size(): number {
    return this.#size;
  }

  of(value: unknown): string {
    switch (typeof value) {
      case 'string':
        return this.#madeUpIds.has(value) ? 'id' : JSON.stringify(value);
      case 'bigint':
        return `${value}n`;
      case 'symbol':
        return this.#identityIn(this.#symbols, value);
      case 'function':
        return this.#identityIn(this.#identities, value);
      default:
        if (isObject(value)) return this.#ofObject.get(value) ?? this.#print(value);
        return Object.is(value, -0) ? '-0' : String(value);
    }
  }

  /** Which of the objects and made-up ids in a value are one and the same, as `===` would find. */
  sharingIn(root: unknown): string {
    const numbers = new Map<unknown, number>();
    const met: number[] = [];

    for (const queue = [root]; queue.length > 0; ) {
      const value = queue.pop();
      if (isObject(value) ? this.#constants.has(value) : !this.#madeUpIds.has(value)) continue;

      const known = numbers.get(value);
      met.push(known ?? -1);
      if (known !== undefined) continue;
      numbers.set(value, numbers.size);
      for (const inner of (isObject(value) && contentsOf(value)) || []) queue.push(inner);
    }
    return met.flatMap((number, index) => (number < 0 ? [] : `${index}=${number}`)).join();
  }

  noteChildren(children: Readonly<Record<string, AnyActorRef | undefined>>): void {
    for (const child of Object.values(children)) if (child && isNameless(child)) this.#madeUpIds.add(child.id);
  }

  noteConstant(object: object): void {
    this.#constants.add(object);
  }

  /** Learns which objects are constants, from what two runs of one step have left. Returns whether the runs agree. */
  compareRuns(first: unknown, second: unknown, seen = new Set<object>()): boolean {
    if (Object.is(first, second)) {
      if (isObject(first) && !this.#made.has(first) && !(first instanceof Actor)) this.#constants.add(first);
      return true;
    }
    if (!isObject(first) || !isObject(second)) {
      const isUnique = typeof first === 'function' || typeof first === 'symbol';
      return isUnique ? typeof first === typeof second : this.#madeUpIds.has(first) && this.#madeUpIds.has(second);
    }
    if (seen.size === seen.add(first).size) return true;

    this.#made.add(first);
    const [some = [], others = []] = [contentsOf(first), contentsOf(second)];
    return some.length === others.length && some.every((inner, index) => this.compareRuns(inner, others[index], seen));
  }

  /** For when values have been changed after all, and put back. */
  forgetObjects(): void {
    this.#ofObject = new WeakMap();
  }

  #identityIn<TKey>(
    known: { get(key: TKey): string | undefined; set(key: TKey, print: string): unknown },
    key: TKey,
  ): string {
    const print = known.get(key) ?? `@${this.#serial++}`;
    known.set(key, print);
    return print;
  }

  #print(object: object): string {
    // This is what a cycle finds when it comes back round, so an object in one equals only itself.
    this.#ofObject.set(object, this.#identityIn(this.#identities, object));
    const contents = this.#constants.has(object) ? undefined : this.#contentsOf(object);
    if (!contents) return this.of(object);

    const kind = this.#identityIn(this.#identities, Object.getPrototypeOf(object) ?? Object);
    const print = this.#shorten(`${kind}(${contents.map((inner) => this.of(inner)).join()})`);
    this.#ofObject.set(object, print);
    return print;
  }

  /** A child never runs here, so it is its name and how it begins. */
  #contentsOf(object: object): unknown[] | undefined {
    if (!(object instanceof Actor)) return contentsOf(object);
    const { value, context } = object.getSnapshot();
    return [isNameless(object) ? undefined : object.id, kindOfChild(object), value, context];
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
