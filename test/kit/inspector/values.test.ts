import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { changesBetween } from '../../../src/kit/inspector/values/changes.ts';
import { describe, fieldsOf } from '../../../src/kit/inspector/values/describe.ts';
import { plainCopy } from '../../../src/kit/inspector/values/plain-copy.ts';

function awkwardValues() {
  const cycle: any = { name: 'loop' };
  cycle.self = cycle;
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  let lattice: object = {};
  for (let level = 0; level < 60; level++) lattice = { left: lattice, right: lattice, up: lattice };
  let chain: object = {};
  for (let level = 0; level < 100_000; level++) chain = { chain };

  return [
    cycle,
    proxy,
    { proxy },
    lattice,
    chain,
    new Array(1e9),
    new Uint8Array(1e7),
    'x'.repeat(1e7),
    10n ** 999n,
    Symbol('s'),
  ];
}

test('any value has a short description, a small copy and a short list of changes', () => {
  const others = awkwardValues();
  for (const [index, value] of awkwardValues().entries()) {
    expect(describe(value).length).toBeLessThan(100);
    expect(JSON.stringify(plainCopy(value)).length).toBeLessThan(100_000);
    expect(changesBetween({ value }, { value: others[index] }).length).toBeLessThan(14);
  }
});

test('no getter is called', () => {
  const read = vi.fn();
  const make = () => ({ inner: Object.defineProperty({}, 'costly', { get: read, enumerable: true }) });

  expect(describe(make())).toBe('{inner: {costly: (a getter)}}');
  expect(plainCopy(make())).toEqual({ inner: { costly: '(a getter)' } });
  expect(changesBetween(make(), make())).toEqual([]);
  expect(read).not.toHaveBeenCalled();
});

test('instances are named, and collections are read only as far as asked', () => {
  class Sprite {}
  expect([new Sprite(), new Map([[1, 2]]), new Date(0), new RangeError('Far'), Math.abs].map(describe)).toEqual([
    'Sprite',
    'Map(1)',
    '1970-01-01T00:00:00.000Z',
    'RangeError: Far',
    'function abs',
  ]);
  expect(fieldsOf(new Set('abc'), 1)).toEqual({ total: 3, shown: [['0', 'a']] });
});

test('changes name nested fields, and pass over copies that are equal', () => {
  const long = Array.from({ length: 50 }, (_, index) => index);
  const before = { tank: { fuel: 3, name: 'Ada' }, won: ['1-1'], long, gone: true };
  const after = { tank: { fuel: 2, name: 'Ada' }, won: ['1-1'], long: [...long, 50] };
  expect(changesBetween(before, after)).toEqual(['tank.fuel: 3 → 2', 'long changed', 'gone: true → undefined']);
});

test('small JSON is copied exactly, and equals its copy', () => {
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 3 }), (value) => {
      expect(JSON.stringify(plainCopy(value))).toBe(JSON.stringify(value));
      expect(changesBetween(value, plainCopy(value))).toEqual([]);
    }),
    { seed: 1 },
  );
});
