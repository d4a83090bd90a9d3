import * as v from 'valibot';
import { BRAIN_LIMITS } from '../../../machines/brains/check-brain.ts';
import type { OwnBrain } from '../../../machines/brains/own-brain.ts';
import { PERCEPTS, STANCE_CHOICES } from '../../../machines/brains/percepts-and-stances.ts';
import { TILES } from './tileset.ts';

export const BODIES = [...TILES.values()].flatMap((meaning) => (meaning.role === 'enemy' ? meaning.name : []));

/** A letter may take two code units. */
const name = v.pipe(v.string(), v.maxLength(2 * BRAIN_LIMITS.letters));
const ms = v.pipe(v.number(), v.integer(), v.minValue(BRAIN_LIMITS.leastMs), v.maxValue(BRAIN_LIMITS.mostMs));
const to = v.pipe(v.number(), v.integer(), v.minValue(0));

const StanceSchema = v.object({
  move: v.optional(v.picklist(STANCE_CHOICES.move)),
  pace: v.optional(v.pipe(v.number(), v.minValue(BRAIN_LIMITS.leastPace), v.maxValue(BRAIN_LIMITS.mostPace))),
  aim: v.optional(v.picklist(STANCE_CHOICES.aim)),
  signal: v.optional(v.picklist(STANCE_CHOICES.signal)),
  deed: v.optional(v.picklist(STANCE_CHOICES.deed)),
  repeatMs: v.optional(ms),
  armour: v.optional(v.picklist(STANCE_CHOICES.armour)),
  shields: v.optional(v.boolean()),
  cover: v.optional(v.picklist(STANCE_CHOICES.cover)),
  rams: v.optional(v.boolean()),
});

const StateSchema = v.object({
  name,
  stance: StanceSchema,
  on: v.pipe(v.array(v.object({ percept: v.picklist(PERCEPTS), to })), v.maxLength(BRAIN_LIMITS.percepts)),
  after: v.optional(v.object({ ms, to })),
});

/** The shape and the limits. Whether it is fair is for `faultsOfBrain` to say. */
export const OwnBrainSchema: v.GenericSchema<unknown, OwnBrain> = v.object({
  name,
  body: v.picklist(BODIES),
  states: v.pipe(
    v.array(StateSchema),
    v.minLength(1),
    v.maxLength(BRAIN_LIMITS.states),
    v.check(
      (states) =>
        states.every(({ on, after }) => [...on, ...(after ? [after] : [])].every(({ to }) => to < states.length)),
      'A way out leads to a state that is not there',
    ),
  ),
});
