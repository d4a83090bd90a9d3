import type { Goal, Grid, Layout, Level, Tile } from '../../../../machines/level.ts';
import { openedGridOf } from '../../world/devices/devices.ts';
import { starsAmong } from '../../world/goals.ts';
import { type Route, routeTo } from '../../world/route.ts';
import { isBoss, TANK_KINDS } from '../../world/tank-kinds.ts';
import { tileIndex, withTerrain } from '../../world/terrain.ts';
import { add, SIDES, type Vector } from '../../world/vector.ts';
import { type Fault, faultOf, type Subject } from './fault.ts';
import { shotFinder } from './shots.ts';
import { wordsFor } from './words.ts';

interface Check extends Level<Goal> {
  /** With every crate and barrel broken, and every gate and bridge open that can be. */
  readonly open: Grid;
  readonly byTank: Route;
}

function reaches(route: Route, at: Vector): boolean {
  return Number.isFinite(route.stepsFrom(at));
}

function clearing(grid: Grid, ...kinds: Tile[]): Grid {
  return withTerrain(grid, (tile) => (kinds.includes(tile) ? 'ground' : tile));
}

/** Diagonals, ice and a tuned engine together multiply the speed along rows and columns by less than this. */
const MOST_SPEED_UP = 2.1;

function hasConveyors({ devices = [] }: Layout): boolean {
  return devices.some(({ name }) => name.startsWith('conveyor'));
}

function outOfReach(thing: Subject, message: string): Fault {
  return { ...faultOf(thing, message), isFromStart: true };
}

function* driveFaults({ byTank, seconds, layout }: Check, thing: Subject): Generator<Fault> {
  const name = wordsFor(thing.name);
  const least = Math.floor((byTank.stepsFrom(thing.at) - 1) / (MOST_SPEED_UP * TANK_KINDS.player.speed));

  if (!reaches(byTank, thing.at))
    yield outOfReach(thing, `The ${name} cannot be reached: walls or water cut it off from the player.`);
  else if (least > seconds && !hasConveyors(layout))
    yield outOfReach(
      thing,
      `The ${name} cannot be reached in time: it takes ${least} seconds or more, and the map gives ${seconds}.`,
    );
}

function* shotFaults(check: Check, enemies: Layout['enemies']): Generator<Fault> {
  const { layout, open, byTank } = check;
  const cutOff = enemies.filter(({ at }) => !reaches(byTank, at));
  // What a blast, a conveyor or a turned mirror can get at is too much to work out, so those maps are trusted.
  if (cutOff.length === 0 || layout.devices?.some(({ name }) => /barrel|conveyor|mirror/i.test(name))) return;
  const byShell = routeTo(clearing(open, 'water'), layout.start);
  const canBeShot = shotFinder(open, byTank);

  for (const { kind, at } of cutOff) {
    // One that moves may come into range by itself.
    const canBeHit = reaches(byShell, at) && (TANK_KINDS[kind].speed > 0 || canBeShot(at));
    if (!canBeHit)
      yield outOfReach({ name: kind, at }, `The ${kind} cannot be reached by any shell, so the goal cannot be met.`);
  }
}

/** To the nearest exit. It searches from the truck, so a map with many exits takes no longer than one with few. */
function truckStepsOf(layout: Layout, truck: Vector): number {
  const route = routeTo(openedGridOf(layout), truck);
  // An exit may lie under a crate, which the player can break.
  const beside = (exit: Vector): number[] => SIDES.map((side) => route.stepsFrom(add(exit, side)) + 1);
  return Math.min(...layout.exits.map((exit) => Math.min(route.stepsFrom(exit), ...beside(exit))));
}

function lacking(goal: string, thing: string): Fault {
  return { message: `The goal is to ${goal}, but the map has no ${thing}.` };
}

const CHECKS: Readonly<Record<Goal, (check: Check) => Iterable<Fault>>> = {
  survive: () => [],

  reachExit(check) {
    const { layout, byTank } = check;
    const [at] = layout.exits.toSorted((a, b) => byTank.stepsFrom(a) - byTank.stepsFrom(b));
    return at ? driveFaults(check, { name: 'exit', at }) : [lacking('reach the exit', 'exit')];
  },

  *collectAll(check) {
    const stars = starsAmong(check.layout.pickups);
    if (stars.length === 0) yield lacking('collect every star', 'star');
    for (const { at } of stars) yield* driveFaults(check, { name: 'star', at });
  },

  destroyAll(check) {
    const { enemies } = check.layout;
    return enemies.length > 0 ? shotFaults(check, enemies) : [lacking('destroy every enemy', 'enemy')];
  },

  beatBoss(check) {
    const bosses = check.layout.enemies.filter(({ kind }) => isBoss(kind));
    return bosses.length > 0 ? shotFaults(check, bosses) : [lacking('beat the boss', 'boss')];
  },

  *defendBase(check) {
    const { ally, enemies } = check.layout;
    if (ally?.kind !== 'base') yield lacking('defend the base', 'base');
    if (enemies.length === 0) yield lacking('defend the base', 'enemy');
    yield* shotFaults(check, enemies);
  },

  *escortTruck(check) {
    const { layout, seconds } = check;
    const { ally, exits } = layout;
    if (ally?.kind !== 'truck') yield lacking('escort the truck', 'truck');
    if (exits.length === 0) yield lacking('escort the truck', 'exit for it');
    if (ally?.kind !== 'truck' || exits.length === 0) return;

    const truck = { name: ally.kind, at: ally.at };
    yield* driveFaults(check, truck);

    const steps = truckStepsOf(layout, ally.at);
    const least = Math.floor((steps - 1) / (MOST_SPEED_UP * TANK_KINDS.truck.speed));
    if (!Number.isFinite(steps)) yield faultOf(truck, 'The truck has no way to an exit. It breaks no crate or barrel.');
    else if (least > seconds && !hasConveyors(layout))
      yield faultOf(
        truck,
        `The truck cannot arrive in time: it takes ${least} seconds or more, and the map gives ${seconds}.`,
      );
  },
};

/** Why no play could meet a level's goal. */
export function* goalFaults(level: Level<Goal>): Generator<Fault> {
  const { layout } = level;
  const barrels = new Set(layout.devices?.flatMap(({ name, at }) => (name === 'barrel' ? tileIndex(layout, at) : [])));
  const open = withTerrain(openedGridOf(layout), (tile, index) =>
    tile === 'crate' || barrels.has(index) ? 'ground' : tile,
  );
  const check = { ...level, open, byTank: routeTo(open, layout.start) };

  yield* CHECKS[level.goal](check);
  if (layout.secretExit) yield* driveFaults(check, { name: 'secretExit', at: layout.secretExit });
}
