import type { DeviceKind } from '../../../../machines/devices.ts';
import type { DeviceName, Tile } from '../../../../machines/level.ts';

interface PartRules {
  readonly kind: DeviceKind;
  /** What its tile is while the device is not active, and while it is. With none, the terrain shows through. */
  readonly tiles: readonly [inactive?: Tile, active?: Tile];
  /** It is active without power, and power ends that. */
  readonly startsOpen?: boolean;
}

export const PARTS: Readonly<Record<DeviceName, PartRules>> = {
  plate: { kind: 'plate', tiles: [] },
  switch: { kind: 'switch', tiles: ['solid', 'solid'] },
  gate: { kind: 'gate', tiles: ['wall'] },
  openGate: { kind: 'gate', tiles: ['wall'], startsOpen: true },
  bridge: { kind: 'bridge', tiles: ['water', 'ground'] },
  openBridge: { kind: 'bridge', tiles: ['water', 'ground'], startsOpen: true },
  conveyorRight: { kind: 'conveyor', tiles: ['conveyorRight', 'conveyorLeft'] },
  conveyorDown: { kind: 'conveyor', tiles: ['conveyorDown', 'conveyorUp'] },
  conveyorLeft: { kind: 'conveyor', tiles: ['conveyorLeft', 'conveyorRight'] },
  conveyorUp: { kind: 'conveyor', tiles: ['conveyorUp', 'conveyorDown'] },
  mirror: { kind: 'mirror', tiles: ['mirror', 'backMirror'] },
  backMirror: { kind: 'mirror', tiles: ['backMirror', 'mirror'] },
  portal: { kind: 'portal', tiles: ['portal'] },
  barrel: { kind: 'barrel', tiles: ['solid'] },
};

export function isSource(kind: DeviceKind): boolean {
  return kind === 'plate' || kind === 'switch';
}

export function takesPower(kind: DeviceKind): boolean {
  return !isSource(kind) && kind !== 'barrel';
}

export function isPassage(kind: DeviceKind): boolean {
  return kind === 'gate' || kind === 'bridge';
}
