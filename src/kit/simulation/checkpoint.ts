import { Actor } from 'xstate';
import { isObject } from '../chart/shapes.ts';

interface Contents {
  readonly keys: readonly PropertyKey[];
  /** The value of each key, and then the items of a map or a set, or the time of a date. */
  readonly values: readonly unknown[];
}

function read(object: object): Contents {
  const keys = Object.keys(object);
  const values = keys.map((key): unknown => Reflect.getOwnPropertyDescriptor(object, key)?.value);
  if (Array.isArray(object)) return { keys: [...keys, 'length'], values: [...values, object.length] };
  if (object instanceof Map) return { keys, values: values.concat([...object].flat()) };
  if (object instanceof Set) return { keys, values: values.concat([...object]) };
  return { keys, values: object instanceof Date ? [...values, object.getTime()] : values };
}

/** A getter has no value to keep, so it is taken from the `original` as it is. */
function write(object: object, { keys, values }: Contents, original = object): void {
  const fields = keys.map((key) => Reflect.getOwnPropertyDescriptor(original, key));
  for (const key of Object.keys(object)) Reflect.deleteProperty(object, key);
  for (const [index, key] of keys.entries()) {
    const field = fields[index];
    if (field && !('value' in field)) Reflect.defineProperty(object, key, field);
    else Reflect.set(object, key, values[index]);
  }

  const rest = values.slice(keys.length);
  if (object instanceof Date) object.setTime(Number(rest[0]));
  if (object instanceof Map || object instanceof Set) object.clear();
  if (object instanceof Set) for (const item of rest) object.add(item);
  if (object instanceof Map) for (let at = 0; at < rest.length; at += 2) object.set(rest[at], rest[at + 1]);
}

function blankLike(object: object): object {
  if (ArrayBuffer.isView(object)) return structuredClone(object);
  const blank = [Array, Map, Set, Date].find((kind) => object instanceof kind);
  return Object.setPrototypeOf(blank ? Reflect.construct(blank, []) : {}, Object.getPrototypeOf(object));
}

function areSame(some: readonly unknown[], others: readonly unknown[]): boolean {
  return some.length === others.length && some.every((value, index) => Object.is(value, others[index]));
}

/**
 * What a value held at one time, for a machine that changes its context in place. It sees only the fields that
 * `Object.keys` lists.
 */
export class Checkpoint {
  readonly #contents = new Map<object, Contents>();
  readonly #isSealed: (object: object) => boolean;

  /** It does not look into what `isSealed`. */
  constructor(value: unknown, isSealed: (object: object) => boolean = () => false) {
    this.#isSealed = isSealed;
    for (const queue = [value]; queue.length > 0; ) {
      const object = queue.pop();
      if (!isObject(object) || object instanceof Actor || this.#contents.has(object) || isSealed(object)) continue;

      const contents = read(object);
      this.#contents.set(object, contents);
      for (const inner of contents.values) if (isObject(inner)) queue.push(inner);
    }
  }

  holds(object: object): boolean {
    return this.#contents.has(object);
  }

  get changed(): object[] {
    const changed: object[] = [];
    for (const [object, then] of this.#contents) {
      const now = read(object);
      if (!areSame(now.keys, then.keys) || !areSame(now.values, then.values)) changed.push(object);
    }
    return changed;
  }

  restore(): void {
    for (const object of this.changed) write(object, this.#contents.get(object) ?? read(object));
  }

  /** A newer value, with copies in place of whatever in it has been changed, so that `restore` leaves it be. */
  detach(value: object): object {
    const now = new Checkpoint(value, this.#isSealed).#contents;
    const copies = new Map<unknown, object>(this.changed.map((object) => [object, blankLike(object)]));

    for (let size = 0; size < copies.size; ) {
      size = copies.size;
      for (const [object, { values }] of now) {
        if (!copies.has(object) && values.some((inner) => copies.has(inner))) copies.set(object, blankLike(object));
      }
    }
    for (const [object, { keys, values }] of now) {
      const copy = copies.get(object);
      if (copy) write(copy, { keys, values: values.map((inner) => copies.get(inner) ?? inner) }, object);
    }
    return copies.get(value) ?? value;
  }
}
