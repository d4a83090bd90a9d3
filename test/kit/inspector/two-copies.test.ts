import { expect, test, vi } from 'vitest';

async function keysOfNewCopy() {
  vi.resetModules();
  const { REWIND } = await import('../../../src/kit/director/rewinding.ts');
  const { MIGRATE } = await import('../../../src/kit/director/machine/migration.ts');
  return [REWIND, MIGRATE];
}

test('an inspector knows the hidden keys of a director from another copy of the package', async () => {
  expect(await keysOfNewCopy()).toEqual(await keysOfNewCopy());
});
