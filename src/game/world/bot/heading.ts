import type { Grid } from '../../../../machines/level.ts';
import { isArmouredToward } from '../damage.ts';
import { stanceOf } from '../enemies/brain.ts';
import { cratesWithin, MINE_RADIUS } from '../explosives.ts';
import { starsAmong } from '../goals.ts';
import { isHiddenFrom, isUnderground } from '../hiding.ts';
import { random } from '../random.ts';
import { isLineClear } from '../ray.ts';
import { wrecksToRescue } from '../rescue.ts';
import { routeTo } from '../route.ts';
import { areFoes, foesOf } from '../sides.ts';
import { isBoss, TANK_KINDS } from '../tank-kinds.ts';
import { blocksTanks, TERRAIN, terrainAt, tileCentre, withTerrain } from '../terrain.ts';
import { ticks } from '../time.ts';
import { across, add, directionTo, distance, dot, scale, unit, type Vector, ZERO } from '../vector.ts';
import { isInFire } from '../versus.ts';
import type { Enemy, Player, World } from '../world.ts';

/** In tiles. */
const FIGHTS_FROM = 4.5;
const FLANKS_FROM = 3.2;
const DETOUR = 4;
const WEAVES_EVERY_TICKS = ticks(0.8);
/** It makes for the middle when the fire is so far from it. */
const FLEES_FIRE_TICKS = ticks(3);

const cleared = new WeakMap<Grid, Grid>();

/** More steps than any way has, so that what is cut off comes last. */
const OUT_OF_REACH = 1000;
/** On ice it steers against so many ticks of its slide. */
const BRAKES_FOR_TICKS = 10;

/** The bot plans as if crates were not there, and shoots those that it meets. */
function withoutCrates(grid: Grid): Grid {
  const open = cleared.get(grid) ?? withTerrain(grid, (tile) => (tile === 'crate' ? 'ground' : tile));
  cleared.set(grid, open);
  return open;
}

function nearest<T extends { at: Vector }>(grid: Grid, from: Vector, things: readonly T[]): T | undefined {
  const route = routeTo(grid, from);
  const stepsTo = ({ at }: T): number => Math.min(route.stepsFrom(at), OUT_OF_REACH + distance(from, at));
  return things.toSorted((a, b) => stepsTo(a) - stepsTo(b))[0];
}

/** The nearest tile that it can drive to and that passes a test. */
function nearestSpot(grid: Grid, from: Vector, isGood: (at: Vector) => boolean): Vector | undefined {
  const route = routeTo(grid, from);
  const spots = grid.tiles
    .map((_tile, index) => tileCentre(grid, index))
    .filter((at) => Number.isFinite(route.stepsFrom(at)));
  return spots.sort((a, b) => route.stepsFrom(a) - route.stepsFrom(b)).find(isGood);
}

function towardFight(world: World, player: Player, grid: Grid, enemy: Player | Enemy): Vector {
  const { at } = player;
  const [toward, range] = [directionTo(at, enemy.at), distance(at, enemy.at)];

  if (!isLineClear(world.grid, at, enemy.at) || range > FIGHTS_FROM + 3) {
    const route = routeTo(grid, enemy.at);
    if (Number.isFinite(route.stepsFrom(at))) return route.headingFrom(at);
    const spot = nearestSpot(grid, at, (tile) => distance(tile, enemy.at) < 12 && isLineClear(grid, tile, enemy.at));
    return spot ? routeTo(grid, spot).headingFrom(at) : ZERO;
  }

  // It goes round armour by the shorter way, and round a boss that cannot be hurt by the more open one.
  const isProof = isUnderground(enemy) || stanceOf(enemy).armour === 'all';
  const middle = { x: grid.width / 2, y: grid.height / 2 };
  const wanted = isProof ? directionTo(at, middle) : scale(enemy.hull, -1);
  const round = scale(across(toward), dot(across(toward), wanted) < 0 ? -1 : 1);
  const circles =
    TANK_KINDS[enemy.kind].speed > 0 && (isProof || isArmouredToward(enemy, at)) && !blocksTanks(grid, add(at, round));
  const best = isArmouredToward(enemy, at) && !isBoss(enemy.kind) ? FLANKS_FROM : FIGHTS_FROM;
  return unit(add(circles ? round : ZERO, toward, Math.abs(range - best) < 1 ? 0 : (range - best) / 3));
}

