import type { AllyKind, EnemyKind } from '../../../machines/level.ts';

export type TankKind = 'player' | EnemyKind | AllyKind;

interface TankRules {
  /** In tiles. */
  readonly radius: number;
  /** The hits that it takes to destroy. */
  readonly health: number;
  readonly isBoss?: boolean;
  /** In tiles a second. */
  readonly speed: number;
  readonly shellSpeed: number;
  /** In radians a second. */
  readonly hullTurn: number;
  readonly turretTurn: number;
  /** An agile tank goes where it is steered at once. Any other goes where its hull points. */
  readonly isAgile: boolean;
  /** For destroying it. A shell that has bounced earns double. */
  readonly points: number;
  readonly summons?: EnemyKind;
  /** Two of these come out of its wreck. */
  readonly splitsInto?: EnemyKind;
}

/** In tiles. Under half a tile, so a tank fits through any gap. */
export const TANK_RADIUS = 0.38;

const TANK: TankRules = {
  radius: TANK_RADIUS,
  health: 1,
  speed: 0,
  shellSpeed: 5.5,
  hullTurn: 5,
  turretTurn: 3,
  isAgile: false,
  points: 100,
};
const BOSS: TankRules = { ...TANK, isBoss: true, radius: 0.85, shellSpeed: 5, hullTurn: 3.2, points: 2000 };

export const TANK_KINDS: Readonly<Record<TankKind, TankRules>> = {
  player: { ...TANK, speed: 4, shellSpeed: 9, hullTurn: 14, turretTurn: 22, isAgile: true, points: 0 },

  chaser: { ...TANK, speed: 2.3, hullTurn: 4, points: 50 },
  sentry: { ...TANK, turretTurn: 2.6 },
  gunner: { ...TANK, speed: 1.8, points: 150 },
  patroller: { ...TANK, speed: 2, shellSpeed: 6.5, hullTurn: 6, turretTurn: 5, points: 150 },
  sniper: { ...TANK, speed: 2.2, shellSpeed: 11, turretTurn: 4, points: 250 },
  miner: { ...TANK, speed: 2.2, hullTurn: 7, points: 200 },
  mortar: { ...TANK, points: 200 },
  bulwark: { ...TANK, speed: 1.2, shellSpeed: 5, hullTurn: 1.3, turretTurn: 8, points: 300 },
  lurker: { ...TANK, speed: 2.4, shellSpeed: 7, turretTurn: 6, points: 300 },
  target: { ...TANK, speed: 1.8, hullTurn: 0, isAgile: true, points: 1 },
  operator: { ...TANK, speed: 2.4, shellSpeed: 6.5, hullTurn: 7, turretTurn: 5, points: 200 },
  splitter: { ...TANK, speed: 1.4, hullTurn: 3, points: 150, splitsInto: 'mite' },
  mite: { ...TANK, radius: 0.27, speed: 2.9, hullTurn: 8, points: 50 },
  shielder: { ...TANK, speed: 2, hullTurn: 6, points: 350 },
  rocketeer: { ...TANK, speed: 1.6, points: 300 },

  harvester: { ...BOSS, health: 15, speed: 1.5, summons: 'chaser' },
  scarab: { ...BOSS, health: 18, speed: 2.6, hullTurn: 5 },
  citadel: { ...BOSS, health: 15, shellSpeed: 4.2, hullTurn: 0.7, turretTurn: 2.2 },
  marshal: { ...BOSS, health: 24, speed: 1.8, shellSpeed: 7, turretTurn: 5, points: 5000, summons: 'lurker' },
  warden: { ...BOSS, health: 30, points: 3000, summons: 'operator' },
  furnace: { ...BOSS, health: 24, speed: 1.4, points: 3000, summons: 'splitter' },
  prism: { ...BOSS, health: 24, shellSpeed: 4.4, turretTurn: 2.2, points: 4000, summons: 'gunner' },
  phantom: { ...BOSS, health: 33, turretTurn: 5, points: 8000, summons: 'rocketeer' },

  base: { ...TANK, radius: 0.7, health: 8, points: 0 },
  truck: { ...TANK, radius: 0.42, health: 6, speed: 1.1, hullTurn: 4, points: 0 },
};

export function isBoss(kind: TankKind): boolean {
  return TANK_KINDS[kind].isBoss === true;
}
