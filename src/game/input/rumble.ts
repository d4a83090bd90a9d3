import { connectedPads } from './connect-page.ts';
import type { Controls } from './controls.ts';

export interface Rumble {
  /** From 0 to 1. A phone has one strength. */
  readonly strength: number;
  readonly ms: number;
}

/** Shakes the pad or the phone that is being played with, if it can be. */
export function rumble({ device }: Controls, { strength, ms }: Rumble): void {
  // A browser complains of a vibration before the first tap.
  if (device === 'touch' && navigator.userActivation?.hasBeenActive !== false) navigator.vibrate?.(ms);
  if (device !== 'gamepad') return;

  for (const { vibrationActuator } of connectedPads()) {
    const effect = { duration: ms, strongMagnitude: strength, weakMagnitude: strength };
    vibrationActuator?.playEffect?.('dual-rumble', effect).catch(() => {
      // The pad has no such motor.
    });
  }
}
