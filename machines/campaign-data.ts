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

/** It is not on the map until it is found, and no victory needs it. */
export interface Secret extends PlaceBase {
  readonly kind: 'secret';
  readonly level: LevelSummary;
  /** The id of the level whose secret exit leads here. */
  readonly foundIn: string;
}

/** Where the ferry lies. */
interface Exit extends PlaceBase {
  readonly kind: 'exit';
  /** The id of another island's exit. The ferry crosses once that place is open. */
  readonly sailsTo?: string;
}

interface Crossroads extends PlaceBase {
  readonly kind: 'crossroads';
}

export type Place = Region | MiniGame | Secret | Exit | Crossroads;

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

/** The whole campaign, or one island of it. */
export type Land = Campaign | Island;

export function placesOf(land: Land): readonly Place[] {
  if (!('islands' in land)) return land.places;

  // Most guards come through here, and `flatMap` takes many times as long.
  const places: Place[] = [];
  for (const island of land.islands) places.push(...island.places);
  return places;
}

export function regionsOf(land: Land): Region[] {
  return placesOf(land).filter((place) => place.kind === 'region');
}

export function miniGamesOf(campaign: Campaign): MiniGame[] {
  return placesOf(campaign).filter((place) => place.kind === 'miniGame');
}

export function secretsOf(land: Land): Secret[] {
  return placesOf(land).filter((place) => place.kind === 'secret');
}

/** Those of the regions, which a victory needs. */
export function levelsOf(land: Land): LevelSummary[] {
  const levels: LevelSummary[] = [];
  for (const region of regionsOf(land)) levels.push(...region.levels);
  return levels;
}

/** Those of the regions, and then the secret ones. */
export function everyLevelOf(land: Land): LevelSummary[] {
  return [...levelsOf(land), ...secretsOf(land).map(({ level }) => level)];
}

/** Where a level's secret exit leads. */
export function secretIn(campaign: Campaign, levelId: string): Secret | undefined {
  return secretsOf(campaign).find(({ foundIn }) => foundIn === levelId);
}

export function findPlace(land: Land, id: string): Place {
  const place = placesOf(land).find((candidate) => candidate.id === id);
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

/** What players call a level: `2-3` is the third of the second region, and `X-1` the first secret one, whatever its id. */
export function numberOf(campaign: Campaign, levelId: string): string {
  for (const [region, { levels }] of regionsOf(campaign).entries()) {
    const index = levels.findIndex(({ id }) => id === levelId);
    if (index >= 0) return `${region + 1}-${index + 1}`;
  }
  const secret = secretsOf(campaign).findIndex(({ level }) => level.id === levelId);
  if (secret >= 0) return `X-${secret + 1}`;
  throw new Error(`The campaign has no level "${levelId}".`);
}
