import type { DevicePart } from '../../../../machines/level.ts';
import type { Vector } from '../../world/vector.ts';
import { canLink, WIRING_RULE } from '../checks/wiring.ts';
import { wordsFor } from '../checks/words.ts';
import { LIMITS } from './limits.ts';
import { checkLimit, quote } from './map-error.ts';
import type { Report } from './report.ts';
import type { Reference, Thing } from './thing.ts';

interface Placed {
  readonly thing: Thing;
  readonly name: DevicePart['name'];
  readonly index: number;
  readonly links: Set<number>;
}

/** Either end may refer to the other. Gives the reason, if they cannot be wired. */
function wire(
  one: Placed,
  id: number,
  things: readonly Thing[],
  devices: ReadonlyMap<Thing, Placed>,
): string | undefined {
  const name = wordsFor(one.name);
  const [thing, second] = things.filter((other) => other.id === id);
  if (!thing) return `the ${name} refers to object ${id}, which is missing or hidden.`;
  if (second) return `the ${name} refers to object ${id}, but two objects have that id.`;

  const [other, whom] = [devices.get(thing), `the ${wordsFor(thing.meaning.name)} in ${thing.place}`];
  if (!other) return `the ${name} refers to ${whom}, which is no device.`;
  if (other === one) return `the ${name} cannot be wired to itself. ${WIRING_RULE}`;

  const [leads, follows] = [canLink(one.name, other.name), canLink(other.name, one.name)];
  if (leads) one.links.add(other.index);
  if (follows) other.links.add(one.index);
  return leads || follows ? undefined : `the ${name} cannot be wired to ${whom}. ${WIRING_RULE}`;
}

/** A class may have a member for some other purpose, so what is wrong with one is only a warning. */
function reportOn(
  { name, type, id, isMember }: Reference,
  cause: string | undefined,
  place: string,
  report: Report,
): void {
  if (cause && !isMember) report.faults.add(cause, place);
  else if (cause)
    report.warnings.add(`the property ${quote(name)} is ignored: ${type ? cause : 'it is no wire.'}`, place);
  else if (!type)
    report.warnings.add(
      `${quote(name)} is taken as a wire to object ${id}, though JSON does not say whether a class's member is an object or a number. TMX does.`,
      place,
    );
}

/** The devices among a map's things, with their object references as links. */
export function readWiring(things: readonly Thing[], pointOf: (thing: Thing) => Vector, report: Report): DevicePart[] {
  const devices = new Map<Thing, Placed>();
  for (const thing of things)
    if (thing.meaning.role === 'device')
      devices.set(thing, { thing, name: thing.meaning.name, index: devices.size, links: new Set() });

  checkLimit(
    things.reduce((sum, { references }) => sum + references.length, 0),
    LIMITS.wires,
    'wires',
  );
  for (const [{ references, place }, device] of devices)
    for (const reference of references) reportOn(reference, wire(device, reference.id, things, devices), place, report);

  return [...devices.values()].map(({ thing, name, links }) => {
    const { returnSeconds } = thing.details;
    return {
      name,
      at: pointOf(thing),
      ...(links.size > 0 && { links: [...links].sort((a, b) => a - b) }),
      ...(returnSeconds && { returnSeconds }),
    };
  });
}
