import * as v from 'valibot';

const MOST_LETTERS = 60;

/** Where a document is wrong, such as `progress.lives`. Its keys are untrusted, so this is short and plain. */
export function damagedPartOf(issue: v.GenericIssue, whole = ''): string {
  return (v.getDotPath(issue) ?? whole).replace(/[^\w.-]/g, '?').slice(0, MOST_LETTERS);
}
