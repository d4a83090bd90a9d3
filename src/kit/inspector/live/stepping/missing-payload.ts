import type { AnyEventObject } from 'xstate';
import { isObject, isPlain } from '../../../chart/shapes.ts';
import { noting } from '../../../simulation/reads.ts';
import type { Moment } from '../../../simulation/simulator.ts';
import { fieldsOf } from '../../values/describe.ts';

const DEEPEST = 8;
const MOST_FIELDS = 1000;

/** Without these fields, an event would leave `undefined` or `NaN` in the context. */
export class MissingPayload extends Error {
  readonly fields: readonly string[];

  constructor(fields: readonly string[]) {
    super(`it would leave undefined or NaN in the context, for lack of "${fields.join('" and "')}"`);
    this.fields = fields;
  }
}

function isHole(value: unknown): boolean {
  return value === undefined || Number.isNaN(value);
}

function valueAt(data: unknown, path: readonly string[]): unknown {
  return path.reduce((inner, key) => (isObject(inner) ? Reflect.get(inner, key) : undefined), data);
}

/** The paths of the holes that were not there before. */
function newHoles(before: unknown, after: unknown, path: readonly string[] = []): (readonly string[])[] {
  if (before === after || !isObject(after) || !isPlain(after) || path.length > DEEPEST) return [];

  return fieldsOf(after, MOST_FIELDS).shown.flatMap(([key, value]) => {
    const old = valueAt(before, [key]);
    if (!isHole(value)) return newHoles(old, value, [...path, key]);
    return isObject(before) && key in before && Object.is(old, value) ? [] : [[...path, key]];
  });
}

/** Follows an event that has no payload. Throws `MissingPayload` if it leaves a hole that a payload would have filled. */
export function followBare(from: Moment, event: AnyEventObject, follow: (event: AnyEventObject) => Moment): Moment {
  const reads = new Set<PropertyKey>();
  const to = follow(noting(event, reads));
  const lacking = [...reads].flatMap((field) => (typeof field === 'string' && !(field in event) ? field : []));
  const holes = lacking.length > 0 ? newHoles(from.snapshot.context, to.snapshot.context) : [];
  if (holes.length === 0) return to;

  let filled: unknown;
  try {
    filled = follow({ ...Object.fromEntries(lacking.map((field) => [field, 1])), ...event }).snapshot.context;
  } catch {
    // A number does not suit, so it cannot be told where the holes come from.
    return to;
  }
  if (holes.some((path) => !isHole(valueAt(filled, path)))) throw new MissingPayload(lacking);
  return to;
}
