import { type Campaign, neighboursOf, type Place } from '../../../machines/campaign.ts';
import type { Arena } from '../world/arena.ts';
import { directionTo, dot, type Vector } from '../world/vector.ts';
import { levelsOfRegion } from './campaign-levels.ts';
import { GUNNERY_RANGE } from './gunnery-range.ts';
import type { Level } from './level.ts';

/** A place, with what the chart does not need: its name, its spot on the map and its contents. */
export type Site = Place & {
  readonly name: string;
  /** In screen units. */
  readonly at: Vector;
} & (
    | { readonly kind: 'region'; readonly levels: readonly Level[] }
    | { readonly kind: 'miniGame'; readonly arena: Arena }
    | { readonly kind: 'crossroads' | 'exit' }
  );

export const SITES: readonly Site[] = [
  { id: 'clover-fields', kind: 'region', name: 'Clover Fields', at: { x: 300, y: 400 }, levels: levelsOfRegion(1) },
  { id: 'camp', kind: 'crossroads', name: 'Base Camp', at: { x: 630, y: 450 } },
  {
    id: 'gunnery-range',
    kind: 'miniGame',
    name: 'Gunnery Range',
    at: { x: 690, y: 235 },
    arena: GUNNERY_RANGE,
    seconds: 20,
    pointsForPrize: 10,
  },
  { id: 'ferry', kind: 'exit', name: 'The Ferry Home', at: { x: 1010, y: 420 } },
];

function rulesOf(site: Site): Place {
  const { id, opensAfter } = site;

  switch (site.kind) {
    case 'region': {
      const [first, ...rest] = site.levels.map((level: Level) => ({
        id: level.id,
        goal: level.goal,
        seconds: level.seconds,
      }));
      if (!first) throw new Error(`The region "${id}" has no levels.`);
      return { id, opensAfter, kind: site.kind, levels: [first, ...rest] };
    }
    case 'miniGame':
      return { id, opensAfter, kind: site.kind, seconds: site.seconds, pointsForPrize: site.pointsForPrize };
    default:
      return { id, opensAfter, kind: site.kind };
  }
}

/** What the chart is given. It holds no positions and no layouts. */
export const CAMPAIGN: Campaign = {
  start: 'clover-fields',
  places: SITES.map(rulesOf),
  roads: [
    ['clover-fields', 'camp'],
    ['camp', 'gunnery-range'],
    ['camp', 'ferry'],
  ],
};

export function findSite(id: string): Site {
  const site = SITES.find((candidate) => candidate.id === id);
  if (!site) throw new Error(`The map has no place called "${id}".`);
  return site;
}

export function findLevel(id: string): Level {
  const levels = SITES.flatMap((site): readonly Level[] => (site.kind === 'region' ? site.levels : []));
  const level = levels.find((candidate) => candidate.id === id);
  if (!level) throw new Error(`There is no level "${id}".`);
  return level;
}

export function findMiniGameArena(id: string): Arena {
  const site = findSite(id);
  if (site.kind !== 'miniGame') throw new Error(`"${id}" is not a mini game.`);
  return site.arena;
}

/** The cosine of the widest angle between a push and the road that it picks. */
const ALONG_THE_ROAD = 0.5;

/** The neighbouring place that lies most nearly in a direction. */
export function placeToward(from: string, direction: Vector): string | undefined {
  const alignment = (id: string): number => dot(directionTo(findSite(from).at, findSite(id).at), direction);

  return neighboursOf(CAMPAIGN, from)
    .filter((id) => alignment(id) > ALONG_THE_ROAD)
    .sort((a, b) => alignment(b) - alignment(a))[0];
}

/** The first place to drive to on the shortest way between two others. */
export function nextStop(from: string, to: string): string | undefined {
  const reached = new Set([to]);

  for (const id of reached) {
    const neighbours = neighboursOf(CAMPAIGN, id);
    if (neighbours.includes(from)) return from === to ? undefined : id;
    for (const neighbour of neighbours) reached.add(neighbour);
  }
  return undefined;
}
