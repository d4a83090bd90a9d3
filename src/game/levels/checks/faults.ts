import { faultsOfBrain } from '../../../../machines/brains/check-brain.ts';
import type { Goal, Level } from '../../../../machines/level.ts';
import { tidy } from '../tiled/map-error.ts';
import { unmetBrainNeeds } from './brain-needs.ts';
import type { Fault } from './fault.ts';
import { footingFaults } from './footing.ts';
import { goalFaults } from './goal.ts';
import { unmeantIn } from './warnings.ts';
import { wiringFaults } from './wiring.ts';

export type { Fault };

/** A longer list would help nobody, and the checks stop when they have found so many. */
export const MOST_FAULTS = 50;

/** One for each thing: a star in a wall is not also said to be cut off. */
function listOf(...sources: Iterable<Fault>[]): Fault[] {
  const faults = new Map<string, Fault>();
  for (const source of sources) {
    for (const fault of source) {
      const key = fault.at && fault.name ? `${fault.at.x} ${fault.at.y} ${fault.name}` : fault.message;
      if (!faults.has(key)) faults.set(key, fault);
      if (faults.size === MOST_FAULTS) return [...faults.values()];
    }
  }
  return [...faults.values()];
}

/** Each points at the first enemy that has the brain. One that no enemy has can do no harm. */
function* brainFaults({ brains = [], layout }: Level): Generator<Fault> {
  for (const [index, brain] of brains.entries()) {
    const at = layout.enemies.find((enemy) => enemy.brain === index)?.at;
    if (at) yield* faultsOfBrain(brain).map((message) => ({ message: tidy(message), at }));
  }
}

/** Why a level cannot be played. The editor, links and map files all go by this. */
export function faultsOf(level: Level<Goal>): Fault[] {
  return listOf(footingFaults(level.layout), wiringFaults(level.layout), goalFaults(level), brainFaults(level));
}

/** What can be played, but is surely not meant. */
export function warningsOf(level: Level<Goal>): Fault[] {
  return listOf(unmeantIn(level), unmetBrainNeeds(level));
}
