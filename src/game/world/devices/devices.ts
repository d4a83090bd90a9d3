import {
  DEVICE_PERCEPTS,
  DEVICES,
  type DeviceKind,
  type DevicePercept,
  type DeviceStance,
} from '../../../../machines/devices.ts';
import type { DevicePart, Grid, Layout, Tile } from '../../../../machines/level.ts';
import { type StateTable, stateTableOf, type TableRow } from '../../../../machines/state-table.ts';
import { tileIndex } from '../terrain.ts';
import { add, distance, SIDES, type Vector } from '../vector.ts';
import type { Device, World } from '../world.ts';
import { isPassage, isSource, PARTS } from './parts.ts';

const tables = new Map<DeviceKind, StateTable<DevicePercept, DeviceStance>>();

function tableFor(kind: DeviceKind): StateTable<DevicePercept, DeviceStance> {
  const table = tables.get(kind) ?? stateTableOf<DevicePercept, DeviceStance>(DEVICES[kind], DEVICE_PERCEPTS);
  tables.set(kind, table);
  return table;
}

export function deviceStateOf({ kind, state }: Pick<Device, 'kind' | 'state'>): TableRow<DevicePercept, DeviceStance> {
  const row = tableFor(kind).states.get(state);
  if (!row) throw new Error(`A ${kind} has no state "${state}".`);
  return row;
}

export function isActive(device: Device): boolean {
  return deviceStateOf(device).stance.isActive === true;
}

function areOne(parts: readonly DevicePart[], a: DevicePart, b: DevicePart): boolean {
  const [{ kind, startsOpen }, other] = [PARTS[a.name], PARTS[b.name]];
  if (kind !== other.kind || startsOpen !== other.startsOpen) return false;
  if (kind === 'portal') return a.links?.some((link) => parts[link] === b) ?? false;
  return (isPassage(kind) || kind === 'conveyor') && distance(a.at, b.at) === 1;
}

type Group = [DevicePart, ...DevicePart[]];

/** The parts of each device. Only those beside a part, or linked to it, are tried: a map may have 1,000. */
function groupsOf(parts: readonly DevicePart[]): Group[] {
  const keyOf = ({ x, y }: Vector): string => `${x} ${y}`;
  const byPlace = new Map(parts.map(({ at }, index) => [keyOf(at), index]));
  const near = ({ at, links = [] }: DevicePart): DevicePart[] =>
    [...links, ...SIDES.flatMap((side) => byPlace.get(keyOf(add(at, side))) ?? [])]
      .sort((a, b) => a - b)
      .flatMap((index) => parts[index] ?? []);

  const left = new Set(parts);
  const groups: Group[] = [];
  for (const first of left) {
    const group: Group = [first];
    left.delete(first);
    for (const part of group)
      for (const other of near(part)) if (areOne(parts, part, other) && left.delete(other)) group.push(other);
    groups.push(group);
  }
  return groups;
}

/** In the layout's order, with ids from `firstId` on. */
export function createDevices({ devices: parts = [] }: Layout, firstId: number): Device[] {
  const groups = groupsOf(parts);
  const groupOf = new Map(groups.flatMap((group) => group.map((part) => [part, group] as const)));
  const sources = new Map(groups.map((group) => [group, new Set<number>()]));
  for (const [index, [{ name, links = [] }]] of groups.entries()) {
    const worked = isSource(PARTS[name].kind) ? links.flatMap((link) => parts[link] ?? []) : [];
    for (const group of worked.map((part) => groupOf.get(part))) if (group) sources.get(group)?.add(firstId + index);
  }

  return groups.map((group, index) => {
    const { kind, startsOpen } = PARTS[group[0].name];
    return {
      id: firstId + index,
      kind,
      parts: group,
      sources: [...(sources.get(group) ?? [])],
      state: startsOpen ? 'open' : tableFor(kind).initial,
      ticksInState: 0,
      isStruck: false,
    };
  });
}

/** Any plate that is down gives power, and each switch that is on turns that round. `isOn` may suppose otherwise than is so. */
export function isPowered(
  devices: readonly Device[],
  { sources, parts }: Device,
  isOn: (source: Device) => boolean = isActive,
): boolean {
  const on = sources.flatMap((id) => devices[id - (devices[0]?.id ?? 0)] ?? []).filter(isOn);
  const turns = on.filter(({ kind }) => kind === 'switch').length + Number(on.some(({ kind }) => kind === 'plate'));
  return (turns + Number(PARTS[parts[0].name].startsOpen ?? false)) % 2 === 1;
}

/** A grid with the devices on it, as they are or as `stanceOf` supposes them to be. */
export function withDevices(
  { width, height, tiles: before }: Grid,
  layout: Layout,
  devices: readonly Device[],
  stanceOf: (device: Device) => DeviceStance = (device) => deviceStateOf(device).stance,
): Grid {
  const tiles: Tile[] = [...before];
  const portals: Record<number, number> = {};

  for (const device of devices) {
    const { isActive: active = false, isChanging } = stanceOf(device);
    const indices = device.parts.map(({ at }) => tileIndex(layout, at));
    for (const [place, index] of indices.entries()) {
      const { name } = device.parts[place] ?? device.parts[0];
      const tile = device.kind === 'conveyor' && isChanging ? undefined : PARTS[name].tiles[Number(active)];
      tiles[index] = tile ?? layout.tiles[index] ?? 'ground';
      if (tile === 'portal') portals[index] = indices[1 - place] ?? index;
    }
  }
  return { width, height, tiles, ...(Object.keys(portals).length > 0 && { portals }) };
}

const opened = new WeakMap<Layout, Grid>();

/** The layout with every gate and bridge open that can ever be. */
export function openedGridOf(layout: Layout): Grid {
  const canOpen = ({ kind, sources, state }: Device): boolean =>
    isPassage(kind) && (sources.length > 0 || state === 'open');
  const grid =
    opened.get(layout) ??
    withDevices(layout, layout, createDevices(layout, 0), (device) => ({ isActive: canOpen(device) }));
  opened.set(layout, grid);
  return grid;
}

export function covers(grid: Grid, { parts }: Device, point: Vector): boolean {
  const index = tileIndex(grid, point);
  return parts.some(({ at }) => tileIndex(grid, at) === index);
}

export function strikeDeviceAt({ grid, devices }: World, point: Vector): void {
  for (const device of devices) device.isStruck ||= covers(grid, device, point);
}

export function switchesOf({ devices }: World): Device[] {
  return devices.filter(({ kind }) => kind === 'switch');
}
