import type { Perk } from './battle.ts';
import type { LevelSummary, Vector } from './level.ts';

interface PlaceBase {
  readonly id: string;
  readonly name: string;
  /** On its island's map, in screen units. */
  readonly at: Vector;
  /** The id of the level whose win opens this place. Without it the place starts open. */
  readonly opensAfter?: string;
}

export interface Region extends PlaceBase {
  readonly kind: 'region';
  /** Played in this order. */
  readonly levels: readonly [LevelSummary, ...LevelSummary[]];
}

export interface MiniGame extends PlaceBase {
  readonly kind: 'miniGame';
  readonly level: LevelSummary;
  readonly prize: Perk;
  readonly pointsForPrize: number;
}

interface Stop extends PlaceBase {
  readonly kind: 'crossroads' | 'exit';
}

export type Place = Region | MiniGame | Stop;

export interface Island {
  readonly id: string;
  readonly name: string;
  readonly places: readonly Place[];
  /** Pairs of place ids. A road runs both ways. */
  readonly roads: readonly (readonly [string, string])[];
}

/** The data that the chart plays through. The game's own is `levels/campaign.json`. */
export interface Campaign {
  /** The id of the place where a new game begins. */
  readonly start: string;
  readonly islands: readonly Island[];
}

export function placesOf(campaign: Campaign): Place[] {
  // Most guards come through here, and `flatMap` takes many times as long.
  const places: Place[] = [];
  for (const island of campaign.islands) places.push(...island.places);
  return places;
}

export function regionsOf(campaign: Campaign): Region[] {
  return placesOf(campaign).filter((place) => place.kind === 'region');
}

export function miniGamesOf(campaign: Campaign): MiniGame[] {
  return placesOf(campaign).filter((place) => place.kind === 'miniGame');
}

export function levelsOf(campaign: Campaign): LevelSummary[] {
  const levels: LevelSummary[] = [];
  for (const region of regionsOf(campaign)) levels.push(...region.levels);
  return levels;
}

export function findPlace(campaign: Campaign, id: string): Place {
  const place = placesOf(campaign).find((candidate) => candidate.id === id);
  if (!place) throw new Error(`The campaign has no place called "${id}".`);
  return place;
}

export function islandOf(campaign: Campaign, placeId: string): Island {
  const island = campaign.islands.find(({ places }) => places.some(({ id }) => id === placeId));
  if (!island) throw new Error(`The campaign has no place called "${placeId}".`);
  return island;
}

export function neighboursOf(campaign: Campaign, id: string): string[] {
  return islandOf(campaign, id)
    .roads.filter((road) => road.includes(id))
    .map(([a, b]) => (a === id ? b : a));
}

/** What players call a level: `2-3` is the third of the second region, whatever its id. */
export function numberOf(campaign: Campaign, levelId: string): string {
  for (const [region, { levels }] of regionsOf(campaign).entries()) {
    const index = levels.findIndex(({ id }) => id === levelId);
    if (index >= 0) return `${region + 1}-${index + 1}`;
  }
  throw new Error(`The campaign has no level "${levelId}".`);
}
