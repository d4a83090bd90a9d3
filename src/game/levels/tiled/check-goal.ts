import type { Goal, Grid, Layout, Level, Tile } from '../../../../machines/level.ts';
import { openedGridOf } from '../../world/devices/devices.ts';
import { starsAmong } from '../../world/goals.ts';
import { shotPath } from '../../world/ray.ts';
import { type Route, routeTo } from '../../world/route.ts';
import { isBoss, TANK_KINDS } from '../../world/tank-kinds.ts';
import { tileIndex, withTerrain } from '../../world/terrain.ts';
import { truckRouteOf } from '../../world/truck.ts';
import { add, directionTo, distance, turn, type Vector } from '../../world/vector.ts';
import { refuse } from './map-error.ts';

const SHOTS = 720;
/** In tiles. */
const SHOT_STEP = 0.5;

interface Check extends Level<Goal> {
  /** With every crate and barrel broken, and every gate and bridge open that can be. */
  readonly open: Grid;
  readonly byTank: Route;
  placeOf(at: Vector): string;
}

function reaches(route: Route, at: Vector): boolean {
  return Number.isFinite(route.stepsFrom(at));
}

function clearing(grid: Grid, ...kinds: Tile[]): Grid {
  return withTerrain(grid, (tile) => (kinds.includes(tile) ? 'ground' : tile));
}

/** A shell's path is the same backwards, so shots are tried from the target. */
function canBeShot({ open, byTank }: Check, target: Vector): boolean {
  let direction: Vector = { x: 1, y: 0 };

  for (let shot = 0; shot < SHOTS; shot++) {
    let from = target;
    for (const to of shotPath(open, { from, direction })) {
      for (let along = 0; to.by !== 'portal' && along < distance(from, to); along += SHOT_STEP) {
        if (reaches(byTank, add(from, directionTo(from, to), along))) return true;
      }
      from = to;
    }
    direction = turn(direction, (2 * Math.PI) / SHOTS);
  }
  return false;
}

/** Diagonals, ice and a tuned engine together multiply the speed along rows and columns by less than this. */
const MOST_SPEED_UP = 2.1;

function hasConveyors({ devices = [] }: Layout): boolean {
  return devices.some(({ name }) => name.startsWith('conveyor'));
}

function checkDrive({ byTank, seconds, placeOf, layout }: Check, name: string, at: Vector): void {
  if (!reaches(byTank, at))
    refuse(`the ${name} cannot be reached: walls or water cut it off from the player.`, placeOf(at));

  const least = Math.floor((byTank.stepsFrom(at) - 1) / (MOST_SPEED_UP * TANK_KINDS.player.speed));
  if (least > seconds && !hasConveyors(layout)) {
    refuse(
      `the ${name} cannot be reached in time: it takes ${least} seconds or more, and the map gives ${seconds}.`,
      placeOf(at),
    );
  }
}

function checkShots(check: Check, enemies: Layout['enemies']): void {
  const { layout, open, byTank, placeOf } = check;
  // What a blast, a conveyor or a turned mirror can get at is too much to work out, so those maps are trusted.
  if (layout.devices?.some(({ name }) => /barrel|conveyor|mirror/i.test(name))) return;
  const byShell = routeTo(clearing(open, 'water'), layout.start);

  for (const { kind, at } of enemies.filter((enemy) => !reaches(byTank, enemy.at))) {
    // One that moves may come into range by itself.
    const canBeHit = reaches(byShell, at) && (TANK_KINDS[kind].speed > 0 || canBeShot(check, at));
    if (!canBeHit) refuse(`the ${kind} cannot be reached by any shell, so the goal cannot be met.`, placeOf(at));
  }
}

const CHECKS: Readonly<Record<Goal, (check: Check) => void>> = {
  survive() {},

  reachExit(check) {
    const { layout, byTank } = check;
    const [nearest] = layout.exits.toSorted((a, b) => byTank.stepsFrom(a) - byTank.stepsFrom(b));
    checkDrive(check, 'exit', nearest ?? refuse('the goal is to reach the exit, but the map has no exit.'));
  },

  collectAll(check) {
    const stars = starsAmong(check.layout.pickups);
    if (stars.length === 0) refuse('the goal is to collect every star, but the map has no star.');
    for (const { at } of stars) checkDrive(check, 'star', at);
  },

  destroyAll(check) {
    if (check.layout.enemies.length === 0) refuse('the goal is to destroy every enemy, but the map has no enemy.');
    checkShots(check, check.layout.enemies);
  },

  beatBoss(check) {
    const bosses = check.layout.enemies.filter(({ kind }) => isBoss(kind));
    if (bosses.length === 0) refuse('the goal is to beat the boss, but the map has no boss.');
    checkShots(check, bosses);
  },

  defendBase(check) {
    if (check.layout.ally?.kind !== 'base') refuse('the goal is to defend the base, but the map has no base.');
    if (check.layout.enemies.length === 0) refuse('the goal is to defend the base, but the map has no enemy.');
    checkShots(check, check.layout.enemies);
  },

  escortTruck(check) {
    const { layout, seconds, placeOf } = check;
    const { ally, exits } = layout;
    if (ally?.kind !== 'truck') refuse('the goal is to escort the truck, but the map has no truck.');
    if (exits.length === 0) refuse('the goal is to escort the truck, but the map has no exit for it.');
    checkDrive(check, 'truck', ally.at);

    const steps = truckRouteOf(layout).stepsFrom(ally.at);
    if (!Number.isFinite(steps))
      refuse('the truck has no way to an exit. It breaks no crate or barrel.', placeOf(ally.at));
    const least = Math.floor((steps - 1) / (MOST_SPEED_UP * TANK_KINDS.truck.speed));
    if (least > seconds && !hasConveyors(layout))
      refuse(
        `the truck cannot arrive in time: it takes ${least} seconds or more, and the map gives ${seconds}.`,
        placeOf(ally.at),
      );
  },
};

/** Refuses a level whose goal no play could meet. `placeOf` says where a thing at a point is in the file. */
export function checkGoal(level: Level<Goal>, placeOf: Check['placeOf']): void {
  const { layout } = level;
  const barrels = (layout.devices ?? []).flatMap(({ name, at }) => (name === 'barrel' ? tileIndex(layout, at) : []));
  const open = withTerrain(openedGridOf(layout), (tile, index) =>
    tile === 'crate' || barrels.includes(index) ? 'ground' : tile,
  );
  const check = { ...level, open, byTank: routeTo(open, layout.start), placeOf };

  CHECKS[level.goal](check);
  if (layout.secretExit) checkDrive(check, 'secret exit', layout.secretExit);
}
