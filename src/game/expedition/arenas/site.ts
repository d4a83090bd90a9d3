import type { Road } from '../../../../machines/expedition/roads.ts';
import type { Goal, Vector } from '../../../../machines/level.ts';
import { isLineClear } from '../../world/ray.ts';
import { type Route, routeTo } from '../../world/route.ts';
import { add, distance, SIDES, SIDES_THEN_CORNERS } from '../../world/vector.ts';
import { compose } from './compose.ts';
import {
  type Dice,
  type Drawing,
  HEIGHT,
  MIDDLE,
  markAt,
  opposite,
  pick,
  placesOf,
  setMark,
  WIDTH,
} from './drawing.ts';
import { DEVICE_MARKS, gridOf, OPEN_GROUND } from './marks.ts';
import type { Scheme } from './schemes.ts';
import { breach, cover } from './weather.ts';

/** In tiles from every start. An enemy sees for twelve. */
const ROOM = { toMine: 4, toEnemy: 7, inSight: 12.5 };
const LEAST_STEPS_TO_EXIT: Readonly<Partial<Record<Goal, number>>> = { reachExit: 40, escortTruck: 22 };
/** Where enemies may come in, before each is moved to open ground. */
const GATEWAYS: readonly Vector[] = [1.5, 6.5, 12.5, 18.5, 23.5].flatMap((x) =>
  (x === 1.5 || x === 23.5 ? [1.5, 6.5, 11.5] : [0.5, 12.5]).map((y) => ({ x, y })),
);

/** An arena before it has prizes and enemies. */
export interface Site {
  readonly drawing: Drawing;
  /** For four players. */
  readonly starts: readonly [Vector, ...Vector[]];
  /** The open ground that enemies may come in on. */
  readonly ground: readonly Vector[];
  /** The part of it where they may stand as the battle begins. */
  readonly hidden: ReadonlySet<Vector>;
  readonly gateways: readonly Vector[];
  /** To the start, with crates broken, and gates and bridges open. Barrels come back, so it goes round them. */
  readonly route: Route;
  /** Whether an enemy may stand there as the battle begins. */
  isSafe(at: Vector): boolean;
}

export function nearestFirst(places: readonly Vector[], to: Vector): Vector[] {
  return places
    .map((at) => ({ at, far: distance(at, to) }))
    .sort((a, b) => a.far - b.far)
    .map(({ at }) => at);
}

function reaches(route: Route, at: Vector): boolean {
  return Number.isFinite(route.stepsFrom(at));
}

/** Straight along a row or a column, over water and by way of mirrors. */
function canBeShot(drawing: Drawing, route: Route, post: Vector): boolean {
  return SIDES.some((side) => {
    let [at, way] = [post, side];
    for (let flown = 0; flown < 8; flown++) {
      at = add(at, way);
      const mark = markAt(drawing, at);
      if (reaches(route, at)) return true;
      if (mark === '/') way = { x: -way.y, y: -way.x };
      else if (mark === '&') way = { x: way.y, y: way.x };
      else if (mark !== '~') return false;
    }
    return false;
  });
}

/** Every place can be got to, and got out of whatever shuts: it has a way to the start, or a plate. */
function isSound(drawing: Drawing, start: Vector, route: Route): boolean {
  const shut = gridOf(drawing, 'x');
  const waysOut = [start, ...placesOf(drawing, '=')].map((at) => routeTo(shut, at));
  const isByBoss = (at: Vector): boolean => SIDES.some((side) => markAt(drawing, add(at, side)) === 'Z');
  const isFree = (at: Vector): boolean => reaches(route, at) && waysOut.some((way) => reaches(way, at));
  const hasRoom = (at: Vector): boolean => SIDES.every((side) => '.,_%*'.includes(markAt(drawing, add(at, side))));

  return (
    placesOf(drawing, `${OPEN_GROUND}*$=<>^v`).every((at) => isFree(at) || isByBoss(at)) &&
    placesOf(drawing, 'so').every((at) => reaches(route, at) || canBeShot(drawing, route, at)) &&
    placesOf(drawing, '@').every(hasRoom)
  );
}

/** Takes one of the places to start from, and puts the goal's things round it. */
function settle(dice: Dice, drawing: Drawing, { goal }: Road): Vector {
  const places = placesOf(drawing, 'P');
  const middle = places.find((at) => distance(at, MIDDLE) < 1);
  const others = places.filter((at) => at !== middle);
  const home = middle && (goal === 'survive' || goal === 'defendBase') ? middle : pick(dice, others);
  for (const at of places) setMark(drawing, at, at === middle && at !== home ? '*' : '.');

  if (goal === 'reachExit' || goal === 'escortTruck') setMark(drawing, opposite(home), 'E');
  if (goal === 'beatBoss' && placesOf(drawing, 'Z').length === 0)
    setMark(drawing, add(opposite(home), { x: home.x < MIDDLE.x ? -1 : 1, y: 0 }), 'Z');
  if (goal === 'defendBase')
    for (const at of SIDES_THEN_CORNERS.map((side) => add(home, side)))
      if ('#~xO'.includes(markAt(drawing, at))) setMark(drawing, at, '.');
  if (goal === 'defendBase' || goal === 'escortTruck') setMark(drawing, home, goal === 'defendBase' ? 'B' : 'T');
  return home;
}