/** With a rival in sight it weaves, since a tank that stands still is hit. */
function towardDuel(world: World, player: Player, grid: Grid, rival: Player | Enemy): Vector {
  const way = towardFight(world, player, grid, rival);
  if (!isLineClear(world.grid, player.at, rival.at)) return way;
  // A rival in a thicket can only be found from close by.
  if (isHiddenFrom(world, rival, player.at)) return routeTo(grid, rival.at).headingFrom(player.at);

  const whim = random({
    seed: world.seed ^ Math.imul(Math.floor(world.tick / WEAVES_EVERY_TICKS), 7919) ^ (player.id << 20),
  });
  return unit(add(way, across(directionTo(player.at, rival.at)), whim < 0.5 ? 0.8 : -0.8));
}

function isThreat(world: World, player: Player, enemy: Enemy): boolean {
  const { at } = player;
  return (
    distance(enemy.at, at) < FIGHTS_FROM &&
    !isBoss(enemy.kind) &&
    !isHiddenFrom(world, enemy, at) &&
    isLineClear(world.grid, at, enemy.at)
  );
}

function wantedWay(world: World, player: Player): Vector {
  const { level, enemies, pickups, mines } = world;
  const grid = level.goal === 'blastCrates' ? world.grid : withoutCrates(world.grid);
  const toward = (goal: Vector | undefined): Vector => (goal ? routeTo(grid, goal).headingFrom(player.at) : ZERO);

  // It backs away from its own mine, and does not drive up to a gun that has it in sight.
  const ownMine =
    level.goal !== 'blastCrates' &&
    mines.find(({ ownerId, at }) => ownerId === player.id && distance(at, player.at) < FIGHTS_FROM);
  const threat = enemies.find((enemy) => isThreat(world, player, enemy));
  if (ownMine)
    return scale(routeTo(grid, nearest(grid, player.at, enemies)?.at ?? ownMine.at).headingFrom(player.at), -1);
  if (threat) return towardFight(world, player, grid, threat);

  const wreck = nearest(
    grid,
    player.at,
    wrecksToRescue(world).filter(({ at }) => Number.isFinite(routeTo(grid, at).stepsFrom(player.at))),
  );
  if (wreck) return toward(wreck.at);
  if (isInFire(world, player.at, FLEES_FIRE_TICKS)) return toward({ x: grid.width / 2, y: grid.height / 2 });

  const useful = pickups.filter(
    ({ kind, at }) => !(kind === 'shield' && player.hasShield) && routeTo(grid, player.at).stepsFrom(at) <= DETOUR,
  );
  if (useful.length > 0) return toward(nearest(grid, player.at, useful)?.at);

  switch (level.goal) {
    case 'lastTank': {
      const rival = nearest(grid, player.at, foesOf(world, player));
      return rival ? towardDuel(world, player, grid, rival) : ZERO;
    }
    case 'destroyAll':
    case 'beatBoss': {
      const enemy = enemies.find(({ kind }) => isBoss(kind)) ?? nearest(grid, player.at, enemies);
      return enemy ? towardFight(world, player, grid, enemy) : ZERO;
    }
    case 'reachExit':
      return toward(
        nearest(
          grid,
          player.at,
          level.layout.exits.map((at) => ({ at })),
        )?.at,
      );
    case 'blastCrates':
      return toward(
        nearestSpot(
          grid,
          player.at,
          (at) =>
            cratesWithin(grid, at, MINE_RADIUS).length > 1 &&
            mines.every((mine) => distance(mine.at, at) > 2 * MINE_RADIUS),
        ),
      );
    default:
      return toward(nearest(grid, player.at, starsAmong(pickups))?.at ?? level.layout.start);
  }
}

/** Where the bot wants to go, if nothing were shooting at it. On ice it steers against its own drift. */
export function chooseHeading(world: World, player: Player): Vector {
  const { grid } = world;
  const wanted = wantedWay(world, player);
  // A mine in the way can only be shot from further back.
  const mine = world.mines.find(
    ({ at, ownerId }) =>
      areFoes(world, ownerId, player.id) &&
      distance(at, player.at) < MINE_RADIUS + 0.7 &&
      dot(directionTo(player.at, at), wanted) > 0.85,
  );
  const isNarrow = mine && [1, -1].every((side) => blocksTanks(grid, add(mine.at, across(wanted), side)));
  const way = isNarrow ? scale(wanted, -1) : wanted;
  return TERRAIN[terrainAt(grid, player.at)].grip < 1 ? unit(add(way, player.velocity, -BRAKES_FOR_TICKS)) : way;
}
