import { isObject, isPlain, isRecord } from '../../chart/shapes.ts';
import { cut, describe, fieldsOf } from './describe.ts';

const MOST_CHANGES = 12;
const MOST_FIELDS = 1000;
const DEEPEST = 3;

function changesBelow(path: readonly string[], before: unknown, after: unknown): string[] {
  if (Object.is(before, after)) return [];

  if (isRecord(before) && isRecord(after) && isPlain(before) && isPlain(after) && path.length < DEEPEST) {
    const [was, is] = [new Map(fieldsOf(before, MOST_FIELDS).shown), new Map(fieldsOf(after, MOST_FIELDS).shown)];
    const changes: string[] = [];
    for (const key of new Set([...was.keys(), ...is.keys()])) {
      if (changes.length <= MOST_CHANGES) changes.push(...changesBelow([...path, key], was.get(key), is.get(key)));
    }
    return changes;
  }

  const [name, was, is] = [cut(path.join('.')) || 'context', describe(before), describe(after)];
  if (was !== is) return [`${name}: ${was} → ${is}`];
  return areEqual(before, after) ? [] : [`${name} changed`];
}

/** Whether two values hold the same data. It gives up, and says no, on what is too large to compare at once. */
export function areEqual(first: unknown, second: unknown): boolean {
  let budget = 20 * MOST_FIELDS;

  function compare(a: unknown, b: unknown, depth: number): boolean {
    if (Object.is(a, b)) return true;
    if (!isObject(a) || !isObject(b) || !isPlain(a) || !isPlain(b)) return false;

    const [these, those] = [fieldsOf(a, MOST_FIELDS), fieldsOf(b, MOST_FIELDS)];
    budget -= these.total;
    if (budget < 0 || depth > 50 || Math.max(these.total, those.total) > MOST_FIELDS) return false;
    if (Array.isArray(a) !== Array.isArray(b) || (Array.isArray(a) && these.total !== those.total)) return false;

    const [mine, yours] = [new Map(these.shown), new Map(those.shown)];
    return [...new Set([...mine.keys(), ...yours.keys()])].every((key) =>
      compare(mine.get(key), yours.get(key), depth + 1),
    );
  }

  return compare(first, second, 0);
}

/** What differs between two contexts, as lines such as `lives: 3 → 2`. */
export function changesBetween(before: unknown, after: unknown): string[] {
  try {
    const changes = changesBelow([], before, after);
    return changes.length > MOST_CHANGES ? [...changes.slice(0, MOST_CHANGES), 'and more'] : changes;
  } catch {
    // A proxy may refuse anything.
    return ['context changed'];
  }
}
