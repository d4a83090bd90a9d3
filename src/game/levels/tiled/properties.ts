import { GOALS, type Goal, type Level, LOOKS } from '../../../../machines/level.ts';
import { LIMITS } from './limits.ts';
import { keyOf, quote, refuse, suggestion } from './map-error.ts';
import { PropertyList } from './property-list.ts';
import { readBrains } from './read-brains.ts';
import type { Report } from './report.ts';
import { type TiledMap, toNumber } from './schema.ts';

/** Without a `par`, a gold medal allows this share of the time. */
const USUAL_PAR = 0.5;
/** For the draft of a map whose `time` is at fault. */
const USUAL_SECONDS = 60;
const MAP = "the map's properties";
const NAMES = ['goal', 'time', 'name', 'hint', 'look', 'par', 'shells', 'brains'];
const DEFAULTS_ARE_LEFT_OUT =
  'Tiled leaves a class\'s default values out of the map. To have them written, turn on "Resolve object types and properties" in its Preferences, and use File > Export As.';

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

function hasClass(map: TiledMap): boolean {
  return Boolean(map.class?.trim()) || map.properties.some(({ type }) => type === 'class');
}

function refuseMissing(map: TiledMap, properties: PropertyList, name: string, example: string): never {
  const misspelt = properties.unread.find((other) => !NAMES.includes(other.key) && suggestion(other.name, [name]));
  if (misspelt) refuse(`"${name}" is missing or empty. Is ${quote(misspelt.name)} meant to be it?`, MAP);

  const advice = hasClass(map)
    ? `${DEFAULTS_ARE_LEFT_OUT} Or set it on the map itself, ${example}.`
    : `Add it under Map > Map Properties, ${example}.`;
  return refuse(`"${name}" is missing or empty. ${advice}`, MAP);
}

function wordsOf(properties: PropertyList, name: string): string | undefined {
  const value = properties.get(name);
  if (value === undefined) return undefined;

  if (typeof value === 'object') refuse(`"${name}" must be text.`, MAP);
  if (String(value).length > LIMITS.letters)
    refuse(`"${name}" is longer than the limit of ${LIMITS.letters} letters.`, MAP);
  return String(value).normalize();
}

function choiceOf<T extends string>(properties: PropertyList, name: string, choices: readonly T[]): T | undefined {
  const [value, propertytype] = [properties.get(name), properties.find(name)?.propertytype];
  if (value === undefined) return undefined;

  const oneOf = `one of: ${choices.join(', ')}.`;
  if (typeof toNumber(value) === 'number') {
    const which = propertytype ? `the enum ${quote(propertytype)}` : 'its enum';
    refuse(
      `the ${name} is saved as the number ${toNumber(value)}, and the map does not say what that stands for. In Tiled's Custom Types Editor, set ${which} to be saved as a string, and pick the ${name} again, as ${oneOf}`,
      MAP,
    );
  }
  const words = typeof value === 'string' ? value : '';
  return (
    choices.find((choice) => keyOf(choice) === keyOf(words)) ??
    refuse(`the ${name} ${quote(value)} is unknown.${suggestion(words, choices)} It must be ${oneOf}`, MAP)
  );
}

function shellsOf(properties: PropertyList): Pick<Level, 'shells'> {
  const value = properties.get('shells');
  const shells = toNumber(value ?? 0);
  if (typeof shells !== 'number' || !Number.isInteger(shells) || shells < 0 || shells > LIMITS.shells)
    refuse(`"shells" must be a whole number from 1 to ${LIMITS.shells}, or 0 for no limit, not ${quote(value)}.`, MAP);
  return shells > 0 ? { shells } : {};
}

/** A property that is at fault is reported, and has a usual value in its place. */
export function readProperties(map: TiledMap, report: Report): Omit<Level<Goal>, 'layout'> {
  const properties = new PropertyList([map.properties], MAP);
  const missing = (name: string, example: string): never => refuseMissing(map, properties, name, example);

  const goal =
    report.attempt(() => choiceOf(properties, 'goal', GOALS) ?? missing('goal', `as one of: ${GOALS.join(', ')}`)) ??
    'survive';
  const seconds =
    report.attempt(() => secondsOf(properties.get('time') ?? missing('time', 'in seconds'), 'time', MAP)) ??
    USUAL_SECONDS;
  const usualPar = seconds * USUAL_PAR;
  const par = report.attempt(() => secondsOf(properties.get('par') ?? usualPar, 'par', MAP)) ?? usualPar;

  const level = {
    name: report.attempt(() => wordsOf(properties, 'name')) ?? 'Untitled',
    hint: report.attempt(() => wordsOf(properties, 'hint')) ?? '',
    look: report.attempt(() => choiceOf(properties, 'look', LOOKS)) ?? 'meadow',
    goal,
    seconds,
    // Nobody can survive faster.
    par: goal === 'survive' ? seconds : par,
    ...report.attempt(() => shellsOf(properties)),
    ...report.attempt(() => readBrains(properties)),
  };

  if (report.faults.isEmpty && hasClass(map)) report.warnings.add(DEFAULTS_ARE_LEFT_OUT, MAP);
  if (report.faults.isEmpty && par !== level.par && par !== usualPar)
    report.warnings.add('"par" is ignored, since nobody can survive faster.', MAP);
  properties.warnOfUnread('a map', report);
  return level;
}
