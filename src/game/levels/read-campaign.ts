import * as v from 'valibot';
import { PERKS } from '../../../machines/battle.ts';
import {
  type Campaign,
  findPlace,
  levelsOf,
  neighboursOf,
  type Place,
  placesOf,
  regionsOf,
  secretsOf,
} from '../../../machines/campaign-data.ts';
import type { Level, LevelSummary } from '../../../machines/level.ts';
import { isOpen } from '../../../machines/progress.ts';
import { IdSchema as SavedIdSchema } from '../save/format.ts';
import { starsAmong } from '../world/goals.ts';
import { MINI_GAMES } from './mini-games.ts';
import { decodeText } from './tiled/decode-text.ts';
import { quote, refuse } from './tiled/map-error.ts';
import { parseJson } from './tiled/parse-json.ts';

/** Records are looked up by id, in plain objects. */
const IdSchema = v.pipe(
  SavedIdSchema,
  v.check((id) => !(id in Object.prototype), 'That id is reserved'),
);
const name = v.pipe(v.string(), v.nonEmpty('A name cannot be empty'));
const amount = v.pipe(v.number(), v.integer(), v.minValue(1));
const anyPlace = {
  id: IdSchema,
  name,
  at: v.strictObject({ x: v.number(), y: v.number() }),
  opensAfter: v.optional(IdSchema),
};

const PlaceSchema = v.variant('kind', [
  v.strictObject({ ...anyPlace, kind: v.literal('region'), levels: v.tupleWithRest([IdSchema], IdSchema) }),
  v.strictObject({
    ...anyPlace,
    kind: v.literal('miniGame'),
    seconds: amount,
    pointsForPrize: amount,
    prize: v.picklist(PERKS),
  }),
  v.strictObject({
    id: IdSchema,
    name,
    at: anyPlace.at,
    kind: v.literal('secret'),
    foundIn: IdSchema,
    level: IdSchema,
  }),
  v.strictObject({ ...anyPlace, kind: v.literal('exit'), sailsTo: v.optional(IdSchema) }),
  v.strictObject({ ...anyPlace, kind: v.literal('crossroads') }),
]);

const CampaignSchema = v.strictObject({
  start: IdSchema,
  islands: v.array(
    v.strictObject({
      id: IdSchema,
      name,
      places: v.array(PlaceSchema),
      roads: v.array(v.strictTuple([IdSchema, IdSchema])),
    }),
  ),
});

function causeOf({ expected, input, message }: v.GenericIssue): string {
  if (expected === 'never') return 'the game knows no such field.';
  return input === undefined ? 'it is missing.' : `${message}.`;
}

function checkUnique(ids: readonly string[], what: string): void {
  const twice = ids.find((id, index) => ids.indexOf(id) < index);
  if (twice !== undefined) refuse(`the ${what} ${quote(twice)} is listed twice.`);
}

function checkReferences(campaign: Campaign): void {
  const places = placesOf(campaign);
  checkUnique(
    campaign.islands.map(({ id }) => id),
    'island',
  );
  checkUnique(
    places.map(({ id }) => id),
    'place',
  );

  if (!places.some((place) => place.id === campaign.start && isOpen({ won: [], prizes: [], secrets: [] }, place)))
    refuse(`the start, ${quote(campaign.start)}, is not a place that is open at first.`);

  for (const { id, opensAfter } of places) {
    if (opensAfter !== undefined && !levelsOf(campaign).some((level) => level.id === opensAfter))
      refuse(`${quote(id)} opens after ${quote(opensAfter)}, which is no level of any region.`);
  }
  for (const island of campaign.islands) {
    const stray = island.roads.flat().find((end) => !island.places.some(({ id }) => id === end));
    if (stray !== undefined) refuse(`a road leads to ${quote(stray)}, which is no place on ${island.name}.`);
  }
}

function checkFerries(campaign: Campaign): void {
  for (const island of campaign.islands) {
    const [exit, another] = island.places.filter((place) => place.kind === 'exit');
    if (another) refuse(`${quote(another.id)} is a second exit on ${island.name}, which has only one ferry.`);
    if (exit?.sailsTo === undefined) continue;

    const landing = placesOf(campaign).find(({ id }) => id === exit.sailsTo);
    if (landing === exit || landing?.kind !== 'exit' || landing.sailsTo !== exit.id)
      refuse(`${quote(exit.id)} sails to ${quote(exit.sailsTo)}, which is no exit of another island that sails back.`);
  }
}

