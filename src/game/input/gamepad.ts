import { length, scale, type Vector, ZERO } from '../world/vector.ts';
import type { Buttons } from './buttons.ts';

/** Positions in the browser's standard gamepad layout. */
const PAD_BUTTONS = {
  PadA: 0,
  PadB: 1,
  PadX: 2,
  PadY: 3,
  PadLeftBumper: 4,
  PadRightBumper: 5,
  PadLeftTrigger: 6,
  PadRightTrigger: 7,
  PadSelect: 8,
  PadStart: 9,
  PadLeftStick: 10,
  PadRightStick: 11,
  PadUp: 12,
  PadDown: 13,
  PadLeft: 14,
  PadRight: 15,
};

const DEAD_ZONE = 0.25;
/** A stick presses a direction past the first mark and lets go inside the second, so it cannot chatter. */
const STICK_PRESSES_AT = 0.6;
const STICK_RELEASES_AT = 0.4;

export interface Sticks {
  readonly left: Vector;
  readonly right: Vector;
}

export type PadState = Pick<Gamepad, 'axes'> & { readonly buttons: readonly Pick<GamepadButton, 'pressed'>[] };

export function isPadButton(button: string): boolean {
  return button.startsWith('Pad') || button.startsWith('Stick');
}

function readStick(pads: readonly PadState[], firstAxis: number): Vector {
  const tilts = pads.map(({ axes }) => ({ x: axes[firstAxis] ?? 0, y: axes[firstAxis + 1] ?? 0 }));
  const tilt = tilts.find((candidate) => length(candidate) > DEAD_ZONE);
  if (!tilt) return ZERO;

  const strength = Math.min((length(tilt) - DEAD_ZONE) / (1 - DEAD_ZONE), 1);
  return scale(tilt, strength / length(tilt));
}

/** Reads every connected pad as one. */
export function readPads(pads: readonly PadState[], buttons: Buttons): Sticks {
  for (const [name, index] of Object.entries(PAD_BUTTONS)) {
    const isDown = pads.some((pad) => pad.buttons[index]?.pressed);
    buttons.set(name, isDown);
  }

  const left = readStick(pads, 0);
  const leans = { StickUp: -left.y, StickDown: left.y, StickLeft: -left.x, StickRight: left.x };
  for (const [name, lean] of Object.entries(leans)) {
    if (lean > STICK_PRESSES_AT || lean < STICK_RELEASES_AT) buttons.set(name, lean > STICK_PRESSES_AT);
  }

  return { left, right: readStick(pads, 2) };
}
