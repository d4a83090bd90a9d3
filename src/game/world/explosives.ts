import type { Grid } from '../../../machines/level.ts';
import { breakCrates, hit } from './damage.ts';
import { stanceOf } from './enemies/brain.ts';
import { isUnderground } from './hiding.ts';
import { tanksNear } from './nearby.ts';
import { isLineClear } from './ray.ts';
import { areFoes, isPlayer } from './sides.ts';
import { TANK_KINDS } from './tank-kinds.ts';
import { isWall, terrainAt, tileIndex } from './terrain.ts';
import { ticks } from './time.ts';
import { throwShards } from './upgrades/aftermath.ts';
import { distance, type Vector } from './vector.ts';
import { livingTanks, type Mine, NOBODY, type Tank, type World, type WorldEvent } from './world.ts';

/** In tiles. A blast destroys a tank whose middle is inside it. */
export const MINE_RADIUS = 1.6;
export const BOMB_RADIUS = 1.15;
/** A crate or a barrel is caught if its middle is this far outside a blast. */
const CRATE_REACH = 0.3;
/** From the mine to the edge of a tank. */
export const TRIPS_WITHIN = 0.5;

export const FUSE_TICKS = ticks(0.4);
const ARMING_TICKS = ticks(0.5);
const CHAIN_TICKS = 8;
const LIFETIMES = { player: ticks(3.5), inDemolition: ticks(1.2), enemy: ticks(14) };

interface Blast {
  readonly at: Vector;
  readonly radius: number;
  readonly ownerId: number;
  readonly sparesPlayers?: boolean;
}

/** The crates whose middles lie within a circle, with no wall between. */
export function cratesWithin(grid: Grid, at: Vector, radius: number): number[] {
  const crates: number[] = [];
  for (let y = Math.floor(at.y - radius) + 0.5; y <= at.y + radius; y++) {
    for (let x = Math.floor(at.x - radius) + 0.5; x <= at.x + radius; x++) {
      const isCaught =
        terrainAt(grid, { x, y }) === 'crate' &&
        distance(at, { x, y }) <= radius &&
        isLineClear(grid, at, { x, y }, isWall);
      if (isCaught) crates.push(tileIndex(grid, { x, y }));
    }
  }
  return crates;
}

/** Gets round any armour but the whole kind. Only a wall stops it. It sets off the mines and barrels that it reaches. */
export function blast(world: World, { at, radius, ownerId, sparesPlayers }: Blast): WorldEvent[] {
  const reaches = (point: Vector, more = 0): boolean =>
    distance(at, point) < radius + more && isLineClear(world.grid, at, point, isWall);
  const caught = livingTanks(world).filter(
    (tank) =>
      reaches(tank.at, TANK_KINDS[tank.kind].radius - TANK_KINDS.player.radius) &&
      !(sparesPlayers && tank.kind === 'player') &&
      !isUnderground(tank) &&
      !['all', 'straight'].includes(stanceOf(tank).armour ?? 'none'),
  );

  for (const mine of world.mines.filter((other) => reaches(other.at))) setOff(world, mine, CHAIN_TICKS);
  for (const device of world.devices)
    device.isStruck ||= device.kind === 'barrel' && reaches(device.parts[0].at, CRATE_REACH);
  return [
    { type: 'blast', at, radius },
    ...breakCrates(world, cratesWithin(world.grid, at, radius + CRATE_REACH), ownerId),
    ...caught.flatMap((tank) => hit(world, tank, { ownerId })),
  ];
}

export function setOff(world: World, mine: Mine, afterTicks: number): void {
  mine.blowsAt = Math.min(mine.blowsAt ?? Number.POSITIVE_INFINITY, world.tick + afterTicks);
}

export function layMine(world: World, { id, at, kind }: Tank): WorldEvent {
  const own =
    world.level.goal === 'blastCrates' ? LIFETIMES.inDemolition : LIFETIMES.player + ticks(world.abilities.mineSeconds);
  world.mines.push({
    at,
    ownerId: id,
    laidAt: world.tick,
    blowsAt: world.tick + (kind === 'player' ? own : LIFETIMES.enemy),
  });
  return { type: 'mineLaid', at };
}

export function lob(world: World, tank: Tank, at: Vector, flightTicks: number): WorldEvent {
  world.bombs.push({
    from: tank.at,
    at,
    ownerId: tank.id,
    firedAt: world.tick,
    landsAt: world.tick + flightTicks,
  });
  tank.firedAt = world.tick;
  return { type: 'lobbed', at: tank.at };
}

/** A mine that was laid is tripped only by the other side. */
function trip(world: World, mine: Mine): WorldEvent[] {
  const isBurning = mine.blowsAt !== undefined && mine.blowsAt - world.tick <= FUSE_TICKS;
  if (isBurning || world.tick < mine.laidAt + ARMING_TICKS) return [];

  const isTripped = tanksNear(world, mine.at).some(
    (tank) =>
      distance(tank.at, mine.at) < TANK_KINDS[tank.kind].radius + TRIPS_WITHIN &&
      (mine.ownerId === NOBODY || areFoes(world, mine.ownerId, tank.id)) &&
      !isUnderground(tank),
  );
  // A player's mine gives no time to drive clear.
  if (isTripped) setOff(world, mine, isPlayer(world, mine.ownerId) ? CHAIN_TICKS : FUSE_TICKS);
  return isTripped ? [{ type: 'mineTripped', at: mine.at }] : [];
}

export function radiusOfMine(world: World, { ownerId }: Mine): number {
  return MINE_RADIUS + (isPlayer(world, ownerId) ? world.abilities.mineRadius : 0);
}

export function isSafeMine(world: World, { ownerId }: Mine): boolean {
  return world.abilities.hasSafeMines && isPlayer(world, ownerId);
}

function blowUp(world: World, mine: Mine): WorldEvent[] {
  const { at, ownerId } = mine;
  if (isPlayer(world, ownerId)) throwShards(world, ownerId, at, world.abilities.mineShards);
  return blast(world, { at, radius: radiusOfMine(world, mine), ownerId, sparesPlayers: isSafeMine(world, mine) });
}

export function stepExplosives(world: World): WorldEvent[] {
  const trips = world.mines.flatMap((mine) => trip(world, mine));
  const mines = world.mines.filter(({ blowsAt }) => blowsAt !== undefined && blowsAt <= world.tick);
  const bombs = world.bombs.filter(({ landsAt }) => landsAt <= world.tick);
  if (mines.length + bombs.length === 0) return trips;

  world.mines = world.mines.filter((mine) => !mines.includes(mine));
  world.bombs = world.bombs.filter((bomb) => !bombs.includes(bomb));
  return [
    ...trips,
    ...mines.flatMap((mine) => blowUp(world, mine)),
    ...bombs.flatMap((bomb) => blast(world, { ...bomb, radius: BOMB_RADIUS })),
  ];
}
