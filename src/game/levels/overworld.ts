import type { Campaign, Place } from '../../../machines/campaign.ts';
import { currentLevel, type GameContext } from '../../../machines/progress.ts';
import type { Vector } from '../world/vector.ts';
import { levelsOfRegion } from './campaign-levels.ts';
import type { Design, DrillGround, Level } from './level.ts';
import { DEMOLITION_YARD, GUNNERY_RANGE, STAR_RINK } from './mini-games.ts';

/** A place, with what the chart does not need: its name, its spot on the map and its contents. */
export type Site = Place & {
  readonly name: string;
  /** In screen units. */
  readonly at: Vector;
} & (
    | { readonly kind: 'region'; readonly levels: readonly Level[] }
    | { readonly kind: 'miniGame'; readonly arena: DrillGround }
    | { readonly kind: 'crossroads' | 'exit' }
  );

export const SITES: readonly Site[] = [
  { id: 'clover-fields', kind: 'region', name: 'Clover Fields', at: { x: 205, y: 430 }, levels: levelsOfRegion(1) },
  { id: 'ferry', kind: 'exit', name: 'The Ferry Home', at: { x: 175, y: 250 } },
  { id: 'camp', kind: 'crossroads', name: 'Base Camp', at: { x: 420, y: 465 } },
  {
    id: 'gunnery-range',
    kind: 'miniGame',
    name: 'Gunnery Range',
    at: { x: 380, y: 300 },
    arena: GUNNERY_RANGE,
    seconds: 20,
    pointsForPrize: 10,
    prize: 'life',
  },

  {
    id: 'rust-dunes',
    kind: 'region',
    name: 'Rust Dunes',
    at: { x: 680, y: 460 },
    opensAfter: '1-5',
    levels: levelsOfRegion(2),
  },
  {
    id: 'demolition-yard',
    kind: 'miniGame',
    name: 'Demolition Yard',
    at: { x: 905, y: 490 },
    opensAfter: '2-1',
    arena: DEMOLITION_YARD,
    seconds: 25,
    pointsForPrize: 35,
    prize: 'shield',
  },

  {
    id: 'glass-peaks',
    kind: 'region',
    name: 'Glass Peaks',
    at: { x: 735, y: 235 },
    opensAfter: '2-5',
    levels: levelsOfRegion(3),
  },
  {
    id: 'star-rink',
    kind: 'miniGame',
    name: 'Star Rink',
    at: { x: 535, y: 180 },
    opensAfter: '3-1',
    arena: STAR_RINK,
    seconds: 25,
    pointsForPrize: 12,
    prize: 'engine',
  },

  {
    id: 'mirewood',
    kind: 'region',
    name: 'Mirewood',
    at: { x: 1040, y: 290 },
    opensAfter: '3-5',
    levels: levelsOfRegion(4),
  },
];

function rulesOf(site: Site): Place {
  const { id, opensAfter } = site;

  switch (site.kind) {
    case 'region': {
      const [first, ...rest] = site.levels.map((level: Level) => ({
        id: level.id,
        goal: level.goal,
        seconds: level.seconds,
        stars: level.stars,
        par: level.par,
      }));
      if (!first) throw new Error(`The region "${id}" has no levels.`);
      return { id, opensAfter, kind: site.kind, levels: [first, ...rest] };
    }
    case 'miniGame':
      return {
        id,
        opensAfter,
        kind: site.kind,
        seconds: site.seconds,
        prize: site.prize,
        pointsForPrize: site.pointsForPrize,
      };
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
    ['clover-fields', 'ferry'],
    ['camp', 'rust-dunes'],
    ['rust-dunes', 'demolition-yard'],
    ['rust-dunes', 'glass-peaks'],
    ['glass-peaks', 'star-rink'],
    ['glass-peaks', 'mirewood'],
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

/** The map that is being played: the player's own, or else the campaign's current level. */
export function designOf(context: GameContext): Design {
  // The chart keeps the whole design, but knows only of its rules.
  return (context.ownMap as Design | undefined) ?? findLevel(currentLevel(context).id);
}

export function findMiniGameArena(id: string): DrillGround {
  const site = findSite(id);
  if (site.kind !== 'miniGame') throw new Error(`"${id}" is not a mini game.`);
  return site.arena;
}
