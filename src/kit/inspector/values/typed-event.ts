import type { AnyEventObject } from 'xstate';
import { eventOf } from '../../chart/family.ts';
import { isEvent, isRecord } from '../../chart/shapes.ts';
import { messageOf } from './describe.ts';

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`Bad JSON: ${messageOf(cause)}.`, { cause });
  }
}

/** Throws a message for the user if the text is no payload. */
export function eventWith(type: string, payloadText: string): AnyEventObject {
  const payload = payloadText.trim() === '' ? {} : parse(payloadText);
  if (!isRecord(payload)) throw new Error('A payload must be a JSON object, such as {"points": 1}.');
  if ('type' in payload && payload.type !== type) throw new Error('A payload cannot change the "type" of its event.');
  return eventOf(type, payload);
}

/** Reads a bare type, or a whole event in JSON. Throws a message for the user if the text is neither. */
export function eventFrom(text: string): AnyEventObject {
  const event = /^\s*[{["]/.test(text) ? parse(text) : { type: text.trim() };
  if (isEvent(event) && event.type !== '') return event;
  throw new Error('Type the name of an event, or JSON such as {"type": "jump", "height": 2}.');
}
