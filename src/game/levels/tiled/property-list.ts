import { MOST_FAULTS } from '../checks/faults.ts';
import { LIMITS } from './limits.ts';
import { checkLimit, keyOf, quote, refuse, suggestion, tidy } from './map-error.ts';
import type { Report } from './report.ts';
import { isRecord, type TiledProperty } from './schema.ts';

/** One value, which may have been inside a class or a list. */
export interface Property extends TiledProperty {
  readonly isMember: boolean;
  /** Its name, whatever the spelling. */
  readonly key: string;
}

/** A list's items go by its name. JSON gives a class's members as bare values, with no type. */
function* flatten(property: TiledProperty, isMember = false): Generator<Property> {
  const { name, type, value } = property;
  if (Array.isArray(value) && (type === 'list' || type === 'class' || (isMember && !type))) {
    for (const item of value) {
      const inner: Record<string, unknown> = isRecord(item) ? item : { value: item };
      yield* flatten(
        { ...inner, name: typeof inner.name === 'string' ? inner.name : name },
        isMember || type === 'class',
      );
    }
  } else if (isRecord(value) && (type === 'class' || (isMember && !type))) {
    for (const [member, inner] of Object.entries(value)) yield* flatten({ name: member, value: inner }, true);
  } else yield { ...property, isMember, key: keyOf(name) };
}

function tidyValueOf({ value }: Property): unknown {
  return typeof value === 'string' ? tidy(value) || undefined : value;
}

const flattened = new WeakMap<readonly TiledProperty[], readonly Property[]>();

/** A property that is empty counts as missing. A tile's are flattened once, however often it is used. */
function filledIn(list: readonly TiledProperty[]): readonly Property[] {
  const properties =
    flattened.get(list) ??
    list.flatMap((property) => [...flatten(property)]).filter((property) => tidyValueOf(property) !== undefined);
  checkLimit(properties.length, LIMITS.properties, 'properties on one thing');
  flattened.set(list, properties);
  return properties;
}

/** The custom properties of one thing. It knows which were asked for, so it can warn of the rest. */
export class PropertyList {
  readonly place: string;
  readonly #lists: readonly (readonly Property[])[];
  readonly #asked = new Set<string>();
  readonly #taken = new Set<Property>();

  /** An earlier list overrides a later one: an object's own, then its template's, then its tile's. */
  constructor(lists: readonly (readonly TiledProperty[])[], place: string) {
    this.#lists = lists.map(filledIn);
    this.place = place;
  }

  /** Those that have not been asked for. */
  get unread(): Property[] {
    return this.#lists.flat().filter((property) => !this.#taken.has(property));
  }

  /** A plain property comes before a class's member of the same name. */
  find(name: string): Property | undefined {
    this.#asked.add(name);
    const lists = this.#lists.map((list) => list.filter(({ key }) => key === name));
    const [own = [], ...overridden] = lists.filter((list) => list.length > 0);
    const plain = own.filter(({ isMember }) => !isMember);
    const counted = plain.length > 0 ? plain : own.slice(0, 1);
    for (const property of [...counted, ...overridden.flat()]) this.#taken.add(property);

    const values = [...new Set(counted.map(tidyValueOf))];
    if (values.length > 1)
      refuse(`"${name}" is given twice, as ${values.slice(0, 2).map(quote).join(' and ')}.`, this.place);
    return counted[0];
  }

  /** Text comes as one line, with no stray spaces. */
  get(name: string): unknown {
    const property = this.find(name);
    return property && tidyValueOf(property);
  }

  /** Of the thing's own, whatever their names. */
  takeOwn(isWanted: (property: Property) => boolean): Property[] {
    const wanted = (this.#lists[0] ?? []).filter((property) => !this.#taken.has(property) && isWanted(property));
    for (const property of wanted) this.#taken.add(property);
    return wanted;
  }

  /** `owner` is such as "the chaser". `otherwise` is the advice for a name that is like none that was asked for. */
  warnOfUnread(owner: string, { warnings }: Report, otherwise = ''): void {
    for (const { name, key, type, propertytype } of this.#taken) {
      if (propertytype && type === 'int' && key !== 'goal' && key !== 'look')
        warnings.add(
          `${quote(name)} is an enum that is saved as a number, so its place in the enum is read, and not its name.`,
          this.place,
        );
    }
    for (const { name, key } of this.unread.slice(0, MOST_FAULTS)) {
      const advice = this.#asked.has(key)
        ? ' Another of that name comes first.'
        : suggestion(key.slice(0, LIMITS.letters), [...this.#asked]) || otherwise;
      warnings.add(`the property ${quote(name)} means nothing for ${owner}, and is ignored.${advice}`, this.place);
    }
  }
}
