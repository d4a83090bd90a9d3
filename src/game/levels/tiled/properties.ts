import { GOALS, type Goal, type Level, LOOKS } from '../../../../machines/level.ts';
import { LIMITS } from './limits.ts';
import { keyOf, quote, refuse, suggestion, tidy } from './map-error.ts';
import { type TiledObject, toNumber } from './schema.ts';

type Properties = TiledObject['properties'];

/** Without a `par`, a gold medal allows this share of the time. */
const USUAL_PAR = 0.5;
const MAP = "the map's properties";

/** A property that is empty counts as missing. */
export function propertyOf(properties: Properties, name: string, place: string): unknown {
  const values = properties
    .filter((property) => keyOf(property.name) === name)
    .map(({ value }) => (typeof value === 'string' ? tidy(value) : value))
    .filter((value) => value !== '' && value !== undefined);

  if (new Set(values).size > 1)
    refuse(`"${name}" is given twice, as ${values.slice(0, 2).map(quote).join(' and ')}.`, place);
  return values[0];
}

/** A number of seconds, or minutes and seconds such as `1:30`. */
export function secondsOf(value: unknown, name: string, place: string): number {
  const [, minutes, rest] = (typeof value === 'string' && /^(\d+):([0-5]\d)$/.exec(value)) || [];
  const seconds = minutes === undefined ? toNumber(value) : Number(minutes) * 60 + Number(rest);

  if (typeof seconds === 'number' && seconds > 0 && seconds <= LIMITS.seconds) return seconds;
  return refuse(
    `"${name}" must be a number of seconds above 0 and at most ${LIMITS.seconds}, not ${quote(value)}.`,
    place,
  );
}

function required(properties: Properties, name: string, example: string): unknown {
  const others = properties
    .map((property) => property.name)
    .filter((other) => !['name', 'hint', 'look', 'par', 'shells', name].includes(keyOf(other)));
  const misspelt = others.find((other) => suggestion(other, [name]) !== '');
  const advice =
    misspelt === undefined ? `Add it under Map > Map Properties, ${example}.` : `Is ${quote(misspelt)} meant to be it?`;
  return propertyOf(properties, name, MAP) ?? refuse(`"${name}" is missing or empty. ${advice}`, MAP);
}

function wordsOf(properties: Properties, name: string): string | undefined {
  const value = propertyOf(properties, name, MAP);
  if (value === undefined) return undefined;

  if (typeof value === 'object') refuse(`"${name}" must be text.`, MAP);
  if (String(value).length > LIMITS.letters)
    refuse(`"${name}" is longer than the limit of ${LIMITS.letters} letters.`, MAP);
  return String(value).normalize();
}

function choiceOf<T extends string>(value: unknown, name: string, choices: readonly T[]): T {
  const words = typeof value === 'string' ? value : '';
  return (
    choices.find((choice) => keyOf(choice) === keyOf(words)) ??
    refuse(
      `the ${name} ${quote(value)} is unknown.${suggestion(words, choices)} It must be one of: ${choices.join(', ')}.`,
      MAP,
    )
  );
}

function shellsOf(properties: Properties): Pick<Level, 'shells'> {
  const value = propertyOf(properties, 'shells', MAP);
  const shells = toNumber(value ?? 0);
  if (typeof shells !== 'number' || !Number.isInteger(shells) || shells < 0 || shells > LIMITS.shells)
    refuse(`"shells" must be a whole number from 1 to ${LIMITS.shells}, or 0 for no limit, not ${quote(value)}.`, MAP);
  return shells > 0 ? { shells } : {};
}

export function readProperties(properties: Properties): Omit<Level<Goal>, 'layout'> {
  const goal = choiceOf(required(properties, 'goal', `as one of: ${GOALS.join(', ')}`), 'goal', GOALS);
  const seconds = secondsOf(required(properties, 'time', 'in seconds'), 'time', MAP);
  const par = secondsOf(propertyOf(properties, 'par', MAP) ?? seconds * USUAL_PAR, 'par', MAP);

  return {
    name: wordsOf(properties, 'name') ?? 'Untitled',
    hint: wordsOf(properties, 'hint') ?? '',
    look: choiceOf(propertyOf(properties, 'look', MAP) ?? 'meadow', 'look', LOOKS),
    goal,
    seconds,
    // Nobody can survive faster.
    par: goal === 'survive' ? seconds : par,
    ...shellsOf(properties),
  };
}