function checkSecrets(campaign: Campaign, levels: ReadonlyMap<string, Level>): void {
  checkUnique(
    secretsOf(campaign).map(({ foundIn }) => foundIn),
    'secret exit of',
  );

  for (const island of campaign.islands) {
    for (const { id, foundIn, level: puzzle } of secretsOf(island)) {
      const foundWhere = `${quote(id)} is found in ${quote(foundIn)}`;
      if (!levelsOf(island).some((level) => level.id === foundIn))
        refuse(`${foundWhere}, which is no level of a region on ${island.name}.`);
      if (!levels.get(foundIn)?.layout.secretExit) refuse(`${foundWhere}, whose map has no secret exit.`);
      if (puzzle.goal === 'survive') refuse(`${quote(puzzle.id)} is a secret level, so it cannot be won by surviving.`);
    }
  }
}

/** No way leads on through a secret, which a player may never find. */
function waysOnFrom(campaign: Campaign, id: string): string[] {
  const place = findPlace(campaign, id);
  if (place.kind === 'secret') return [];
  return [...neighboursOf(campaign, id), ...(place.kind === 'exit' && place.sailsTo ? [place.sailsTo] : [])];
}

/** Every place must be reached by driving open roads, sailing and winning what is there, or the campaign has no victory. */
function checkReach(campaign: Campaign): void {
  const reached = new Set([campaign.start]);
  const isReached = ({ id }: Place): boolean => reached.has(id);

  for (let size = 0; size < reached.size; ) {
    size = reached.size;
    const won = regionsOf(campaign)
      .filter(isReached)
      .flatMap(({ levels }) => levels.map(({ id }) => id));
    const secrets = secretsOf(campaign).flatMap(({ id, foundIn }) => (won.includes(foundIn) ? id : []));
    for (const id of [...reached].flatMap((from) => waysOnFrom(campaign, from))) {
      if (isOpen({ won, prizes: [], secrets }, findPlace(campaign, id))) reached.add(id);
    }
  }

  const lost = placesOf(campaign).find((place) => !isReached(place));
  if (lost)
    refuse(`${quote(lost.id)} can never be reached: no road leads there, or the win that opens it lies beyond it.`);
}

/** Reads the campaign's file, and through `readLevel` each level that it lists. Throws a `MapError` with the cause. */
export function readCampaign(
  bytes: Uint8Array,
  readLevel: (id: string) => Level,
): { campaign: Campaign; levels: Record<string, Level> } {
  const parsed = v.safeParse(CampaignSchema, parseJson(decodeText(bytes)), { abortEarly: true });
  if (!parsed.success) refuse(causeOf(parsed.issues[0]), v.getDotPath(parsed.issues[0]) ?? undefined);

  const levels = new Map<string, Level>();

  function summaryOf(id: string, level: Level = readLevel(id)): LevelSummary {
    checkUnique([...levels.keys(), id], 'level');
    levels.set(id, level);
    return {
      id,
      goal: level.goal,
      seconds: level.seconds,
      par: level.par,
      look: level.look,
      stars: starsAmong(level.layout.pickups).length,
    };
  }

  function placeOf(place: v.InferOutput<typeof PlaceSchema>): Place {
    if (place.kind === 'region') {
      const [first, ...rest] = place.levels;
      return { ...place, levels: [summaryOf(first), ...rest.map((id) => summaryOf(id))] };
    }
    if (place.kind === 'secret') return { ...place, level: summaryOf(place.level) };
    if (place.kind !== 'miniGame') return place;

    const { seconds, ...miniGame } = place;
    const level =
      MINI_GAMES.get(place.id) ?? refuse(`${quote(place.id)} is not one of the mini games in mini-games.ts.`);
    return { ...miniGame, level: summaryOf(place.id, { ...level, name: place.name, seconds, par: seconds }) };
  }

  const { start, islands } = parsed.output;
  const campaign = { start, islands: islands.map((island) => ({ ...island, places: island.places.map(placeOf) })) };
  checkReferences(campaign);
  checkFerries(campaign);
  checkSecrets(campaign, levels);
  checkReach(campaign);
  return { campaign, levels: Object.fromEntries(levels) };
}
