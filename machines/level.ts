import type { BRAINS } from './brains/index.ts';
import type { OwnBrain } from './brains/own-brain.ts';

// A level is plain data, so that the chart can carry one that a player brought.

export const LOOKS = ['meadow', 'desert', 'snow', 'night', 'harbour', 'factory', 'crystal', 'ruins'] as const;
export type Look = (typeof LOOKS)[number];

/** When the countdown ends, a `survive` level is won and any other is lost. */
export const GOALS = [
  'survive',
  'destroyAll',
  'collectAll',
  'reachExit',
  'beatBoss',
  'defendBase',
  'escortTruck',
] as const;
export type Goal = (typeof GOALS)[number];
/** What scores in a mini game. Nothing can destroy the player in one. */
export const MINI_GAME_GOALS = ['shootTargets', 'blastCrates', 'gatherStars'] as const;
export type MiniGameGoal = (typeof MINI_GAME_GOALS)[number];

/** A round of versus, which the last tank left wins. When its countdown ends, sudden death begins. */
export type VersusGoal = 'lastTank';

export type Terrain = 'ground' | 'wall' | 'water' | 'crate' | 'mud' | 'ice' | 'thicket';
/** What a device makes of its tile, where that is like no terrain. `solid` stops a shell, which then works the device. */
type DeviceTile = 'solid' | 'mirror' | 'backMirror' | 'portal' | `conveyor${Side}`;
export type Tile = Terrain | DeviceTile;
type Side = 'Right' | 'Down' | 'Left' | 'Up';
/** A device, as it starts. A `mirror` leans like a slash, and a `backMirror` like a backslash. */
export type DeviceName =
  | 'plate'
  | 'switch'
  | 'gate'
  | 'openGate'
  | 'bridge'
  | 'openBridge'
  | `conveyor${Side}`
  | 'mirror'
  | 'backMirror'
  | 'portal'
  | 'barrel';
export type AllyKind = 'base' | 'truck';
export type EnemyKind = keyof typeof BRAINS;
export type PowerUp = 'shield' | 'rapid' | 'spread' | 'freeze';
export type PickupKind = 'star' | PowerUp;

/** A point or a direction, in tiles. Directions stand in for angles, whose sines differ between engines. */
export interface Vector {
  readonly x: number;
  readonly y: number;
}

export interface Grid {
  readonly width: number;
  readonly height: number;
  /** Row by row from the top left. */
  readonly tiles: readonly Tile[];
  /** Where each open portal leads, from and to a position in `tiles`. */
  readonly portals?: Readonly<Record<number, number>>;
}

export interface Pickup {
  readonly kind: PickupKind;
  readonly at: Vector;
}

/** Where and when an enemy comes. */
export interface Spawn {
  readonly kind: EnemyKind;
  readonly at: Vector;
  /** It is not there from the start, but comes after so long. */
  readonly arriveSeconds?: number;
  /** If it is destroyed, another takes its place after so long. */
  readonly returnSeconds?: number;
  /** A position in the level's `brains`, in place of its kind's own. The kind is then that brain's body. */
  readonly brain?: number;
}

/** One tile of a device. */
export interface DevicePart {
  readonly name: DeviceName;
  readonly at: Vector;
  /** As positions in the layout's `devices`: those that a plate or a switch works, or a portal's other end. */
  readonly links?: readonly number[];
  /** A barrel is back after so long. */
  readonly returnSeconds?: number;
}

/** Where everything stands when a battle begins. */
export interface Layout extends Grid {
  readonly tiles: readonly Terrain[];
  readonly start: Vector;
  /** For the second player and on, as far as the map places them. The rest are found. */
  readonly otherStarts?: readonly Vector[];
  readonly enemies: readonly Spawn[];
  readonly pickups: readonly Pickup[];
  readonly mines: readonly Vector[];
  readonly exits: readonly Vector[];
  /** Reaching it wins the level, whatever its goal. */
  readonly secretExit?: Vector;
  readonly devices?: readonly DevicePart[];
  /** The battle is lost with it. */
  readonly ally?: { readonly kind: AllyKind; readonly at: Vector };
}

/** All that a Tiled map says. A mini game is played on one too. */
export interface Level<TGoal = Goal | MiniGameGoal | VersusGoal> {
  readonly name: string;
  /** One line of advice, shown as it begins. */
  readonly hint: string;
  readonly look: Look;
  readonly goal: TGoal;
  readonly seconds: number;
  /** The time for a gold medal. */
  readonly par: number;
  /** All that the players may fire between them. They then have no mines. */
  readonly shells?: number;
  /** Those that its maker wrote. */
  readonly brains?: readonly OwnBrain[];
  readonly layout: Layout;
}

/** Stands for a level that comes with the game, so that the context need not hold every layout. */
export interface LevelSummary extends Pick<Level, 'goal' | 'seconds' | 'par'> {
  readonly id: string;
  /** How many it has. */
  readonly stars: number;
  /** It chooses the music. A mini game or an arena of versus has its own, and needs none. */
  readonly look?: Look;
}

export function isMiniGame({ goal }: Pick<Level, 'goal'>): boolean {
  return MINI_GAME_GOALS.some((other) => other === goal);
}

export function isVersus({ goal }: Pick<Level, 'goal'>): boolean {
  return goal === 'lastTank';
}

/** Whether it has a goal that a maker can give, as versus arenas and mini games do not. */
export function hasMakersGoal(level: Level): level is Level<Goal> {
  return GOALS.some((goal) => goal === level.goal);
}
