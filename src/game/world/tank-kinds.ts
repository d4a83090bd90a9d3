export type EnemyKind = 'chaser' | 'sentry' | 'gunner' | 'target';
export type TankKind = 'player' | EnemyKind;

export interface Gun {
  readonly reloadSeconds: number;
  /** In tiles a second. */
  readonly shellSpeed: number;
  readonly shellsInFlight: number;
  /** In radians a second. */
  readonly turretTurn: number;
}

interface TankRules {
  /** In tiles a second. */
  readonly speed: number;
  /** In radians a second. */
  readonly hullTurn: number;
  /** An agile tank goes where it is steered at once. Any other goes where its hull points. */
  readonly isAgile: boolean;
  /** Blows up on touching the player, and takes the player with it. */
  readonly rams: boolean;
  readonly gun?: Gun;
  /** For destroying it. A shell that has bounced earns double. */
  readonly points: number;
}

/** In tiles. Under half a tile, so a tank fits through any gap. */
export const TANK_RADIUS = 0.38;

export const TANK_KINDS: Readonly<Record<TankKind, TankRules>> = {
  player: {
    speed: 4,
    hullTurn: 14,
    isAgile: true,
    rams: false,
    gun: { reloadSeconds: 0.3, shellSpeed: 9, shellsInFlight: 4, turretTurn: 22 },
    points: 0,
  },
  chaser: { speed: 2.3, hullTurn: 4, isAgile: false, rams: true, points: 50 },
  sentry: {
    speed: 0,
    hullTurn: 0,
    isAgile: false,
    rams: false,
    gun: { reloadSeconds: 1.7, shellSpeed: 5.5, shellsInFlight: 2, turretTurn: 2.6 },
    points: 100,
  },
  gunner: {
    speed: 1.7,
    hullTurn: 5,
    isAgile: false,
    rams: false,
    gun: { reloadSeconds: 2, shellSpeed: 5.5, shellsInFlight: 2, turretTurn: 3 },
    points: 150,
  },
  target: { speed: 1.8, hullTurn: 0, isAgile: true, rams: false, points: 1 },
};
