import type { Abilities } from '../../../../machines/expedition/abilities.ts';
import { COLOURS, hex } from '../../colours.ts';

export const TINTS = {
  barrel: 0xd6e9ff,
  steel: hex(COLOURS.mist),
  dull: hex(COLOURS.steel),
  gold: hex(COLOURS.gold),
  amber: hex(COLOURS.amber),
  green: hex(COLOURS.green),
  violet: hex(COLOURS.violet),
  blue: hex(COLOURS.blue),
  ice: 0x8ff3ff,
  white: 0xffffff,
};

/** A colour for each thing that a tank's shells do. It is a lamp on the hull, and a streak behind each shell. None is red, which is the enemy's. */
export function shellTintsOf(abilities: Abilities): number[] {
  const tints: [number, number][] = [
    [abilities.frostReach, TINTS.ice],
    [abilities.arcs, TINTS.gold],
    [abilities.burst, TINTS.amber],
    [abilities.homing, TINTS.violet],
    [abilities.pierces, TINTS.white],
    [abilities.bounces, TINTS.green],
    [abilities.splits, TINTS.blue],
    [abilities.shards, TINTS.steel],
  ];
  return tints.flatMap(([amount, tint]) => (amount > 0 ? tint : []));
}
