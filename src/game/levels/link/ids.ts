import type { Percept, Stance } from '../../../../machines/brains/percepts-and-stances.ts';
import type { Goal, Look } from '../../../../machines/level.ts';
import { type Meaning, TILES } from '../tileset.ts';

// People's links hold these ids, so none may ever change. Whatever is new takes a free one.

type Ids<T extends string | undefined> = Readonly<Record<NonNullable<T>, number>>;
type NameOf<TRole> = Extract<Meaning, { role: TRole }>['name'];

/** What has a tile goes by that tile's id, which is just as fixed. */
export function tileIdsOf<TRole extends Meaning['role']>(role: TRole): Ids<NameOf<TRole>> {
  const entries = [...TILES].flatMap(([id, meaning]) => (meaning.role === role ? [[meaning.name, id]] : []));
  return Object.fromEntries(entries);
}

export const LOOK_IDS: Ids<Look> = {
  meadow: 0,
  desert: 1,
  snow: 2,
  night: 3,
  harbour: 4,
  factory: 5,
  crystal: 6,
  ruins: 7,
};

export const GOAL_IDS: Ids<Goal> = {
  survive: 0,
  destroyAll: 1,
  collectAll: 2,
  reachExit: 3,
  beatBoss: 4,
  defendBase: 5,
  escortTruck: 6,
};

export const PERCEPT_IDS: Ids<Percept> = {
  seesPlayer: 0,
  losesPlayer: 1,
  spotsPlayer: 2,
  hearsPlayer: 3,
  isNear: 4,
  isClose: 5,
  hasAim: 6,
  hasBankShot: 7,
  bumps: 8,
  isWounded: 9,
  isDesperate: 10,
  isStaggered: 11,
  switchIsOn: 12,
  switchesAreOff: 13,
  aimsAtSwitch: 14,
  isAlone: 15,
  hasCompany: 16,
};

export const MOVE_IDS: Ids<Stance['move']> = {
  hunt: 0,
  circle: 1,
  patrol: 2,
  roam: 3,
  flee: 4,
  face: 5,
  charge: 6,
  glide: 7,
  spin: 8,
  toSwitch: 9,
  escort: 10,
};

export const AIM_IDS: Ids<Stance['aim']> = { player: 0, ahead: 1, bankShot: 2, spin: 3, switch: 4 };

export const SIGNAL_IDS: Ids<Stance['signal']> = {
  shot: 0,
  fan: 1,
  rush: 2,
  flash: 3,
  eruption: 4,
  lamps: 5,
  dazed: 6,
};

export const DEED_IDS: Ids<Stance['deed']> = {
  fire: 0,
  fan: 1,
  ring: 2,
  cross: 3,
  spray: 4,
  lob: 5,
  barrage: 6,
  layMine: 7,
  erupt: 8,
  summon: 9,
  rocket: 10,
  flipSwitches: 11,
  resetSwitches: 12,
  jump: 13,
};

export const ARMOUR_IDS: Ids<Stance['armour']> = { none: 0, front: 1, allButRear: 2, straight: 3, all: 4 };

export const COVER_IDS: Ids<Stance['cover']> = { cloaked: 0, underground: 1 };
