import { length, scale, unit, type Vector, ZERO } from '../world/vector.ts';
import type { Orders } from '../world/world.ts';

// A world is given only orders that have been through a whole number, so that a replay holds all that it heard.

/** Directions are points round a square, which needs no sine. The eight of a keyboard are among them. */
export const STEPS = { aim: 1024, move: 64, pace: 15 };

/** One player's orders for one tick. */
export interface OrderFields {
  /** 0 for none, or else one more than its step. */
  readonly aim: number;
  readonly move: number;
  readonly pace: number;
  /** One bit each for firing, laying a mine and leaving. */
  readonly buttons: number;
}

/** Clockwise from the top right corner. */
function stepOf({ x, y }: Vector, steps: number): number {
  const isSideways = Math.abs(x) >= Math.abs(y);
  const eighths = isSideways ? (x > 0 ? 1 : 5) + y / x : (y > 0 ? 3 : 7) - x / y;
  return Math.round((eighths * steps) / 8) % steps;
}

function directionOf(step: number, steps: number): Vector {
  const eighths = (8 * step) / steps;
  const side = Math.floor(eighths / 2);
  const along = eighths - 2 * side - 1;
  // Subtracted from 0, since JSON would turn a negative zero into another number.
  const [x = 0, y = 0] =
    [
      [1, along],
      [0 - along, 1],
      [-1, 0 - along],
      [along, -1],
    ][side] ?? [];
  return unit({ x, y });
}

export function joinFields({ aim, move, pace, buttons }: OrderFields): number {
  return aim | (move << 11) | (pace << 17) | (buttons << 21);
}

export function splitFields(packed: number): OrderFields {
  return { aim: packed & 2047, move: (packed >> 11) & 63, pace: (packed >> 17) & 15, buttons: (packed >> 21) & 7 };
}

export function packOrders({ move, aim, fire, layMine, leaves = false }: Orders): number {
  const pace = Math.round(Math.min(length(move), 1) * STEPS.pace) || 0;
  return joinFields({
    aim: length(aim) > 0 ? stepOf(aim, STEPS.aim) + 1 : 0,
    move: pace > 0 ? stepOf(move, STEPS.move) : 0,
    pace,
    buttons: Number(fire) | (Number(layMine) << 1) | (Number(leaves) << 2),
  });
}

/**
 * Rounds a swing of the aim to its two highest bits, which bounds what even a wild mouse adds to a replay. The rest
 * of the way is made up in the next ticks, while the turret is still turning. A press of fire is never rounded.
 */
export function withSwingRounded(packed: number, previous: number): number {
  const [now, before] = [splitFields(packed), splitFields(previous)];
  if (now.aim === 0 || before.aim === 0 || (now.buttons & ~before.buttons & 1) > 0) return packed;

  const swing = ((now.aim - before.aim + 1.5 * STEPS.aim) % STEPS.aim) - STEPS.aim / 2;
  const grain = 1 << Math.max(30 - Math.clz32(Math.abs(swing)), 0);
  const rounded = Math.sign(swing) * Math.round(Math.abs(swing) / grain) * grain;
  return joinFields({ ...now, aim: ((before.aim - 1 + rounded + STEPS.aim) % STEPS.aim) + 1 });
}

export function unpackOrders(packed: number): Orders {
  const { aim, move, pace, buttons } = splitFields(packed);
  return {
    move: pace > 0 ? scale(directionOf(move, STEPS.move), pace / STEPS.pace) : ZERO,
    aim: aim > 0 ? directionOf(aim - 1, STEPS.aim) : ZERO,
    fire: (buttons & 1) > 0,
    layMine: (buttons & 2) > 0,
    leaves: (buttons & 4) > 0,
  };
}
