import { expect, test } from 'vitest';
import { MIGRATE } from '../../../src/kit/director/machine/migration.ts';
import { REWIND } from '../../../src/kit/director/rewinding.ts';

test("a director's hidden keys are the same in every copy of the package, so any copy's inspector can use them", () => {
  expect([REWIND, MIGRATE]).toEqual([Symbol.for('finite-front.rewind'), Symbol.for('finite-front.migrate')]);
});
