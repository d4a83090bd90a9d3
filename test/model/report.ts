import type { Coverage } from 'finite-front/testing';
import { expect } from 'vitest';

/** Prints a machine's coverage, and fails unless it is whole. */
export function expectFullCoverage(title: string, { report, missed }: Coverage) {
  process.stdout.write(`\n${title}\n${report}\n\n`);
  expect(missed).toEqual([]);
}
