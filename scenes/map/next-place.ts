import { type Campaign, findPlace, neighboursOf } from '../../machines/campaign-data.ts';
import { directionTo, dot, type Vector } from '../../src/game/world/vector.ts';

/** The cosine of the widest angle between a push and the road that it picks. */
const ALONG_THE_ROAD = 0.5;

/** The neighbouring place that lies most nearly in a direction. */
export function placeToward(campaign: Campaign, from: string, direction: Vector): string | undefined {
  const alignment = (id: string): number =>
    dot(directionTo(findPlace(campaign, from).at, findPlace(campaign, id).at), direction);

  return neighboursOf(campaign, from)
    .filter((id) => alignment(id) > ALONG_THE_ROAD)
    .sort((a, b) => alignment(b) - alignment(a))[0];
}

/** The first place to drive to on the shortest way between two others. */
export function nextStop(campaign: Campaign, from: string, to: string): string | undefined {
  const reached = new Set([to]);

  for (const id of reached) {
    const neighbours = neighboursOf(campaign, id);
    if (neighbours.includes(from)) return from === to ? undefined : id;
    for (const neighbour of neighbours) reached.add(neighbour);
  }
  return undefined;
}
