import { viewOf } from '../../bytes.ts';
import { damaged, LinkError, tooNew } from './link-error.ts';

// A codec says once how a value is written and read, so that the two cannot drift apart.

export class ByteReader {
  readonly #bytes: Uint8Array;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get rest(): Uint8Array {
    return this.#bytes.subarray(this.#at);
  }

  next(): number {
    return this.#bytes[this.#at++] ?? damaged('its data ends too soon');
  }
}

export interface Codec<T> {
  write(value: T, bytes: number[]): void;
  read(reader: ByteReader): T;
}

/** For a field that may be missing. */
interface Optional<T> {
  readonly optional: Codec<T>;
}

const LOW_BITS = 128;
const LONGEST_WHOLE = 5;
const LAST_CODE_POINT = 0x10ffff;

/** Seven bits to a byte, lowest first. */
const unsigned: Codec<number> = {
  write(value, bytes) {
    let rest = value;
    for (; rest >= LOW_BITS; rest = Math.floor(rest / LOW_BITS)) bytes.push(LOW_BITS + (rest % LOW_BITS));
    bytes.push(rest);
  },
  read(reader) {
    let value = 0;
    for (let place = 0, worth = 1; place < LONGEST_WHOLE; place++, worth *= LOW_BITS) {
      const byte = reader.next();
      value += (byte % LOW_BITS) * worth;
      if (byte < LOW_BITS) return value;
    }
    return damaged('a number in it has no end');
  },
};

/** Any number, exactly: as twice its tenths if they are whole, or else as 1 and its eight bytes. */
export const anyNumber: Codec<number> = {
  write(value, bytes) {
    const tenths = Math.round(value * 10);
    if (tenths >= 0 && tenths < 2 ** 30 && Object.is(Math.abs(tenths) / 10, value))
      return unsigned.write(2 * tenths, bytes);

    const eight = new Uint8Array(8);
    viewOf(eight).setFloat64(0, value);
    bytes.push(1, ...eight);
  },
  read(reader) {
    const first = unsigned.read(reader);
    return first % 2 === 0 ? first / 2 / 10 : viewOf(Uint8Array.from({ length: 8 }, () => reader.next())).getFloat64(0);
  },
};

/** Neither writes nor reads a value that fails the test. `what` is such as "a width". */
export function checked<T>(codec: Codec<T>, what: string, isValid: (value: T) => boolean): Codec<T> {
  return {
    write(value, bytes) {
      if (!isValid(value)) throw new LinkError(`it has ${what} that is beyond the limits`);
      codec.write(value, bytes);
    },
    read(reader) {
      const value = codec.read(reader);
      return isValid(value) ? value : damaged(`it has ${what} that is beyond the limits`);
    },
  };
}

export function whole(what: string, least: number, most: number): Codec<number> {
  return checked(unsigned, what, (value) => Number.isInteger(value) && value >= least && value <= most);
}

/** Writes a value as another. */
export function mapped<T, TStored>(
  codec: Codec<TStored>,
  store: (value: T) => TStored,
  restore: (stored: TStored) => T,
): Codec<T> {
  return { write: (value, bytes) => codec.write(store(value), bytes), read: (reader) => restore(codec.read(reader)) };
}

export const flag: Codec<boolean> = mapped(whole('a flag', 0, 1), Number, Boolean);

/** One of some names, by its id. The checksum has been passed, so an id that is not known was added later. */
export function choice<T extends string>(what: string, ids: Readonly<Record<T, number>>): Codec<T> {
  const isName = (name: string): name is T => Object.hasOwn(ids, name);
  const names = new Map(Object.keys(ids).flatMap((name) => (isName(name) ? [[ids[name], name] as const] : [])));
  return mapped(
    whole(`a ${what}`, 0, Number.MAX_SAFE_INTEGER),
    (name) => ids[name],
    (id) => names.get(id) ?? tooNew(`${what} ${id}`),
  );
}

export function list<T>(what: string, most: number, item: Codec<T>): Codec<readonly T[]> {
  const count = whole(`a number of ${what}`, 0, most);
  return {
    write(values, bytes) {
      count.write(values.length, bytes);
      for (const value of values) item.write(value, bytes);
    },
    read: (reader) => Array.from({ length: count.read(reader) }, () => item.read(reader)),
  };
}

/** By code points, which keep even half a surrogate pair. UTF-8 would not. */
export function text(most: number): Codec<string> {
  return mapped(
    list('letters', most, whole('a letter', 0, LAST_CODE_POINT)),
    (value) => Array.from(value, (letter) => letter.codePointAt(0) ?? 0),
    (points) => String.fromCodePoint(...points),
  );
}

export function optional<T>(codec: Codec<T>): Optional<T> {
  return { optional: codec };
}

/** Every field must be named, so one that is added to the type does not compile until links hold it. */
type Fields<T> = {
  readonly [Key in keyof Required<T>]: undefined extends T[Key] ? Optional<NonNullable<T[Key]>> : Codec<T[Key]>;
};

/** A bit for each optional field, and then the fields that are there, in the order given. */
export function record<T extends object>(what: string, fields: Fields<T>): Codec<T> {
  let nextBit = 1;
  const parts = Object.entries<Codec<unknown> | Optional<unknown>>(fields).map(([key, field]) => {
    if (!('optional' in field)) return { key, codec: field, bit: 0 };
    nextBit *= 2;
    return { key, codec: field.optional, bit: nextBit / 2 };
  });

  return {
    write(value, bytes) {
      const given = parts.filter(({ key, bit }) => bit === 0 || Reflect.get(value, key) !== undefined);
      unsigned.write(
        given.reduce((bits, { bit }) => bits + bit, 0),
        bytes,
      );
      for (const { key, codec } of given) codec.write(Reflect.get(value, key), bytes);
    },
    read(reader) {
      const bits = unsigned.read(reader);
      if (bits >= nextBit) tooNew(`more to ${what}`);
      const given = parts.filter(({ bit }) => bit === 0 || bits & bit);
      // `Fields` has given each key the codec of its type, which `fromEntries` cannot know.
      return Object.fromEntries(given.map(({ key, codec }) => [key, codec.read(reader)])) as T;
    },
  };
}

export function bytesOf<T>(codec: Codec<T>, value: T): Uint8Array {
  const bytes: number[] = [];
  codec.write(value, bytes);
  return Uint8Array.from(bytes);
}
