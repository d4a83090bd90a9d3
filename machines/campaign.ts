export const GOALS = ['survive', 'destroyAll', 'collectAll', 'reachExit', 'beatBoss'] as const;

/** What the chart needs to know about a level. Its terrain and tanks belong to the world. */
export interface LevelRules {
  readonly id: string;
  /** When the countdown ends, a `survive` level is won and any other is lost. */
  readonly goal: (typeof GOALS)[number];
  readonly seconds: number;
  /** What a gold medal takes: all these stars, in so many seconds. */
  readonly stars: number;
  readonly par: number;
}

interface PlaceBase {
  readonly id: string;
  /** The id of the level whose win opens this place. Without it the place starts open. */
  readonly opensAfter?: string;
}

export interface Region extends PlaceBase {
  readonly kind: 'region';
  /** Played in this order. */
  readonly levels: readonly [LevelRules, ...LevelRules[]];
}

/** What a mini game gives for the rest of the campaign: one more life, a shield in every level, or more speed. */
export type Perk = 'life' | 'shield' | 'engine';

export interface MiniGame extends PlaceBase {
  readonly kind: 'miniGame';
  readonly seconds: number;
  readonly prize: Perk;
  readonly pointsForPrize: number;
}

interface Stop extends PlaceBase {
  readonly kind: 'crossroads' | 'exit';
}

export type Place = Region | MiniGame | Stop;

/** The data that the chart plays through. Adding a level or a place changes only this. */
export interface Campaign {
  /** The id of the place where a new game begins. */
  readonly start: string;
  readonly places: readonly Place[];
  /** Pairs of place ids. A road runs both ways. */
  readonly roads: readonly (readonly [string, string])[];
}

export function findPlace(campaign: Campaign, id: string): Place {
  const place = campaign.places.find((candidate) => candidate.id === id);
  if (!place) throw new Error(`The campaign has no place called "${id}".`);
  return place;
}

export function neighboursOf(campaign: Campaign, id: string): string[] {
  return campaign.roads.filter((road) => road.includes(id)).map(([a, b]) => (a === id ? b : a));
}

export function regionsOf(campaign: Campaign): Region[] {
  return campaign.places.filter((place) => place.kind === 'region');
}

export function levelsOf(campaign: Campaign): LevelRules[] {
  return regionsOf(campaign).flatMap((region) => region.levels);
}
