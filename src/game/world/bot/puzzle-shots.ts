import { shortestShot } from '../bank-shot.ts';
import { type Corner, shotPath } from '../ray.ts';
import { HITS_MINE_WITHIN, hitsWithin } from '../shells.ts';
import { TERRAIN, terrainAt, tileIndex } from '../terrain.ts';
import { add, directionTo, distance, turn, type Vector } from '../vector.ts';
import type { Enemy, World } from '../world.ts';

/** Aims are tried all round, two degrees apart. */
const AIM_COUNT = 180;
const AIMS: Vector[] = [];
for (let aim: Vector = { x: 1, y: 0 }; AIMS.length < AIM_COUNT; aim = turn(aim, 0.034921)) AIMS.push(aim);

/** In tiles: a sniper aims at where the bot stands, which is never just on its spot. */
const BAIT_MARGIN = 0.2;

/** A shot from a spot. What it strikes is named by its tile. */
export interface Shot {
  readonly spot: Vector;
  readonly aim: Vector;
  readonly target: number;
  /** How many neighbouring aims strike the same thing. */
  readonly leeway: number;
}

interface Disc {
  readonly at: Vector;
  readonly radius: number;
}

function discsOf(enemies: readonly Enemy[], margin = 0): Disc[] {
  return enemies.map(({ at, kind }) => ({ at, radius: hitsWithin(kind) - margin }));
}

function firstOn(path: readonly Corner[], discs: readonly Disc[]): Disc | undefined {
  for (const [index, to] of path.entries()) {
    const from = path[index - 1];
    if (!from || to.by === 'portal') continue;

    const { x, y } = directionTo(from, to);
    let [first, reach]: [Disc | undefined, number] = [undefined, distance(from, to)];
    for (const disc of discs) {
      const along = (disc.at.x - from.x) * x + (disc.at.y - from.y) * y;
      const aside = (disc.at.y - from.y) * x - (disc.at.x - from.x) * y;
      if (along > 0 && along < reach && Math.abs(aside) < disc.radius) [first, reach] = [disc, along];
    }
    if (first) return first;
  }
  return undefined;
}

function targetOf({ grid }: World, path: readonly Corner[], discs: readonly Disc[]): number | undefined {
  const disc = firstOn(path, discs);
  if (disc) return tileIndex(grid, disc.at);

  const [before, end] = path.slice(-2);
  const beyond = before && end && add(end, directionTo(before, end), 0.01);
  const effect = beyond && TERRAIN[terrainAt(grid, beyond)].shell;
  return beyond && (effect === 'breaksIt' || effect === 'worksIt') ? tileIndex(grid, beyond) : undefined;
}

/** At enemies, mines, crates, switches and barrels, by any way that a shell can go but back through the spot. Each is aimed at the middle of its leeway. */
export function shotsFrom(world: World, spot: Vector): Shot[] {
  const discs = [
    { at: spot, radius: 2 * hitsWithin('player') },
    ...discsOf(world.enemies),
    ...world.mines.map(({ at }) => ({ at, radius: HITS_MINE_WITHIN })),
  ];
  const targets = AIMS.map((direction) => {
    const target = targetOf(world, shotPath(world.grid, { from: spot, direction }), discs);
    return target === tileIndex(world.grid, spot) ? undefined : target;
  });

  return targets.flatMap((target, first) => {
    if (target === undefined || target === targets.at(first - 1)) return [];
    let leeway = 1;
    while (targets[(first + leeway) % AIM_COUNT] === target) leeway++;
    const aim = AIMS[(first + Math.floor(leeway / 2)) % AIM_COUNT];
    return aim ? { spot, aim, target, leeway } : [];
  });
}

/** The shot that a sniper would take at a tank on a spot, if that would strike one of its own side. */
export function baitedShot({ grid, enemies }: World, sniper: Enemy, spot: Vector): Shot | undefined {
  const aim = shortestShot(grid, sniper.at, spot);
  const friends = discsOf(
    enemies.filter((other) => other !== sniper),
    BAIT_MARGIN,
  );
  const bait = { at: spot, radius: hitsWithin('player') };
  const first = aim && firstOn(shotPath(grid, { from: sniper.at, direction: aim }), [bait, ...friends]);
  return aim && first && first !== bait ? { spot, aim, target: tileIndex(grid, first.at), leeway: 1 } : undefined;
}
