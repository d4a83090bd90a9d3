import * as v from 'valibot';
import { MEDALS } from '../../../machines/medals.ts';
import { NO_BESTS, type Progress } from '../../../machines/progress.ts';
import { unicodeEncodingOf } from '../unicode.ts';
import { damagedPartOf } from './damaged-part.ts';
import { type Settings, SettingsSchema } from './settings.ts';

const GAME = 'finite-front';
const VERSION = 2;
/** A finished campaign takes under 6 kB. */
const MOST_BYTES = 100_000;

export interface Save {
  readonly progress: Progress;
  readonly settings: Settings;
}

/** Why a text is no save that this game can open. The message ends the sentence "…, because ". */
export class SaveError extends Error {
  override name = 'SaveError';
}

/** Of a place or a level. */
export const IdSchema = v.pipe(
  v.string(),
  v.regex(/^[a-z\d][a-z\d-]{0,39}$/, 'An id is up to 40 small letters, digits and hyphens'),
);
const ids = v.pipe(
  v.array(IdSchema),
  v.transform((list) => [...new Set(list)]),
);
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
/** Valibot would take a list for an object. */
const notAList = v.custom((value) => !Array.isArray(value));
export const ResultSchema = v.object({
  medal: v.picklist(MEDALS),
  seconds: v.pipe(v.number(), v.gtValue(0), v.maxValue(1e6)),
});

const bests = {
  records: v.pipe(v.unknown(), notAList, v.record(IdSchema, ResultSchema)),
  miniGameBests: v.pipe(v.unknown(), notAList, v.record(IdSchema, count)),
};

export const ProgressSchema = v.object({
  place: IdSchema,
  attempt: count,
  lives: count,
  won: ids,
  prizes: ids,
  secrets: v.optional(ids, []),
  ...bests,
  coop: v.optional(v.object(bests), NO_BESTS),
  score: count,
  bestScore: count,
  stars: count,
  tanksDestroyed: count,
});

const HeaderSchema = v.object({ game: v.literal(GAME), version: v.optional(v.unknown()) });
const SaveSchema = v.object({
  version: v.literal(VERSION),
  progress: ProgressSchema,
  settings: v.pipe(v.unknown(), notAList, SettingsSchema),
});

const Version1Schema = v.looseObject({
  version: v.literal(1),
  progress: v.looseObject(v.pick(ProgressSchema, ['won', 'records', 'score']).entries),
});

/** Why a save is refused, by the first of its parts that is wrong. */
function damageIn([issue]: readonly [v.GenericIssue, ...v.GenericIssue[]]): SaveError {
  return new SaveError(
    `it is damaged: "${damagedPartOf(issue)}" is ${issue.input === undefined ? 'missing' : 'not valid'}`,
  );
}

function checked<TSchema extends v.GenericSchema>(schema: TSchema, document: unknown): v.InferOutput<TSchema> {
  const parsed = v.safeParse(schema, document, { abortEarly: true });
  if (!parsed.success) throw damageIn(parsed.issues);
  return parsed.output;
}

/** In format 1, a game over took a region's wins and left their medals. Those wins come back. */
function fromVersion1(document: unknown): unknown {
  const save = checked(Version1Schema, document);
  const { won, records, score } = save.progress;
  const progress = {
    ...save.progress,
    won: [...won, ...Object.keys(records)],
    miniGameBests: {},
    bestScore: score,
  };
  return { ...save, version: 2, progress };
}

function parseJson(text: string): unknown {
  if (text.trim() === '') throw new SaveError('it is empty');
  try {
    return JSON.parse(text);
  } catch {
    throw new SaveError(text.includes(`"${GAME}"`) ? 'it is cut off or damaged' : 'it is not a Finite Front save');
  }
}

/** For a caller to use before it reads a file. */
export function checkSaveSize(bytes: number): void {
  if (bytes > MOST_BYTES) throw new SaveError(`it is larger than ${MOST_BYTES / 1000} kB, which no save is`);
}

/** Throws a `SaveError` for anything but a whole and sound save. */
export function parseSave(text: string): Save {
  checkSaveSize(text.length);
  const document = parseJson(text);
  if (!v.is(HeaderSchema, document)) throw new SaveError('it is not a Finite Front save');
  if (typeof document.version === 'number' && document.version > VERSION)
    throw new SaveError(`it is from a newer version of the game (format ${document.version})`);

  const { progress, settings } = checked(SaveSchema, document.version === 1 ? fromVersion1(document) : document);
  return { progress, settings };
}

/** For a text that has been through a mail or a notes app, which break its lines and curl its quotes. */
export function parsePastedSave(text: string): Save {
  const unbroken = text.trim().replace(/[\r\n]/g, '');
  return parseSave(unbroken.includes('"') ? unbroken : unbroken.replace(/[“”„]/g, '"'));
}

export function parseSaveFile(bytes: Uint8Array): Save {
  checkSaveSize(bytes.length);
  return parseSave(new TextDecoder(unicodeEncodingOf(bytes)).decode(bytes));
}

export function printSave({ progress, settings }: Save, indent = 0): string {
  return JSON.stringify({ game: GAME, version: VERSION, progress, settings }, null, indent);
}
