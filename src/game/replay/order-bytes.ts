import { joinFields, STEPS, splitFields } from './pack-orders.ts';

// Each player's orders become four runs of bytes, of one byte a tick, which deflate well: the low and the high byte of
// the change of aim, the move with the buttons' first two bits, and the pace with their third.

export const BYTES_PER_ORDER = 4;
/** With none. */
const AIMS = STEPS.aim + 1;

function placesOf(index: number, count: number, players: number): [number, number, number, number] {
  const ticks = count / players;
  const first = (index % players) * BYTES_PER_ORDER * ticks + Math.floor(index / players);
  return [first, first + ticks, first + 2 * ticks, first + 3 * ticks];
}

export function bytesOfOrders(orders: readonly number[], players: number): Uint8Array {
  const bytes = new Uint8Array(orders.length * BYTES_PER_ORDER);

  for (const [index, packed] of orders.entries()) {
    const { aim, move, pace, buttons } = splitFields(packed);
    // Moved up by 128, so that a small turn either way has a high byte of 0.
    const change = (aim - splitFields(orders[index - players] ?? 0).aim + 128 + AIMS) % AIMS;
    const values = [change & 255, change >> 8, move | ((buttons & 3) << 6), pace | ((buttons >> 2) << 4)];
    for (const [run, place] of placesOf(index, orders.length, players).entries()) bytes[place] = values[run] ?? 0;
  }
  return bytes;
}

/** Any bytes are some orders. */
export function ordersOfBytes(bytes: Uint8Array, players: number): number[] {
  const count = bytes.length / BYTES_PER_ORDER;
  const orders: number[] = [];

  for (let index = 0; index < count; index++) {
    const [low = 0, high = 0, move = 0, pace = 0] = placesOf(index, count, players).map((place) => bytes[place]);
    const aim = (splitFields(orders[index - players] ?? 0).aim + (low | (high << 8)) - 128 + AIMS) % AIMS;
    orders.push(joinFields({ aim, move: move & 63, pace: pace & 15, buttons: (move >> 6) | (((pace >> 4) & 1) << 2) }));
  }
  return orders;
}
