import { isObject, isPlain } from './shapes.ts';

/**
 * Replaces objects anywhere in plain data, and copies only what leads to one. It does not look inside
 * instances of classes and ends on cycles, so a context may hold a Phaser object.
 */
export function replaceIn<T>(data: T, replace: (object: object) => unknown): T {
  const results = new Map<object, unknown>();

  function visit(value: unknown): unknown {
    if (!isObject(value)) return value;
    if (results.has(value)) return results.get(value);

    results.set(value, replace(value));
    if (results.get(value) !== value || !isPlain(value)) return results.get(value);

    const changes = Object.entries(value).flatMap(([key, inner]) => {
      const result = visit(inner);
      return Object.is(result, inner) ? [] : [[key, result]];
    });
    if (changes.length > 0) {
      const changed = Object.fromEntries(changes);
      results.set(value, Array.isArray(value) ? Object.assign([...value], changed) : { ...value, ...changed });
    }
    return results.get(value);
  }

  // Callers swap actors and the marks that stand for them, which XState types alike.
  return visit(data) as T;
}
