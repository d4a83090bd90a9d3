import { findSite } from '../../../src/game/levels/overworld.ts';
import { across, add, directionTo, subtract, type Vector } from '../../../src/game/world/vector.ts';

/** How far a road swings to each side of the straight line, in screen units. */
const SWING = 20;

/** A point on the winding road between two places. The road is the same from either end. */
export function alongRoad(from: string, to: string, fraction: number): Vector {
  if (from > to) return alongRoad(to, from, 1 - fraction);

  const start = findSite(from).at;
  const end = findSite(to).at;
  const swing = SWING * Math.sin(fraction * 2 * Math.PI);
  return add(add(start, subtract(end, start), fraction), across(directionTo(start, end)), swing);
}
