import { typeWithoutId } from '../../chart/names.ts';
import type { Cause } from '../../simulation/simulator.ts';
import type { PathItem } from '../model.ts';

function eventsOfType(type: string, causes: readonly Cause[]): Cause[] {
  return causes.filter(({ event, wait }) => wait === undefined && typeWithoutId(event.type) === type);
}

/** One of the causes, in a form that can be printed. */
export function itemOf(cause: Cause, causes: readonly Cause[]): PathItem {
  if (cause.wait !== undefined) return cause.wait;
  const type = typeWithoutId(cause.event.type);
  const index = eventsOfType(type, causes).indexOf(cause);
  return index > 0 ? [type, index] : type;
}

export function causeOf(item: PathItem, causes: readonly Cause[]): Cause | undefined {
  if (typeof item === 'number')
    return causes.find(({ wait }) => wait === item) ?? causes.find(({ wait }) => wait !== undefined);
  const [type, index] = typeof item === 'string' ? [item, 0] : item;
  return eventsOfType(type, causes)[index];
}

export function isPathItem(value: unknown): value is PathItem {
  if (!Array.isArray(value)) return typeof value === 'string' || typeof value === 'number';
  return value.length === 2 && typeof value[0] === 'string' && Number.isInteger(value[1]);
}
