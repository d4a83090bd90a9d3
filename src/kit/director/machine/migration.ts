import { type Capture, checkCapture } from './capture.ts';

type Migrate = (capture: Capture) => Capture;

/** Where a director keeps its `migrate` option, for the inspector to read a trace with. It is no part of the API. */
export const MIGRATE = Symbol.for('finite-front.migrate');

export interface Migrating {
  readonly [MIGRATE]?: Migrate;
}

/** Throws unless it is given a capture, and `migrate` returns one. */
export function migrated(capture: Capture, migrate: Migrate | undefined): Capture {
  checkCapture(capture);
  if (!migrate) return capture;

  const result = migrate(capture);
  try {
    checkCapture(result);
  } catch (cause) {
    throw new TypeError(`The option "migrate" must return a capture. ${Object(cause).message}`, { cause });
  }
  return result;
}
