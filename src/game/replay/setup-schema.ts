import * as v from 'valibot';
import { type BattleSetup, PERKS } from '../../../machines/battle.ts';
import { GOALS, LOOKS } from '../../../machines/level.ts';
import { SEAT_IDS } from '../../../machines/seats.ts';
import { LIMITS } from '../levels/tiled/limits.ts';
import { TILES } from '../levels/tileset.ts';
import { blocksTanks } from '../world/terrain.ts';

const MEANINGS = [...TILES.values()];
const TERRAINS = MEANINGS.flatMap((meaning) => (meaning.role === 'terrain' ? meaning.name : []));
const ENEMIES = MEANINGS.flatMap((meaning) => (meaning.role === 'enemy' ? meaning.name : []));
const PICKUPS = MEANINGS.flatMap((meaning) => (meaning.role === 'pickup' ? meaning.name : []));

const between = (least: number, most: number) => v.pipe(v.number(), v.minValue(least), v.maxValue(most));
const upTo = <TItem extends v.GenericSchema>(most: number, item: TItem) => v.pipe(v.array(item), v.maxLength(most));

const side = v.pipe(between(1, LIMITS.side), v.integer());
const seconds = between(0, LIMITS.seconds);
/** A letter may take two code units. */
const words = v.pipe(v.string(), v.maxLength(2 * LIMITS.letters));
const place = v.object({ x: between(0, LIMITS.side), y: between(0, LIMITS.side) });

const LayoutSchema = v.pipe(
  v.object({
    width: side,
    height: side,
    tiles: upTo(LIMITS.side ** 2, v.picklist(TERRAINS)),
    start: place,
    otherStarts: v.optional(upTo(SEAT_IDS.length - 1, place)),
    enemies: upTo(
      LIMITS.enemies,
      v.object({
        kind: v.picklist(ENEMIES),
        at: place,
        arriveSeconds: v.optional(seconds),
        returnSeconds: v.optional(seconds),
      }),
    ),
    pickups: upTo(LIMITS.objects, v.object({ kind: v.picklist(PICKUPS), at: place })),
    mines: upTo(LIMITS.objects, place),
    exits: upTo(LIMITS.objects, place),
  }),
  v.check((layout) => {
    const { width, height, tiles, start, otherStarts = [], enemies } = layout;
    return (
      tiles.length === width * height &&
      ![start, ...otherStarts, ...enemies.map(({ at }) => at)].some((at) => blocksTanks(layout, at))
    );
  }),
);

/** All that a battle can be played from without harm. */
export const SetupSchema: v.GenericSchema<unknown, BattleSetup> = v.object({
  level: v.object({
    name: words,
    hint: words,
    look: v.picklist(LOOKS),
    goal: v.picklist([...GOALS, 'shootTargets', 'blastCrates', 'gatherStars', 'lastTank']),
    seconds,
    par: seconds,
    layout: LayoutSchema,
  }),
  players: v.pipe(
    v.array(v.picklist(SEAT_IDS)),
    v.minLength(1),
    v.check((ids) => new Set(ids).size === ids.length),
  ),
  hasFriendlyFire: v.boolean(),
  perks: upTo(PERKS.length, v.picklist(PERKS)),
  seed: v.pipe(v.number(), v.safeInteger()),
});
