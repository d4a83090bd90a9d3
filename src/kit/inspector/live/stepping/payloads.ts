import type { AnyEventObject } from 'xstate';
import { childBehind } from '../../../chart/names.ts';
import { areEqual } from '../../values/changes.ts';
import { plainCopy } from '../../values/plain-copy.ts';

const MOST_SEEN_OF_A_TYPE = 5;

/** An event that can be sent, and its payload as the field shows it. That is empty if there is none. */
export interface Payload {
  readonly json: string;
  readonly event: AnyEventObject;
}

function fieldsIn({ type, ...fields }: AnyEventObject): object {
  return childBehind(type) === undefined
    ? fields
    : Object.fromEntries(Object.entries(fields).filter(([name]) => name !== 'actorId'));
}

export function isBare(event: AnyEventObject): boolean {
  return Object.keys(fieldsIn(event)).length === 0;
}

/** Plain data is copied, so that a machine which changes it in place spoils no sample. An `Error`, say, stays itself. */
export function payloadOf(event: AnyEventObject): Payload {
  if (isBare(event)) return { json: '', event };

  const fields = fieldsIn(event);
  const copy = plainCopy(fields);
  return { json: JSON.stringify(copy), event: areEqual(copy, fields) ? { ...event, ...Object(copy) } : event };
}

/** The latest payloads that a machine's actors have really been sent. */
export class SeenPayloads {
  readonly #byType = new Map<string, readonly Payload[]>();

  add(event: AnyEventObject): void {
    if (isBare(event)) return;
    const payload = payloadOf(event);
    const others = this.of(event.type).filter(({ json }) => json !== payload.json);
    this.#byType.set(event.type, [payload, ...others].slice(0, MOST_SEEN_OF_A_TYPE));
  }

  /** The latest first. */
  of(type: string): readonly Payload[] {
    return this.#byType.get(type) ?? [];
  }
}
