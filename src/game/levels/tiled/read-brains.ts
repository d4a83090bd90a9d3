import * as v from 'valibot';
import { BRAIN_LIMITS } from '../../../../machines/brains/check-brain.ts';
import type { OwnBrain } from '../../../../machines/brains/own-brain.ts';
import type { EnemyKind, Level } from '../../../../machines/level.ts';
import { OwnBrainSchema } from '../brain-schema.ts';
import { keyOf, MapError, quote, refuse, suggestion, tidy } from './map-error.ts';
import { parseJson } from './parse-json.ts';
import type { Property, PropertyList } from './property-list.ts';
import { toNumber } from './schema.ts';

const BrainsSchema = v.pipe(v.array(OwnBrainSchema), v.maxLength(BRAIN_LIMITS.brains));

/** The map's property `brains`: a list of them, as JSON. */
export function readBrains(properties: PropertyList): Pick<Level, 'brains'> {
  const text = properties.find('brains')?.value;
  if (text === undefined) return {};
  const refuseFor = (cause: string): never => refuse(`"brains" cannot be read. ${cause}`, properties.place);

  let given: unknown;
  try {
    given = parseJson(String(typeof text === 'string' ? text : JSON.stringify(text)));
  } catch (error) {
    if (!(error instanceof MapError)) throw error;
    refuseFor('It must be a list in JSON, as the Workshop writes it, but is broken or cut off.');
  }

  const { success, output, issues } = v.safeParse(BrainsSchema, given, { abortEarly: true });
  if (success) return output.length > 0 ? { brains: output } : {};
  const path = v.getDotPath(issues[0]);
  return refuseFor(`${path ? `At ${quote(path)}: ` : ''}${tidy(issues[0].message).slice(0, 200)}.`);
}

/** The position of the brain that an enemy's property `brain` gives: by its name, or by its number from 1. */
export function brainFor(
  kind: EnemyKind,
  { type, value }: Property,
  brains: readonly OwnBrain[],
  place: string,
): number {
  const names = brains.map(({ name }) => name);
  const text = typeof value === 'string' && type !== 'int' ? value : undefined;
  const named = names.flatMap((name, index) => (text !== undefined && keyOf(name) === keyOf(text) ? index : []));
  if (named.length > 1) refuse(`${named.length} brains are named ${quote(value)}. Give its number, from 1.`, place);

  const number = toNumber(value);
  const index = named[0] ?? (typeof number === 'number' ? number - 1 : -1);
  const brain = brains[index] ?? refuse(`the map has no brain ${quote(value)}.${suggestion(text ?? '', names)}`, place);
  if (brain.body !== kind)
    refuse(`the brain ${quote(brain.name)} drives a ${brain.body}, but this is a ${kind}.`, place);
  return index;
}
