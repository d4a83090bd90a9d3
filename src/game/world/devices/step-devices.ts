import type { DevicePercept } from '../../../../machines/devices.ts';
import { hit } from '../damage.ts';
import { CONVEYOR_SPEED } from '../drive.ts';
import { stanceOf } from '../enemies/brain.ts';
import { blast } from '../explosives.ts';
import { isUnderground } from '../hiding.ts';
import { nextTransition } from '../next-transition.ts';
import { isLineClear } from '../ray.ts';
import { isBoss, TANK_KINDS } from '../tank-kinds.ts';
import { blocksTanks, blocksTheWay, isWall, TERRAIN, terrainAt } from '../terrain.ts';
import { perTick, ticks } from '../time.ts';
import { add, distance } from '../vector.ts';
import { type AnyTank, type Device, livingTanks, NOBODY, type World, type WorldEvent } from '../world.ts';
import { covers, deviceStateOf, isPowered, withDevices } from './devices.ts';
import { portTanks } from './portals.ts';

/** In tiles. */
export const BARREL_RADIUS = 2;
/** In tiles: from a ram's edge to the middle of a barrel that it touches. */
const RAMS_WITHIN = 0.65;

function overlaps({ parts }: Device, { at, kind }: AnyTank): boolean {
  const reach = 0.5 + TANK_KINDS[kind].radius - 0.05;
  return parts.some((part) => Math.abs(part.at.x - at.x) < reach && Math.abs(part.at.y - at.y) < reach);
}

function isPressed(world: World, device: Device): boolean {
  return livingTanks(world).some((tank) => overlaps(device, tank) && !isUnderground(tank));
}

function isRammed({ enemies }: World, { kind, parts: [{ at }] }: Device): boolean {
  return (
    kind === 'barrel' &&
    enemies.some(
      (enemy) => distance(enemy.at, at) < TANK_KINDS[enemy.kind].radius + RAMS_WITHIN && stanceOf(enemy).rams,
    )
  );
}

/** A wreck counts, since a friend may bring it back. */
function isClear({ players, ally, enemies }: World, device: Device): boolean {
  const spared = [
    ...players.filter(({ hasLeft }) => !hasLeft),
    ...(ally ? [ally] : []),
    ...enemies.filter(({ kind }) => isBoss(kind)),
  ];
  return !spared.some((tank) => overlaps(device, tank));
}

const PERCEIVES: Readonly<Record<DevicePercept, (world: World, device: Device) => boolean>> = {
  struck: (world, device) => device.isStruck || isRammed(world, device),
  pressed: isPressed,
  released: (world, device) => !isPressed(world, device),
  powered: ({ devices }, device) => isPowered(devices, device),
  unpowered: ({ devices }, device) => !isPowered(devices, device),
  isClear,
  isDue(world, device) {
    const { returnSeconds } = device.parts[0];
    return (
      returnSeconds !== undefined &&
      device.ticksInState >= ticks(returnSeconds) &&
      isClear(world, device) &&
      !isPressed(world, device)
    );
  },
};

function think(world: World, device: Device): WorldEvent[] {
  const transition = nextTransition(deviceStateOf(device), device.ticksInState, (percept) =>
    PERCEIVES[percept](world, device),
  );
  device.isStruck = false;
  if (!transition) return [];

  const [eventType, to] = transition;
  const { id, kind, parts, state } = device;
  Object.assign(device, { state: to, ticksInState: 0 });
  return [{ type: 'deviceChanged', at: parts[0].at, deviceId: id, kind, eventType, from: state, to }];
}

function explode(world: World, { parts: [{ at }] }: Device): WorldEvent[] {
  for (const enemy of world.enemies) {
    const isCaught =
      distance(enemy.at, at) < BARREL_RADIUS + TANK_KINDS[enemy.kind].radius &&
      isLineClear(world.grid, at, enemy.at, isWall);
    if (isCaught && isBoss(enemy.kind)) enemy.isStaggered = true;
  }
  return blast(world, { at, radius: BARREL_RADIUS, ownerId: NOBODY });
}

/** What the devices that have just entered a state do. A gate or a bridge that closes takes the enemies in it. */
function takeEffect(world: World, changed: readonly Device[]): WorldEvent[] {
  const grid = withDevices(world.grid, world.level.layout, world.devices);
  // The routes that are known for a grid are kept while it stays the same.
  if (grid.tiles.some((tile, index) => tile !== world.grid.tiles[index])) world.grid = grid;

  return changed.flatMap((device) => {
    if (deviceStateOf(device).stance.deed === 'explode') return explode(world, device);
    const caught = world.enemies.filter(({ at }) => covers(grid, device, at) && blocksTanks(grid, at));
    return caught.flatMap((enemy) => hit(world, Object.assign(enemy, { safeUntil: 0 }), { ownerId: NOBODY }));
  });
}

function carryMines({ grid, mines }: World): void {
  for (const mine of mines) {
    const { carries } = TERRAIN[terrainAt(grid, mine.at)];
    if (carries && !blocksTheWay(grid, add(mine.at, carries, 0.3)))
      mine.at = add(mine.at, carries, perTick(CONVEYOR_SPEED));
  }
}

/** One tick of every device: its chart perceives, and the arena takes the stance of its state. */
export function stepDevices(world: World): WorldEvent[] {
  const { devices } = world;
  if (devices.length === 0) return [];

  const changes = devices.flatMap((device) => think(world, device));
  // By the ticks and not by the events, so that a state which the inspector has set takes effect too.
  const changed = devices.filter(({ ticksInState }) => ticksInState === 0);
  const effects = changed.length > 0 ? takeEffect(world, changed) : [];
  for (const device of devices) device.ticksInState += 1;

  carryMines(world);
  return [...changes, ...effects, ...portTanks(world)];
}
