import { deviceStateOf } from '../../../../src/game/world/devices/devices.ts';
import { ticks } from '../../../../src/game/world/time.ts';
import type { Device } from '../../../../src/game/world/world.ts';

/** How much of its state's delay has passed, from 0 to 1. With no delay, all has. */
export function progressOf(device: Device, blend: number): number {
  const { delay } = deviceStateOf(device);
  return delay ? Math.min((device.ticksInState + blend) / ticks(delay.ms / 1000), 1) : 1;
}

/** From 0 at rest to 1 when active, for a device that takes its new stance only once it has changed. */
export function swingOf(device: Device, blend: number): number {
  const { isActive = false, isChanging } = deviceStateOf(device).stance;
  const gone = isChanging ? progressOf(device, blend) : 0;
  return isActive ? 1 - gone : gone;
}

/** The share of its time that a plate has left, once nothing stands on it. */
export function timeLeftOf(device: Device, blend: number): number | undefined {
  return device.kind === 'plate' && device.state === 'rising' ? 1 - progressOf(device, blend) : undefined;
}