/** Puts a star behind a crate in two far corners, so that driving alone does not gather them all. */
function stash(drawing: Drawing, home: Vector): void {
  const corners = [0.5, WIDTH - 0.5].flatMap((x) => [0.5, HEIGHT - 0.5].map((y) => ({ x, y })));
  for (const corner of nearestFirst(corners, home).slice(2)) {
    const [x, y] = [Math.sign(MIDDLE.x - corner.x), Math.sign(MIDDLE.y - corner.y)];
    const round = [
      { x, y: 0 },
      { x: 0, y },
      { x, y },
    ].map((way) => add(corner, way));
    if (![corner, ...round].every((at) => '.,_%*'.includes(markAt(drawing, at)))) continue;
    for (const at of round) setMark(drawing, at, at.y === corner.y ? 'x' : '#');
    setMark(drawing, corner, '$');
  }
}

function startsRound(drawing: Drawing, home: Vector): Vector[] {
  const route = routeTo(gridOf(drawing), home);
  const clearance = { B: 1.9, T: 1.4 }[markAt(drawing, home)] ?? 0;
  const near = placesOf(drawing, '.').filter((at) => route.stepsFrom(at) <= 4 && distance(at, home) >= clearance);
  const starts: Vector[] = [];
  for (const at of nearestFirst(near, home))
    if (starts.length < 4 && starts.every((other) => distance(at, other) > 1.4)) starts.push(at);
  return starts;
}

/** Marks that would spoil a goal: a truck is too slow for a belt, a portal cuts a trail short, and a boss needs room and no rivals. */
function unfitFor({ goal, look }: Road): string {
  if (goal === 'beatBoss') return `so$~${DEVICE_MARKS[look] ?? ''}`;
  if (goal === 'escortTruck') return '<>^v';
  return goal === 'reachExit' ? '@' : '';
}

/** There is none if the pieces that fell together do not make a fair arena. */
export function siteFor(dice: Dice, road: Road, scheme: Scheme): Site | undefined {
  const { goal, look } = road;
  const drawing = compose(dice, scheme, { look, without: unfitFor(road) });
  if (placesOf(drawing, '@').length % 2 === 1 || placesOf(drawing, '@').length > 4) return undefined;
  if (goal === 'escortTruck') for (const at of placesOf(drawing, '<>^v')) setMark(drawing, at, '.');

  const home = settle(dice, drawing, road);
  if (goal !== 'reachExit' && goal !== 'beatBoss') breach(dice, drawing);
  if (goal === 'collectAll' && placesOf(drawing, '$').length < 2) stash(drawing, home);
  if (goal === 'collectAll' && placesOf(drawing, '$').length < 2) return undefined;
  cover(dice, drawing, look, home);
  const [start, ...others] = startsRound(drawing, home);
  if (!start || others.length < 3) return undefined;

  const starts = [start, ...others] as const;
  const roomAt = (at: Vector): number => Math.min(...starts.map((one) => distance(one, at)));
  for (const at of placesOf(drawing, '!O'))
    if (roomAt(at) < (markAt(drawing, at) === '!' ? ROOM.toMine : 2.5)) setMark(drawing, at, '.');

  const route = routeTo(gridOf(drawing, 'xGD'), start);
  const steps = (goal === 'escortTruck' ? routeTo(gridOf(drawing, 'GD'), home) : route).stepsFrom(opposite(home));
  const least = LEAST_STEPS_TO_EXIT[goal];
  if (!isSound(drawing, start, route) || (least && (steps < least || !Number.isFinite(steps)))) return undefined;

  // Enemies break no crates on purpose. Along a trail they wait behind them.
  const grid = gridOf(drawing);
  const byEnemies = goal === 'reachExit' ? route : routeTo(grid, start);
  const ground = placesOf(drawing, OPEN_GROUND).filter((at) => reaches(byEnemies, at) && roomAt(at) >= ROOM.toEnemy);
  const isSafe = (at: Vector): boolean =>
    roomAt(at) >= ROOM.toEnemy &&
    starts.every((one) => distance(one, at) > ROOM.inSight || !isLineClear(grid, at, one));
  const gateways = GATEWAYS.flatMap(
    (gateway) =>
      nearestFirst(
        ground.filter((at) => distance(at, gateway) < 2.3),
        gateway,
      )[0] ?? [],
  );
  const hidden = new Set(ground.filter(isSafe));
  if (gateways.length < 4 || hidden.size < 12) return undefined;
  return { drawing, starts, ground, hidden, gateways, route, isSafe };
}
