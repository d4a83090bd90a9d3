import type { DeviceKind } from '../../../machines/devices.ts';
import { canLink } from '../levels/checks/wiring.ts';
import { LIMITS } from '../levels/tiled/limits.ts';
import { isPassage, isSource, PARTS } from '../world/devices/parts.ts';
import { distance, type Vector } from '../world/vector.ts';
import { type Plan, type Thing, thingsAt, type Wire } from './plan.ts';

type Device = Extract<Thing, { role: 'device' }>;

function kindOf({ name }: Device): DeviceKind {
  return PARTS[name].kind;
}

function devicesOf({ things }: Pick<Plan, 'things'>): Device[] {
  return things.filter((thing) => thing.role === 'device');
}

/** One that can take a wire. */
export function deviceAt(plan: Plan, tile: Vector): Device | undefined {
  return devicesOf({ things: thingsAt(plan, tile) }).find(({ name }) => name !== 'barrel');
}

/** The ids of the gates, bridges or conveyors that work as one with it. */
function wholeOf(plan: Plan, device: Device): number[] {
  const { kind, startsOpen } = PARTS[device.name];
  if (!isPassage(kind) && kind !== 'conveyor') return [device.id];

  const left = new Set(
    devicesOf(plan).filter((one) => kindOf(one) === kind && PARTS[one.name].startsOpen === startsOpen),
  );
  const parts = [device];
  left.delete(device);
  for (const part of parts)
    for (const other of left) if (distance(part.tile, other.tile) === 1 && left.delete(other)) parts.push(other);
  return parts.map(({ id }) => id);
}

export function canBeWired(one: Thing, other: Thing): boolean {
  if (one.role !== 'device' || other.role !== 'device' || one === other) return false;
  return canLink(one.name, other.name) || canLink(other.name, one.name);
}

function joinsPortals({ things }: Plan, wire: Wire): boolean {
  return things.filter(({ id, name }) => name === 'portal' && wire.includes(id)).length === 2;
}

/** Joins two devices that can be wired, or parts them if they are joined. A portal leaves the other end that it had. */
export function withWire(plan: Plan, one: Device, other: Device): Plan {
  const [from, to] = isSource(kindOf(other)) ? [other, one] : [one, other];
  const parts = wholeOf(plan, to);
  const kept = plan.wires.filter((wire) => !(wire.includes(from.id) && wire.some((id) => parts.includes(id))));
  if (kept.length < plan.wires.length || kept.length >= LIMITS.wires) return { ...plan, wires: kept };

  const isReplaced = (wire: Wire): boolean =>
    from.name === 'portal' && (wire.includes(from.id) || wire.includes(to.id)) && joinsPortals(plan, wire);
  return { ...plan, wires: [...kept.filter((wire) => !isReplaced(wire)), [from.id, to.id]] };
}

function isLoose(plan: Plan, device: Device): boolean {
  if (device.name === 'portal') return !plan.wires.some((wire) => wire.includes(device.id) && joinsPortals(plan, wire));
  const parts = wholeOf(plan, device);
  return !plan.wires.some((wire) => wire.some((id) => parts.includes(id)));
}

/** More than a hand puts down with one stroke. */
const MOST_AT_ONCE = 32;

/** Wires each new portal, switch, plate, gate or bridge to the nearest that is waiting for one. */
export function withNewWired(before: Plan, after: Plan): Plan {
  const old = new Set(before.things.map(({ id }) => id));
  const isPortal = (device: Device): boolean => device.name === 'portal';
  const devices = devicesOf(after).filter((one) => isPortal(one) || isSource(kindOf(one)) || isPassage(kindOf(one)));

  return devices
    .filter(({ id }) => !old.has(id))
    .slice(0, MOST_AT_ONCE)
    .reduce((plan, device) => {
      const partner = devices
        .filter((other) => canBeWired(device, other) && isPortal(other) === isPortal(device))
        .sort((a, b) => distance(a.tile, device.tile) - distance(b.tile, device.tile))
        .slice(0, MOST_AT_ONCE)
        .find((other) => isLoose(plan, other));
      return partner && isLoose(plan, device) ? withWire(plan, device, partner) : plan;
    }, after);
}

/** A wire whose end was erased moves to a tile of the same gate, bridge or conveyor that is left. */
export function withWiresKept(before: Plan, after: Plan): Plan {
  const ids = new Set(after.things.map(({ id }) => id));
  const moved = before.wires.flatMap(([from, to]): Wire[] => {
    const gone = ids.has(from) && !ids.has(to) ? devicesOf(before).find(({ id }) => id === to) : undefined;
    const part = gone && wholeOf(before, gone).find((id) => ids.has(id));
    return part === undefined ? [] : [[from, part]];
  });
  return { ...after, wires: [...new Map([...after.wires, ...moved].map((wire) => [wire.join(), wire])).values()] };
}
