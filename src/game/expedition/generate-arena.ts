import type { Road } from '../../../machines/expedition/roads.ts';
import type { Goal, Layout, Level } from '../../../machines/level.ts';
import { sketch } from '../levels/sketch.ts';
import { distance } from '../world/vector.ts';
import { type Dice, pick, placesOf, setMark } from './arenas/drawing.ts';
import { enemiesFor } from './arenas/enemies.ts';
import { lairsOf } from './arenas/lairs.ts';
import { DEVICE_MARKS } from './arenas/marks.ts';
import { placePrizes } from './arenas/prizes.ts';
import { FIELDS, type Scheme, TRAILS } from './arenas/schemes.ts';
import { type Site, siteFor } from './arenas/site.ts';
import { wired } from './arenas/wiring.ts';
import { hintFor, nameFor } from './arenas/words.ts';

/** Most tries succeed. The first few hold out for the look's own device. */
const TRIES = { fussy: 3, most: 64 };
const TIMES_AS_OFTEN_IF_OWN = 3;

function schemesFor({ boss, goal, look }: Road): readonly Scheme[] {
  if (boss) return lairsOf(boss);
  return (goal === 'reachExit' ? TRAILS : FIELDS).flatMap((scheme) => {
    if (!scheme.looks) return scheme;
    return scheme.looks.includes(look) ? Array.from({ length: TIMES_AS_OFTEN_IF_OWN }, () => scheme) : [];
  });
}

function layoutOn(dice: Dice, site: Site, road: Road): Layout {
  const { drawing, starts, route } = site;
  const [start, ...otherStarts] = starts;
  placePrizes(dice, site, road);
  const enemies = enemiesFor(dice, site, road);

  for (const at of placesOf(drawing, 'soZ')) {
    const isEmptyIsland = !Number.isFinite(route.stepsFrom(at)) && enemies.every((one) => distance(one.at, at) > 0);
    setMark(drawing, at, isEmptyIsland ? '~' : '.');
  }
  // Where enemies come to the players, bridges begin lowered, to be pulled from under them.
  if (road.goal !== 'escortTruck' && road.goal !== 'collectAll' && placesOf(drawing, '=').length === 0)
    for (const at of placesOf(drawing, 'D')) setMark(drawing, at, '-');
  setMark(drawing, start, 'P');
  const { devices, ...layout } = sketch(drawing.map((row) => row.join('')).join('\n'));
  return { ...layout, otherStarts, enemies, ...(devices && { devices: wired(devices, road.boss !== undefined) }) };
}

/** The same road gives the same arena in every browser. */
export function generateArena(road: Road): Level<Goal> {
  const { look, goal, seconds } = road;
  const [dice, schemes, ownMarks] = [{ seed: road.seed }, schemesFor(road), DEVICE_MARKS[look]];

  for (let tries = 0; tries < TRIES.most; tries++) {
    const scheme = pick(dice, schemes);
    const site = siteFor(dice, road, scheme);
    if (!site || (tries < TRIES.fussy && ownMarks && placesOf(site.drawing, ownMarks).length === 0)) continue;

    const layout = layoutOn(dice, site, road);
    const [name, hint] = [nameFor(dice, road, scheme), hintFor(dice, road, layout)];
    return { name, hint, look, goal, seconds, par: Math.floor(seconds / 2), layout };
  }
  throw new Error(`No arena could be made from the seed ${road.seed}.`);
}
