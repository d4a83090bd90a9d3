import { isPlain } from '../../../chart/shapes.ts';
import { cut, describe } from '../../values/describe.ts';

const DEEPEST = 100;

/** Throws at the first value that JSON would change or lose. */
export function checkPlain(data: unknown, place = ''): void {
  const passed = new WeakSet<object>();

  function check(value: unknown, path: readonly string[], parents: readonly object[]): void {
    const refuse = (what: string): never => {
      throw new Error(`A trace holds only plain data, but ${cut(path.join('.'))} is ${what}${place}.`);
    };
    if (value === null || ['undefined', 'string', 'boolean'].includes(typeof value) || Number.isFinite(value)) return;
    if (typeof value !== 'object' || !isPlain(value)) refuse(describe(value));
    else if (parents.includes(value)) refuse('part of a cycle');
    else if (parents.length > DEEPEST) refuse(`nested more than ${DEEPEST} deep`);
    else if (!passed.has(value)) {
      for (const [key, inner] of Object.entries(value)) check(inner, [...path, key], [...parents, value]);
      passed.add(value);
    }
  }

  check(data, [], []);
}
