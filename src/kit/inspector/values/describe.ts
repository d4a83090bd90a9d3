import { isObject, isPlain } from '../../chart/shapes.ts';

// A context may hold a cycle, a DOM node or a whole game. Nothing here calls a getter, or reads
// further than it shows.

const LONGEST_LINE = 80;
const MOST_FIELDS_IN_A_LINE = 12;

/** Stands for the value of a getter. */
const UNREAD = Symbol('not read');

export interface Fields {
  readonly total: number;
  readonly shown: readonly (readonly [key: string, value: unknown])[];
}

export function cut(text: string, length = LONGEST_LINE): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

function ownValue(object: object, key: string): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  return descriptor?.get ? UNREAD : descriptor?.value;
}

function lengthOf(object: object): number | undefined {
  const isList = Array.isArray(object) || (ArrayBuffer.isView(object) && 'length' in object);
  return isList ? Number(object.length) : undefined;
}

function take<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

/** The first fields of an object, or the first items of a collection. */
export function fieldsOf(object: object, count: number): Fields {
  try {
    if (object instanceof Map) {
      return { total: object.size, shown: take(object, count).map(([key, value]) => [line(key, 0), value]) };
    }
    if (object instanceof Set) {
      return { total: object.size, shown: take(object, count).map((value, index) => [String(index), value]) };
    }

    const length = lengthOf(object);
    const keys =
      length === undefined ? Object.keys(object) : Array.from({ length: Math.min(length, count) }, (_, at) => `${at}`);
    return { total: length ?? keys.length, shown: keys.slice(0, count).map((key) => [key, ownValue(object, key)]) };
  } catch {
    // A proxy may refuse anything.
    return { total: 0, shown: [] };
  }
}

function nameOfInstance(object: object): string {
  if (object instanceof Error) return cut(`${object.name}: ${object.message}`);
  if (object instanceof Date) return object.toJSON() ?? 'Invalid Date';
  if (typeof Node !== 'undefined' && object instanceof Node) return `<${object.nodeName.toLowerCase()}>`;
  if ('sessionId' in object && 'send' in object) return `actor ${line(ownValue(object, 'id'), 0)}`;

  const maker = ownValue(Object.getPrototypeOf(object), 'constructor');
  const size = object instanceof Map || object instanceof Set ? object.size : lengthOf(object);
  return `${(typeof maker === 'function' && maker.name) || 'object'}${size === undefined ? '' : `(${size})`}`;
}

function lineOfObject(object: object, depth: number): string {
  if (!isPlain(object)) return nameOfInstance(object);

  const isList = Array.isArray(object);
  if (depth === 0) return isList ? `[${object.length > 0 ? '…' : ''}]` : '{…}';

  const { total, shown } = fieldsOf(object, MOST_FIELDS_IN_A_LINE);
  const parts = shown.map(([key, value]) => `${isList ? '' : `${cut(key)}: `}${line(value, depth - 1)}`);
  const inside = cut([...parts, ...(total > shown.length ? ['…'] : [])].join(', '));
  return isList ? `[${inside}]` : `{${inside}}`;
}

function line(value: unknown, depth: number): string {
  if (value === UNREAD) return '(a getter)';
  if (typeof value === 'string') return JSON.stringify(cut(value));
  if (typeof value === 'function') return `function ${value.name}`.trim();
  if (!isObject(value)) return cut(String(value));

  try {
    return lineOfObject(value, depth);
  } catch {
    return '(unreadable)';
  }
}

/** Any value in one short line. */
export function describe(value: unknown): string {
  return line(value, 2);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? cut(error.message, 4 * LONGEST_LINE) : describe(error);
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
