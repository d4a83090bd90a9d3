import * as v from 'valibot';
import { isDay } from '../../../machines/expedition/days.ts';
import type { Logbook } from '../../../machines/expedition/logbook.ts';
import { TOP_RANK } from '../../../machines/expedition/roads.ts';
import type { Run } from '../../../machines/expedition/run.ts';
import { UPGRADES, type UpgradeId } from '../../../machines/expedition/upgrades.ts';
import { SEAT_IDS } from '../../../machines/seats.ts';
import { damagedPartOf } from '../save/damaged-part.ts';

// `docs/expedition.md` describes the format.

const VERSION = 1;

/** All that is stored of expeditions. */
export interface Expeditions {
  readonly run: Run | undefined;
  readonly logbook: Logbook;
}

/** Why a text cannot be read. The message ends the sentence "…, because ". */
export class ExpeditionsError extends Error {
  override name = 'ExpeditionsError';
  readonly isNewer: boolean;

  constructor(message: string, { isNewer = false } = {}) {
    super(message);
    this.isNewer = isNewer;
  }
}

const whole = (least: number, most = Number.MAX_SAFE_INTEGER) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const seconds = v.pipe(v.number(), v.finite(), v.minValue(0));
const day = v.pipe(v.string(), v.check(isDay));
const players = whole(1, SEAT_IDS.length);
/** Valibot would take a list for a record. */
const notAList = v.custom((value) => !Array.isArray(value));
const legs = v.pipe(
  v.array(v.object({ road: v.picklist([0, 1]), tries: whole(0), isWon: v.boolean() })),
  v.check((all) => all.length > 0 && all.slice(0, -1).every(({ isWon }) => isWon)),
);
const best = v.object({ wins: whole(0), points: whole(0), seconds: v.optional(seconds) });
const upgrade = v.custom<UpgradeId>(
  (id) => typeof id === 'string' && id !== 'spareTank' && Object.hasOwn(UPGRADES, id),
);

const Schema = v.object({
  version: v.literal(VERSION),
  run: v.optional(
    v.object({
      seed: whole(0, 2 ** 32 - 1),
      rank: whole(1, TOP_RANK),
      day: v.optional(day),
      counts: v.boolean(),
      legs,
      lives: whole(0),
      upgrades: v.pipe(
        v.array(upgrade),
        v.check((ids) => new Set(ids).size === ids.length),
      ),
      picks: whole(0, 2),
      seconds,
      points: whole(0),
      players,
      isEndless: v.boolean(),
      toBeat: v.optional(best),
    }),
  ),
  logbook: v.object({
    runs: whole(0),
    bests: v.pipe(v.unknown(), notAList, v.record(v.pipe(v.string(), v.regex(/^[1-9]$/)), best)),
    days: v.pipe(v.unknown(), notAList, v.record(day, v.object({ legs, seconds, players }))),
  }),
});

/** Throws an `ExpeditionsError` for anything that is not whole and sound. */
export function parseExpeditions(text: string): Expeditions {
  let document: unknown;
  try {
    document = JSON.parse(text);
  } catch {
    throw new ExpeditionsError('they are cut off or damaged');
  }
  if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) }), document))
    throw new ExpeditionsError(`they are from a newer version of the game (format ${document.version})`, {
      isNewer: true,
    });

  const parsed = v.safeParse(Schema, document, { abortEarly: true });
  if (parsed.success) return { run: parsed.output.run, logbook: parsed.output.logbook };
  throw new ExpeditionsError(`they are damaged: "${damagedPartOf(parsed.issues[0], 'all')}" is not valid`);
}

export function printExpeditions({ run, logbook }: Expeditions): string {
  return JSON.stringify({ version: VERSION, run, logbook });
}
