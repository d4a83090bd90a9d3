import type { Grid } from '../../../../machines/level.ts';
import { deviceStateOf, isActive, isPowered, withDevices } from '../devices/devices.ts';
import { isSource, takesPower } from '../devices/parts.ts';
import { starsAmong } from '../goals.ts';
import { isBoss } from '../tank-kinds.ts';
import { blocksTheWay } from '../terrain.ts';
import { isHeldUp } from '../truck.ts';
import type { Vector } from '../vector.ts';
import type { Device, Enemy, Player, World } from '../world.ts';
import { canDrive, withoutCrates } from './places.ts';
import { needsDetour, spotsToShootSolid, spotToShoot } from './trick-shots.ts';

/** Settings of the switches, times places, that are tried before it gives up. */
const MOST_TRIES = 60;

/** The next thing to do to a device, on the way to a goal that is out of reach as things are. */
export interface Errand {
  readonly spot: Vector;
  /** The switch to shoot from there, and what that makes of the arena. With none, the spot is a plate. */
  readonly shot?: { readonly at: Vector; readonly gridAfter: Grid };
}

const supposed = new WeakMap<Grid, Map<string, Grid>>();

/** The arena once its devices have settled, if just these plates and switches were on. */
function gridWith({ grid, level, devices }: World, on: ReadonlySet<Device>): Grid {
  const states = devices.map((device) =>
    takesPower(device.kind) ? isPowered(devices, device, (source) => on.has(source)) : isActive(device),
  );
  const [known, key] = [supposed.get(grid) ?? new Map<string, Grid>(), states.map(Number).join('')];
  const settled =
    known.get(key) ??
    withoutCrates(
      withDevices(grid, level.layout, devices, (device) => ({ isActive: states[devices.indexOf(device)] })),
    );
  supposed.set(grid, known.set(key, settled));
  return settled;
}

function sourcesThatAreOn({ devices }: World): Set<Device> {
  return new Set(devices.filter((device) => isSource(device.kind) && isActive(device)));
}

/** The bot plans as if crates were gone, and devices had done what they are about to. */
export function planningGridOf(world: World): Grid {
  return world.devices.length > 0 ? gridWith(world, sourcesThatAreOn(world)) : withoutCrates(world.grid);
}

export function canAttack(grid: Grid, from: Vector, enemy: Enemy): boolean {
  return (!needsDetour(enemy) && canDrive(grid, from, enemy.at)) || spotToShoot(grid, from, enemy) !== undefined;
}

function canGetOn(world: World, grid: Grid, from: Vector): boolean {
  const { level, enemies, pickups, ally } = world;
  if (level.goal === 'reachExit') return level.layout.exits.some((exit) => canDrive(grid, from, exit));
  if (level.goal === 'collectAll') return starsAmong(pickups).some(({ at }) => canDrive(grid, from, at));
  if (level.goal === 'escortTruck' && ally) return !isHeldUp({ ...world, grid }, ally) && canDrive(grid, from, ally.at);
  if (level.goal === 'survive' || enemies.length === 0) return true;

  const bosses = enemies.filter(({ kind }) => isBoss(kind));
  return (bosses.length > 0 ? bosses : enemies).some((enemy) => canAttack(grid, from, enemy));
}

interface Try {
  readonly on: ReadonlySet<Device>;
  readonly from: Vector;
  readonly first?: Errand;
}

/** The ways to work a plate or a switch. A plate lasts until the next thing has been done. */
function triesOf(world: World, { on, from, first }: Try, source: Device): Try[] {
  const [grid, { at }] = [gridWith(world, on), source.parts[0]];
  const switches = [...on].filter((other) => other.kind === 'switch' && other !== source);
  const next = new Set(on.has(source) ? switches : [...switches, source]);
  if (source.kind === 'plate')
    return !on.has(source) && canDrive(grid, from, at) ? [{ on: next, from: at, first: first ?? { spot: at } }] : [];

  // A switch may shut the bot in, so it matters on which side of each gate it stands.
  const gridAfter = gridWith(world, next);
  const spots: Vector[] = [];
  for (const spot of spotsToShootSolid(grid, from, at))
    if (!blocksTheWay(gridAfter, spot) && !spots.some((other) => canDrive(gridAfter, spot, other))) spots.push(spot);
  return spots.map((spot) => ({ on: next, from: spot, first: first ?? { spot, shot: { at, gridAfter } } }));
}

/** The first of the fewest things to do that bring the goal within reach. None, if it is in reach, or never will be. */
export function chooseErrand(world: World, { at }: Player): Errand | undefined {
  const sources = world.devices.filter(({ kind }) => isSource(kind));
  if (sources.length === 0) return undefined;

  const tries: Try[] = [{ on: sourcesThatAreOn(world), from: at }];
  for (const one of tries) {
    if (canGetOn(world, gridWith(world, one.on), one.from)) return one.first;

    for (const next of tries.length < MOST_TRIES ? sources.flatMap((source) => triesOf(world, one, source)) : []) {
      const grid = gridWith(world, next.on);
      if (!tries.some(({ on, from }) => gridWith(world, on) === grid && canDrive(grid, next.from, from)))
        tries.push(next);
    }
  }
  return undefined;
}

export function isTurning({ devices }: World, switchAt: Vector): boolean {
  return devices.some((device) => device.parts[0].at === switchAt && deviceStateOf(device).stance.isChanging);
}
