import type { BattleSetup } from '../../../machines/battle.ts';
import type { Orders } from '../world/world.ts';
import { packOrders, withSwingRounded } from './pack-orders.ts';

/** The number of today's rules of the world. `docs/replays.md` says what a change of them takes. */
export const RULES = 1;
export const CHECKSUM_EVERY_TICKS = 120;

/** An enemy's brain or a device, put in another state from the inspector after a tick. */
export interface Edit {
  readonly tick: number;
  readonly enemyId: number;
  readonly state: string;
}

/** A battle, as its setup and its orders. It is plain data, whose lists only ever grow. */
export interface Replay {
  readonly rules: number;
  readonly setup: BattleSetup;
  /** Packed, tick by tick, and within a tick player by player. */
  readonly orders: number[];
  /** Of the world, after every so many ticks. */
  readonly checksums: number[];
  readonly edits: Edit[];
  /** Of the world at the end. Only one that was read from a file has it. */
  readonly lastChecksum?: number;
}

/** Why a replay cannot be used. The message ends the sentence "…, because ". */
export class ReplayError extends Error {
  override name = 'ReplayError';
}

export function newReplay(setup: BattleSetup): Replay {
  return { rules: RULES, setup, orders: [], checksums: [], edits: [] };
}

/** One tick's, with an entry for each player. */
export function addOrders({ orders }: Replay, given: readonly Orders[]): void {
  for (const one of given) orders.push(withSwingRounded(packOrders(one), orders[orders.length - given.length] ?? 0));
}

/** In ticks. */
export function lengthOf({ orders, setup }: Replay): number {
  return orders.length / setup.players.length;
}

/** A new one, which ends at that tick. */
export function cutAt({ rules, setup, orders, checksums, edits }: Replay, tick: number): Replay {
  return {
    rules,
    setup,
    orders: orders.slice(0, tick * setup.players.length),
    checksums: checksums.slice(0, Math.floor(tick / CHECKSUM_EVERY_TICKS)),
    edits: edits.filter((edit) => edit.tick < tick),
  };
}
