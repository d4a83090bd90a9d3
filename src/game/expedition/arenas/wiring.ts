import type { DevicePart } from '../../../../machines/level.ts';
import { distance } from '../../world/vector.ts';

const BARREL_RETURNS = { forABoss: 4, otherwise: 12 };

/**
 * A plate works the nearest gate or bridge. A switch works the belts, and every gate or bridge that has no plate.
 * Portals are paired as `gridOf` does.
 */
export function wired(parts: readonly DevicePart[], hasBoss: boolean): DevicePart[] {
  const named = (pattern: RegExp): DevicePart[] => parts.filter(({ name }) => pattern.test(name));
  const [portals, passages, plates] = [named(/portal/), named(/gate|bridge/i), named(/plate/)];
  const byPlate = (plate: DevicePart): DevicePart[] =>
    passages.toSorted((a, b) => distance(a.at, plate.at) - distance(b.at, plate.at)).slice(0, 1);

  const plated = new Set(plates.flatMap(byPlate));
  for (const part of plated) for (const other of passages) if (distance(part.at, other.at) === 1) plated.add(other);
  const switched = [...passages.filter((part) => !plated.has(part)), ...named(/conveyor/)];

  function linksOf(part: DevicePart): DevicePart[] {
    if (part.name === 'portal') return portals.toReversed().slice(portals.indexOf(part)).slice(0, 1);
    if (part.name === 'plate') return byPlate(part);
    return part.name === 'switch' ? switched : [];
  }

  return parts.map((part) => {
    const { name, at } = part;
    const links = linksOf(part).map((other) => parts.indexOf(other));
    if (name === 'barrel') return { name, at, returnSeconds: BARREL_RETURNS[hasBoss ? 'forABoss' : 'otherwise'] };
    return { name, at, ...(links.length > 0 && { links }) };
  });
}
