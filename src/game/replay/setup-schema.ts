import * as v from 'valibot';
import { type BattleSetup, PERKS } from '../../../machines/battle.ts';
import { BRAIN_LIMITS, faultsByState } from '../../../machines/brains/check-brain.ts';
import { MOST_VETERANCY } from '../../../machines/expedition/roads.ts';
import { TANK_UPGRADES } from '../../../machines/expedition/upgrades.ts';
import { GOALS, type Level, LOOKS, MINI_GAME_GOALS } from '../../../machines/level.ts';
import { SEAT_IDS } from '../../../machines/seats.ts';
import { OwnBrainSchema } from '../levels/brain-schema.ts';
import { LIMITS } from '../levels/tiled/limits.ts';
import { TILES } from '../levels/tileset.ts';
import { blocksTanks, tileIndex } from '../world/terrain.ts';

const MEANINGS = [...TILES.values()];
const TERRAINS = MEANINGS.flatMap((meaning) => (meaning.role === 'terrain' ? meaning.name : []));
const ENEMIES = MEANINGS.flatMap((meaning) => (meaning.role === 'enemy' ? meaning.name : []));
const PICKUPS = MEANINGS.flatMap((meaning) => (meaning.role === 'pickup' ? meaning.name : []));
const DEVICES = MEANINGS.flatMap((meaning) => (meaning.role === 'device' ? meaning.name : []));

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
        brain: v.optional(v.pipe(between(0, BRAIN_LIMITS.brains), v.integer())),
      }),
    ),
    pickups: upTo(LIMITS.objects, v.object({ kind: v.picklist(PICKUPS), at: place })),
    mines: upTo(LIMITS.objects, place),
    exits: upTo(LIMITS.objects, place),
    secretExit: v.optional(place),
    devices: v.optional(
      upTo(
        LIMITS.objects,
        v.object({
          name: v.picklist(DEVICES),
          at: place,
          links: v.optional(upTo(LIMITS.objects, v.pipe(between(0, LIMITS.objects), v.integer()))),
          returnSeconds: v.optional(seconds),
        }),
      ),
    ),
    ally: v.optional(v.object({ kind: v.picklist(['base', 'truck']), at: place })),
  }),
  v.check((layout) => {
    const { width, height, tiles, start, otherStarts = [], enemies, devices = [], ally } = layout;
    const wires = devices.reduce((sum, { links = [] }) => sum + links.length, 0);
    const isPaired = (links: readonly number[] | undefined, index: number): boolean =>
      links?.length === 1 &&
      links[0] !== index &&
      devices[links[0] ?? index]?.name === 'portal' &&
      devices[links[0] ?? index]?.links?.[0] === index;
    const bridged = new Set(devices.flatMap(({ name, at }) => (name === 'openBridge' ? tileIndex(layout, at) : [])));
    return (
      tiles.length === width * height &&
      wires <= 2 * LIMITS.wires &&
      devices.every(
        ({ name, at, links }, index) => tileIndex(layout, at) >= 0 && (name !== 'portal' || isPaired(links, index)),
      ) &&
      ![start, ...otherStarts, ...[...enemies, ...(ally ? [ally] : [])].map(({ at }) => at)].some(
        (at) => blocksTanks(layout, at) && !bridged.has(tileIndex(layout, at)),
      )
    );
  }),
);

/** An unfair brain plays well enough, but one that is too fast would flood the world with shells. */
function hasSoundBrains({ brains = [], layout }: Level): boolean {
  return layout.enemies.every((spawn) => {
    if (spawn.brain === undefined) return true;
    const brain = brains[spawn.brain];
    return brain?.body === spawn.kind && faultsByState(brain).every(({ kind }) => kind !== 'tooFast');
  });
}

/** All that a battle can be played from without harm. */
export const SetupSchema: v.GenericSchema<unknown, BattleSetup> = v.object({
  level: v.pipe(
    v.object({
      name: words,
      hint: words,
      look: v.picklist(LOOKS),
      goal: v.picklist([...GOALS, ...MINI_GAME_GOALS, 'lastTank']),
      seconds,
      par: seconds,
      shells: v.optional(v.pipe(between(1, LIMITS.shells), v.integer())),
      brains: v.optional(upTo(BRAIN_LIMITS.brains, OwnBrainSchema)),
      layout: LayoutSchema,
    }),
    v.check((level) => hasSoundBrains(level)),
  ),
  players: v.pipe(
    v.array(v.picklist(SEAT_IDS)),
    v.minLength(1),
    v.check((ids) => new Set(ids).size === ids.length),
  ),
  hasFriendlyFire: v.boolean(),
  perks: upTo(PERKS.length, v.picklist(PERKS)),
  upgrades: v.optional(upTo(TANK_UPGRADES.length, v.picklist(TANK_UPGRADES))),
  veterancy: v.optional(between(0, MOST_VETERANCY)),
  seed: v.pipe(v.number(), v.safeInteger()),
});
