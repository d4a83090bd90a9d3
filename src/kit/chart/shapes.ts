/** What a value must be, in words and as a test. */
export interface Rule {
  readonly expected: string;
  allows(value: unknown): boolean;
}

export type Rules<T> = { readonly [Field in keyof T]-?: Rule };

export function mustBe(expected: string, allows: (value: unknown) => boolean): Rule {
  return { expected, allows };
}

export function optional({ expected, allows }: Rule): Rule {
  return mustBe(expected, (value) => value === undefined || allows(value));
}

export const anything: Rule = mustBe('anything', () => true);
export const aFunction: Rule = optional(mustBe('a function', (value) => typeof value === 'function'));
export const anObject: Rule = optional(mustBe('an object', isRecord));
export const aBoolean: Rule = optional(mustBe('true or false', (value) => typeof value === 'boolean'));
export const aNaturalNumber: Rule = mustBe(
  'a whole number, 0 or more',
  (value) => Number.isSafeInteger(value) && Number(value) >= 0,
);

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return isObject(value) && !Array.isArray(value);
}

/** An array or an object literal, and no instance of a class. */
export function isPlain(value: object): boolean {
  return Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

export function isEvent(value: unknown): value is { type: string } {
  return isRecord(value) && typeof value.type === 'string';
}

export function checkMachine(machine: unknown, place: string): void {
  if (isRecord(machine) && typeof machine.getInitialSnapshot === 'function' && isRecord(machine.root)) return;
  throw new TypeError(`${place} must be an XState 5 machine, not an actor or a config.`);
}

/** Throws an error that names the first field that is unknown or wrong. */
export function checkFields<T>(value: unknown, rules: Rules<T>, place: string): asserts value is T {
  if (!isRecord(value)) throw new TypeError(`Expected an object as ${place}.`);

  const stray = Object.keys(value).find((field) => !Object.hasOwn(rules, field));
  if (stray !== undefined) {
    throw new TypeError(`Unknown field "${stray}" in ${place}. Valid fields: ${Object.keys(rules).join(', ')}.`);
  }

  for (const [field, rule] of Object.entries<Rule>(rules)) {
    if (!rule.allows(value[field])) throw new TypeError(`In ${place}, "${field}" must be ${rule.expected}.`);
  }
}
