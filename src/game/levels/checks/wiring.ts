import type { DeviceName, Layout } from '../../../../machines/level.ts';
import { isSource, PARTS, takesPower } from '../../world/devices/parts.ts';
import { type Fault, faultOf } from './fault.ts';
import { wordsFor } from './words.ts';

export const WIRING_RULE =
  'A wire joins a plate or a switch to a gate, bridge, conveyor, mirror or portal, or joins two portals.';

/** Whether one device may list another among its links. */
export function canLink(from: DeviceName, to: DeviceName): boolean {
  return (from === 'portal' && to === 'portal') || (isSource(PARTS[from].kind) && takesPower(PARTS[to].kind));
}

export function* wiringFaults({ devices = [] }: Layout): Generator<Fault> {
  for (const [index, device] of devices.entries()) {
    const { name, links = [] } = device;
    const others = links.flatMap((link) => devices[link] ?? []);
    const wrong = others.find((other) => other === device || !canLink(name, other.name));

    if (wrong) {
      const whom = wrong === device ? 'itself' : `the ${wordsFor(wrong.name)}`;
      yield faultOf(device, `The ${wordsFor(name)} cannot be wired to ${whom}. ${WIRING_RULE}`);
    } else if (name === 'portal' && others.length > 1) {
      yield faultOf(device, `The portal is joined to ${others.length} others, but can have only one other end.`);
    } else if (name === 'portal' && !others[0]?.links?.includes(index)) {
      const inTiled = 'Give it a property of the type "object", and pick the other.';
      yield { ...faultOf(device, 'The portal leads nowhere. Wire it to another portal.'), inTiled };
    }
  }
}
