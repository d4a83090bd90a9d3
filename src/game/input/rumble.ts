import { areShared, type DeviceId } from '../../../machines/seats.ts';
import type { Controls, Device, Steering } from './controls.ts';
import { connectedPads, deviceIdOf } from './gamepad.ts';

export interface Rumble {
  /** From 0 to 1. A phone has one strength. */
  readonly strength: number;
  readonly ms: number;
}

/** Shakes the pad or the phone that a player is playing with, if it can be. */
export function rumble(controls: Controls, { owns }: Steering, { strength, ms }: Rumble): void {
  // A player who has every device holds the one that was used last.
  const holds = (device: Device, id: DeviceId): boolean =>
    areShared(controls.seats) ? owns(id) : controls.device === device;

  // A browser complains of a vibration before the first tap.
  if (holds('touch', 'touch') && navigator.userActivation?.hasBeenActive !== false) navigator.vibrate?.(ms);

  for (const { vibrationActuator } of connectedPads().filter((pad, place) =>
    holds('gamepad', deviceIdOf(pad, place)),
  )) {
    const effect = { duration: ms, strongMagnitude: strength, weakMagnitude: strength };
    vibrationActuator?.playEffect?.('dual-rumble', effect).catch(() => {
      // The pad has no such motor.
    });
  }
}
