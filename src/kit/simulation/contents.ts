import { Actor } from 'xstate';
import { isObject } from '../chart/shapes.ts';

type Hidden = (object: never) => unknown[];

const nothing: Hidden = () => [];
const ERRORS = [Error, AggregateError, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
const NUMBER_LISTS = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
];

/** The kinds of object that can be read in full, by prototype, with what each holds besides its own fields. */
const READABLE = new Map<object | null, Hidden>([
  [null, nothing],
  ...[Object, Array, ...ERRORS, ...NUMBER_LISTS].map(({ prototype }): [object, Hidden] => [prototype, nothing]),
  [Map.prototype, (map: Map<unknown, unknown>) => [...map].flat()],
  [Set.prototype, (set: Set<unknown>) => [...set]],
  [Date.prototype, (date: Date) => [date.getTime()]],
  [RegExp.prototype, ({ source, flags }: RegExp) => [source, flags]],
]);

/**
 * All that an object holds, in order, but for an error's stack. Nothing, if some of it may be out of sight:
 * behind a getter, or in the private fields of a class.
 */
export function contentsOf(object: object): unknown[] | undefined {
  const hidden = READABLE.get(Object.getPrototypeOf(object));
  if (!hidden) return undefined;

  // The prototype has said which kind of object it is.
  const contents = hidden(object as never);
  contents.push(contents.length);
  for (const key of Reflect.ownKeys(object)) {
    if (key === 'stack' && object instanceof Error) continue;
    const field = Reflect.getOwnPropertyDescriptor(object, key);
    if (!field || !('value' in field)) return undefined;
    contents.push(key, field.value);
    if (!field.enumerable) contents.push(false);
  }
  return contents;
}

/** Whether any part of a value is out of sight. Children do not count, since they never run here. */
export function holdsUnreadable(value: unknown, seen = new Set<object>()): boolean {
  if (typeof value === 'function' || typeof value === 'symbol') return true;
  if (!isObject(value) || value instanceof Actor || seen.size === seen.add(value).size) return false;
  return contentsOf(value)?.some((inner) => holdsUnreadable(inner, seen)) ?? true;
}
