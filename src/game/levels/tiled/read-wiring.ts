import type { DevicePart } from '../../../../machines/level.ts';
import { isSource, PARTS, takesPower } from '../../world/devices/parts.ts';
import type { Vector } from '../../world/vector.ts';
import { LIMITS } from './limits.ts';
import { checkLimit, refuse } from './map-error.ts';
import type { Thing } from './read-layers.ts';

interface Placed {
  readonly thing: Thing;
  readonly name: DevicePart['name'];
  readonly links: Set<Placed>;
}

function referredTo(id: number, from: Thing, things: readonly Thing[], devices: readonly Placed[]): Placed {
  const [thing, second] = things.filter((other) => other.id === id);
  if (!thing) refuse(`the ${from.meaning.name} refers to object ${id}, which is missing or hidden.`, from.place);
  if (second) refuse(`the ${from.meaning.name} refers to object ${id}, but two objects have that id.`, from.place);
  return (
    devices.find((device) => device.thing === thing) ??
    refuse(
      `the ${from.meaning.name} refers to the ${thing.meaning.name} in ${thing.place}, which is no device.`,
      from.place,
    )
  );
}

/** Either end may refer to the other. */
function wire(one: Placed, other: Placed): void {
  const [kind, otherKind] = [PARTS[one.name].kind, PARTS[other.name].kind];
  const arePortals = kind === 'portal' && otherKind === 'portal' && one !== other;

  if (arePortals || (isSource(kind) && takesPower(otherKind))) one.links.add(other);
  if (arePortals || (isSource(otherKind) && takesPower(kind))) other.links.add(one);
  if (one.links.has(other) || other.links.has(one)) return;

  refuse(
    `the ${one.name} cannot be wired to ${one === other ? 'itself' : `the ${other.name} in ${other.thing.place}`}. ` +
      'A wire joins a plate or a switch to a gate, bridge, conveyor, mirror or portal, or joins two portals.',
    one.thing.place,
  );
}

/** The devices among a map's things, with their object references as links. */
export function readWiring(things: readonly Thing[], pointOf: (thing: Thing) => Vector): DevicePart[] {
  const devices = things.flatMap((thing): Placed[] =>
    thing.meaning.role === 'device' ? [{ thing, name: thing.meaning.name, links: new Set() }] : [],
  );
  checkLimit(
    things.reduce((sum, { references = [] }) => sum + references.length, 0),
    LIMITS.wires,
    'wires',
  );
  for (const device of devices)
    for (const id of device.thing.references ?? []) wire(device, referredTo(id, device.thing, things, devices));

  return devices.map(({ thing, name, links }) => {
    const { returnSeconds } = thing.timing;
    return {
      name,
      at: pointOf(thing),
      ...(links.size > 0 && { links: [...links].map((other) => devices.indexOf(other)).sort((a, b) => a - b) }),
      ...(name === 'barrel' && returnSeconds && { returnSeconds }),
    };
  });
}
