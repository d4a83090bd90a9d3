/** A way to keep 0, 1 or 2 in a context, so that only `read` tells them apart. */
export interface ValueKind {
  write(n: number): unknown;
  read(value: any): number;
}

class Secret {
  readonly #n: number;
  constructor(n: number) {
    this.#n = n;
  }
  get n() {
    return this.#n;
  }
  toJSON() {
    return 'secret';
  }
}

function oneOf(...values: unknown[]): ValueKind {
  return { write: (n) => values[n], read: (value) => values.findIndex((other) => Object.is(value, other)) };
}

function madeOnce({ write, read }: ValueKind): ValueKind {
  return { write: oneOf(...[0, 1, 2].map(write)).write, read };
}

const ERRORS = [Error, TypeError, RangeError];

/** Each equals only itself, so a machine that keeps making them has no end of situations. */
export const UNREADABLE: Record<string, ValueKind> = {
  'a closure': { write: (n) => () => n, read: (value) => value() },
  'a private field': { write: (n) => new Secret(n), read: ({ n }) => n },
  'a getter': { write: (n) => Object.defineProperty({}, 'n', { get: () => n, enumerable: true }), read: ({ n }) => n },
  'a URL': { write: (n) => new URL(`about:${n}`), read: ({ pathname }) => Number(pathname) },
  'a weak map': { write: (n) => new WeakMap([[Secret, n]]), read: (map) => map.get(Secret) },
  'a boxed number': { write: (n) => Object(n), read: Number },
  'a buffer': { write: (n) => new ArrayBuffer(n), read: ({ byteLength }) => byteLength },
};

export const READABLE: Record<string, ValueKind> = {
  'a number': { write: (n) => n, read: (n) => n },
  'zeros and NaN': oneOf(0, -0, Number.NaN),
  'ones of three types': oneOf(1, '1', 1n),
  nothings: oneOf(null, undefined, 'undefined'),
  'symbols of one name': oneOf(Symbol('a'), Symbol('a'), Symbol('a')),
  'constants that look alike': oneOf({}, {}, {}),
  "an error's message": { write: (n) => new Error(`${n}`), read: ({ message }) => Number(message) },
  "an error's cause": { write: (n) => new Error('', { cause: n }), read: ({ cause }) => cause },
  "an error's class": { write: (n) => new ERRORS[n]!(), read: (error) => ERRORS.indexOf(error.constructor) },
  'a map': { write: (n) => new Map([['n', { n }]]), read: (map) => map.get('n').n },
  "a set's order": { write: (n) => new Set([n, 0, 1, 2]), read: (set) => [...set][0] },
  "a record's order": {
    write: (n) => ({ [`k${n}`]: 0, k0: 0, k1: 0, k2: 0 }),
    read: (record) => Number(Object.keys(record)[0]?.[1]),
  },
  'a date': { write: (n) => new Date(n), read: Number },
  'a pattern': { write: (n) => new RegExp(`${n}`), read: ({ source }) => Number(source) },
  bytes: { write: (n) => Uint8Array.of(n), read: ([n]) => n },
  'holes in a list': { write: (n) => new Array(n), read: ({ length }) => length },
  'a field of a list': { write: (n) => Object.assign([], { n }), read: ({ n }) => n },
  'a field under a symbol': { write: (n) => ({ [Symbol.for('n')]: n }), read: (record) => record[Symbol.for('n')] },
  'a hidden field': { write: (n) => Object.defineProperty({}, 'n', { value: n }), read: ({ n }) => n },
  'a field that toJSON hides': { write: (n) => ({ n, toJSON: Secret.prototype.toJSON }), read: ({ n }) => n },
  'which item is shared': {
    write(n) {
      const items = [{}, {}, {}];
      return { items, chosen: items[n] };
    },
    read: ({ items, chosen }) => items.indexOf(chosen),
  },
  ...Object.fromEntries(Object.entries(UNREADABLE).map(([name, kind]) => [`${name}, made once`, madeOnce(kind)])),
};
