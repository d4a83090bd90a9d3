import { joinFields, STEPS, splitFields } from './pack-orders.ts';

// Each player's orders become four runs of one byte a tick, which deflate well: the low and the high byte of the code
// of the aim's swing; the move, and whether there is one; and how far the pace is below full, the buttons, and whether
// there is an aim.

export const BYTES_PER_ORDER = 4;

function placesOf(index: number, count: number, players: number): [number, number, number, number] {
  const ticks = count / players;
  const first = (index % players) * BYTES_PER_ORDER * ticks + Math.floor(index / players);
  return [first, first + ticks, first + 2 * ticks, first + 3 * ticks];
}

/** Where the aim was, as a step. */
function stepBefore(orders: readonly number[], index: number): number {
  return Math.max(splitFields(orders[index] ?? 0).aim - 1, 0);
}

/** By their codes. Those that rounding leaves come first, so that their high byte is 0. */
const SWINGS = Array.from({ length: STEPS.aim }, (_, swing) => swing).sort(
  (a, b) => Number(isRound(b)) - Number(isRound(a)) || a - b,
);
const CODES = new Map(SWINGS.map((swing, code) => [swing, code]));

function isRound(swing: number): boolean {
  const size = Math.min(swing, STEPS.aim - swing);
  return size === 0 || size / (size & -size) < 4;
}

function bytesOfOrders(orders: readonly number[], players: number): Uint8Array {
  const bytes = new Uint8Array(orders.length * BYTES_PER_ORDER);

  for (const [index, packed] of orders.entries()) {
    const { aim, move, pace, buttons } = splitFields(packed);
    const swing = aim === 0 ? 0 : (aim - 1 - stepBefore(orders, index - players) + STEPS.aim) % STEPS.aim;
    const code = CODES.get(swing) ?? 0;
    const values = [
      code & 255,
      code >> 8,
      move | (Number(pace > 0) << 6),
      (pace && STEPS.pace - pace) | (buttons << 4) | (Number(aim > 0) << 7),
    ];
    for (const [run, place] of placesOf(index, orders.length, players).entries()) bytes[place] = values[run] ?? 0;
  }
  return bytes;
}

/** The same bytes, run by run. */
export function runsOfOrders(orders: readonly number[], players: number): Uint8Array[] {
  const [bytes, length] = [bytesOfOrders(orders, players), orders.length / players];
  return Array.from({ length: players * BYTES_PER_ORDER }, (_, run) =>
    bytes.subarray(run * length, (run + 1) * length),
  );
}

/** Any bytes are some orders. */
export function ordersOfBytes(bytes: Uint8Array, players: number): number[] {
  const count = bytes.length / BYTES_PER_ORDER;
  const orders: number[] = [];

  for (let index = 0; index < count; index++) {
    const [low = 0, high = 0, move = 0, rest = 0] = placesOf(index, count, players).map((place) => bytes[place]);
    const step = (stepBefore(orders, index - players) + (SWINGS[low | (high << 8)] ?? 0)) % STEPS.aim;
    const aim = rest >> 7 ? step + 1 : 0;
    const pace = move & 64 ? STEPS.pace - (rest & 15) : 0;
    orders.push(joinFields({ aim, move: move & 63, pace, buttons: (rest >> 4) & 7 }));
  }
  return orders;
}
