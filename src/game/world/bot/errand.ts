import type { Grid, Layout } from '../../../../machines/level.ts';
import { deviceStateOf, isActive, isPowered, withDevices } from '../devices/devices.ts';
import { isPassage, isSource, takesPower } from '../devices/parts.ts';
import { shielderOf } from '../enemies/shields.ts';
import { starsAmong } from '../goals.ts';
import { canDrive } from '../route.ts';
import { isBoss } from '../tank-kinds.ts';
import { blocksTheWay } from '../terrain.ts';
import { isHeldUp } from '../truck.ts';
import { drivingGridOf } from '../upgrades/hover.ts';
import type { Vector } from '../vector.ts';
import type { Device, Enemy, Player, World } from '../world.ts';
import { withoutCrates } from './places.ts';
import { needsDetour, spotsToShootSolid, spotToShoot } from './trick-shots.ts';

/** Settings of the switches, times places, that are tried before it gives up. */
const MOST_TRIES = 60;
const MOST_KEPT = 500;

/** The next thing to do to a device, on the way to a goal that is out of reach as things are. */
export interface Errand {
  readonly spot: Vector;
  /** The switch to shoot from there, and what that makes of the arena. With none, the spot is a plate. */
  readonly shot?: { readonly at: Vector; readonly gridAfter: Grid };
}

/** By layout, so that what is known of a grid outlasts every crate that breaks and every gate that moves. */
const supposed = new WeakMap<Layout, Map<string, Grid>>();

/** The arena once its devices have settled, if just these plates and switches were on. */
function gridWith(world: World, on: ReadonlySet<Device>): Grid {
  const [{ devices, ally }, { layout }] = [world, world.level];
  const states = devices.map((device) =>
    takesPower(device.kind)
      ? isPowered(devices, device, (source) => on.has(source))
      : !isSource(device.kind) && isActive(device),
  );
  const [known, key] = [supposed.get(layout) ?? new Map<string, Grid>(), states.map(Number).join('')];
  if (known.size > MOST_KEPT && !known.has(key)) known.clear();
  const settled =
    known.get(key) ??
    withoutCrates(withDevices(layout, layout, devices, (device) => ({ isActive: states[devices.indexOf(device)] })));
  supposed.set(layout, known.set(key, settled));
  // A truck needs its bridges, even if its escort hovers.
  return ally?.kind === 'truck' ? settled : drivingGridOf(world, settled);
}

function sourcesThatAreOn({ devices }: World): Set<Device> {
  return new Set(devices.filter((device) => isSource(device.kind) && isActive(device)));
}

/** The bot plans as if crates were gone, and devices had done what they are about to. */
export function planningGridOf(world: World): Grid {
  return world.devices.length > 0 ? gridWith(world, sourcesThatAreOn(world)) : withoutCrates(world.grid);
}

/** One that is shielded can be attacked only through its shielder. */
export function canAttack(world: World, grid: Grid, from: Vector, chosen: Enemy): boolean {
  const enemy = shielderOf(world, chosen) ?? chosen;
  return (!needsDetour(enemy) && canDrive(grid, from, enemy.at)) || spotToShoot(grid, from, enemy) !== undefined;
}

function canGetOn(world: World, grid: Grid, from: Vector): boolean {
  const { level, enemies, pickups, ally } = world;
  if (level.goal === 'reachExit') return level.layout.exits.some((exit) => canDrive(grid, from, exit));
  if (level.goal === 'collectAll') return starsAmong(pickups).some(({ at }) => canDrive(grid, from, at));
  if (level.goal === 'escortTruck' && ally) return !isHeldUp({ ...world, grid }, ally) && canDrive(grid, from, ally.at);
  if (level.goal === 'survive' || enemies.length === 0) return true;

  const bosses = enemies.filter(({ kind }) => isBoss(kind));
  return (bosses.length > 0 ? bosses : enemies).some((enemy) => canAttack(world, grid, from, enemy));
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

/**
 * The first of the things to do that bring the goal within reach. None, if it is in reach, or never will be.
 * What gets it through a new gate or bridge is followed up first, or a long row of them would take too many tries.
 */
export function chooseErrand(world: World, { at }: Player): Errand | undefined {
  const sources = world.devices.filter(({ kind }) => isSource(kind));
  if (sources.length === 0) return undefined;

  const unreached = new Set(world.devices.filter(({ kind }) => isPassage(kind)));
  const tried = new Map<Grid, Vector[]>();
  const [promising, others]: [Try[], Try[]] = [[], []];
  function consider(next: Try): void {
    const grid = gridWith(world, next.on);
    const places = tried.get(grid) ?? [];
    if (places.some((from) => canDrive(grid, next.from, from))) return;

    const reached = [...unreached].filter(({ parts }) => canDrive(grid, parts[0].at, next.from));
    for (const passage of reached) unreached.delete(passage);
    tried.set(grid, [...places, next.from]);
    (reached.length > 0 ? promising : others).push(next);
  }

  consider({ on: sourcesThatAreOn(world), from: at });
  for (let count = 0; count < MOST_TRIES; count++) {
    const one = promising.shift() ?? others.shift();
    if (!one || canGetOn(world, gridWith(world, one.on), one.from)) return one?.first;
    for (const source of sources) for (const next of triesOf(world, one, source)) consider(next);
  }
  return undefined;
}

export function isTurning({ devices }: World, switchAt: Vector): boolean {
  return devices.some((device) => device.parts[0].at === switchAt && deviceStateOf(device).stance.isChanging);
}
