import { isPlain } from '../../chart/shapes.ts';
import { cut, describe, fieldsOf } from './describe.ts';

const MOST_VALUES = 1000;
const DEEPEST = 8;
const LONGEST_TEXT = 2000;

/** A copy of bounded size that survives JSON. What does not fit, or is not plain data, becomes its description. */
export function plainCopy(original: unknown): unknown {
  let budget = MOST_VALUES;

  function copy(value: unknown, parents: readonly object[]): unknown {
    if (typeof value === 'string') return cut(value, LONGEST_TEXT);
    if (value === null || value === undefined || typeof value === 'boolean' || Number.isFinite(value)) return value;

    const canEnter = typeof value === 'object' && budget > 0 && parents.length < DEEPEST && !parents.includes(value);
    if (!canEnter || !isPlain(value)) return describe(value);

    const { total, shown } = fieldsOf(value, budget);
    budget -= shown.length;
    const fields = shown.map(([key, inner]) => [key, copy(inner, [...parents, value])] as const);
    if (total > shown.length) fields.push(['…', `${total - shown.length} more`]);
    return Array.isArray(value) ? fields.map(([, inner]) => inner) : Object.fromEntries(fields);
  }

  try {
    return copy(original, []);
  } catch {
    // A proxy may refuse anything.
    return describe(original);
  }
}
