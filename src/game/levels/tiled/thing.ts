import type { OwnBrain } from '../../../../machines/brains/own-brain.ts';
import type { Spawn } from '../../../../machines/level.ts';
import type { Vector } from '../../world/vector.ts';
import { wordsFor } from '../checks/words.ts';
import type { Meaning } from '../tileset.ts';
import { quote } from './map-error.ts';
import type { OtherFiles } from './other-files.ts';
import type { Palette } from './palette.ts';
import { secondsOf } from './properties.ts';
import type { Property, PropertyList } from './property-list.ts';
import { brainFor } from './read-brains.ts';
import type { Report } from './report.ts';
import { toNumber } from './schema.ts';

/** What each part of a map is read with. */
export interface Surroundings {
  readonly palette: Palette;
  readonly files: OtherFiles;
  readonly report: Report;
  readonly brains: readonly OwnBrain[];
  /** The size of the map's tiles, in pixels. */
  readonly cell: Vector;
}

export interface Reference extends Property {
  readonly id: number;
}

/** Anything but terrain. */
export interface Thing {
  readonly meaning: Meaning;
  /** As Tiled counts tiles, which in an infinite map may be below 0. */
  readonly tile: Vector;
  readonly place: string;
  readonly details: Pick<Spawn, 'arriveSeconds' | 'returnSeconds' | 'brain'>;
  readonly references: readonly Reference[];
  /** Only an object has one. */
  readonly id?: number;
}

function detailsOf(meaning: Meaning, properties: PropertyList, { brains, report }: Surroundings): Thing['details'] {
  const secondsIn = (name: string): number | undefined =>
    report.attempt(() => {
      const value = properties.get(name);
      return value === undefined || toNumber(value) === 0 ? undefined : secondsOf(value, name, properties.place);
    });

  if (meaning.name === 'barrel') return { returnSeconds: secondsIn('returns') };
  if (meaning.role !== 'enemy') return {};

  const brain = report.attempt(() => {
    const property = brains.length > 0 && properties.find('brain');
    return property ? brainFor(meaning.name, property, brains, properties.place) : undefined;
  });
  return {
    arriveSeconds: secondsIn('arrives'),
    returnSeconds: secondsIn('returns'),
    ...(brain !== undefined && { brain }),
  };
}

/** Every property of the type "object" is a wire, whatever its name. In JSON, a whole number in a class may be one. */
function referencesIn(properties: PropertyList, { faults }: Report): Reference[] {
  const mayRefer = ({ type, value, isMember }: Property): boolean =>
    type === 'object' || (isMember && type === undefined && Number.isInteger(value));

  return properties.takeOwn(mayRefer).flatMap((property) => {
    const number = toNumber(property.value || 0);
    const id = typeof number === 'number' ? number : Number.NaN;
    if (!Number.isInteger(id)) faults.add(`${quote(property.value)} is not the id of an object.`, properties.place);
    // Tiled writes 0 for a reference that has not been set.
    return Number.isInteger(id) && id !== 0 ? { ...property, id } : [];
  });
}

/** Reads the properties that suit its meaning, and warns of the rest. */
export function thingOf(meaning: Meaning, tile: Vector, properties: PropertyList, surroundings: Surroundings): Thing {
  const details = detailsOf(meaning, properties, surroundings);
  const references = meaning.role === 'device' ? referencesIn(properties, surroundings.report) : [];
  const advice = meaning.role === 'device' ? ' A wire is a property of the type "object".' : '';
  properties.warnOfUnread(`the ${wordsFor(meaning.name)}`, surroundings.report, advice);
  return { meaning, tile, place: properties.place, details, references };
}
