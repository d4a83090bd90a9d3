import { findPlace, type Island, type Place } from '../../../machines/campaign-data.ts';
import { across, add, directionTo, subtract, type Vector } from '../../../src/game/world/vector.ts';

/** How far a road swings to each side of the straight line, in screen units. */
const SWING = 20;

/** A point on the winding road between two places. The road is the same from either end. */
export function alongRoad(from: Place, to: Place, fraction: number): Vector {
  if (from.id > to.id) return alongRoad(to, from, 1 - fraction);

  const start = from.at;
  const end = to.at;
  const swing = SWING * Math.sin(fraction * 2 * Math.PI);
  return add(add(start, subtract(end, start), fraction), across(directionTo(start, end)), swing);
}

/** The two ends of each road, but for those to secrets, which are trails. */
export function roadsOf(island: Island): [Place, Place][] {
  return island.roads
    .map(([from, to]): [Place, Place] => [findPlace(island, from), findPlace(island, to)])
    .filter((ends) => ends.every(({ kind }) => kind !== 'secret'));
}
