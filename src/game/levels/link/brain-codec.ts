import * as v from 'valibot';
import type { OwnBrain, OwnState } from '../../../../machines/brains/own-brain.ts';
import type { Stance } from '../../../../machines/brains/percepts-and-stances.ts';
import { OwnBrainSchema } from '../brain-schema.ts';
import { anyNumber, type Codec, checked, choice, flag, list, optional, record, text, whole } from './codecs.ts';
import { AIM_IDS, ARMOUR_IDS, COVER_IDS, DEED_IDS, MOVE_IDS, PERCEPT_IDS, SIGNAL_IDS, tileIdsOf } from './ids.ts';

// The order of each record's fields is the format. A new field is optional, and goes last.

/** Bounds what is read before the schema, which has the true limits, is asked. */
const MOST = 255;
const target = whole('a state', 0, MOST);

const stance = record<Stance>('a stance', {
  move: optional(choice('move', MOVE_IDS)),
  pace: optional(anyNumber),
  aim: optional(choice('aim', AIM_IDS)),
  signal: optional(choice('signal', SIGNAL_IDS)),
  deed: optional(choice('deed', DEED_IDS)),
  repeatMs: optional(anyNumber),
  armour: optional(choice('armour', ARMOUR_IDS)),
  shields: optional(flag),
  cover: optional(choice('cover', COVER_IDS)),
  rams: optional(flag),
});

const state = record<OwnState>('a state', {
  name: text(MOST),
  stance,
  on: list(
    'transitions',
    MOST,
    record<OwnState['on'][number]>('a transition', { percept: choice('percept', PERCEPT_IDS), to: target }),
  ),
  after: optional(record<NonNullable<OwnState['after']>>('a delay', { ms: anyNumber, to: target })),
});

export const BRAIN: Codec<OwnBrain> = checked(
  record<OwnBrain>('a brain', {
    name: text(MOST),
    body: choice('enemy', tileIdsOf('enemy')),
    states: list('states', MOST, state),
  }),
  'a brain',
  (brain) => v.is(OwnBrainSchema, brain),
);
