import type { Grid } from '../../../../machines/level.ts';
import { cratesWithin, MINE_RADIUS } from '../explosives.ts';
import { starsAmong } from '../goals.ts';
import { wrecksToRescue } from '../rescue.ts';
import { canDrive, routeTo } from '../route.ts';
import { areFoes, foesOf } from '../sides.ts';
import { isBoss } from '../tank-kinds.ts';
import { blocksTanks, middleOfGrid, TERRAIN, terrainAt } from '../terrain.ts';
import { ticks } from '../time.ts';
import { ESCORTED_WITHIN } from '../truck.ts';
import { drivingGridOf } from '../upgrades/hover.ts';
import { across, add, directionTo, distance, dot, scale, unit, type Vector, ZERO } from '../vector.ts';
import { isInFire } from '../versus.ts';
import type { Player, World } from '../world.ts';
import { canAttack, type Errand, planningGridOf } from './errand.ts';
import { FIGHTS_FROM, isThreat, towardDuel, towardFight, towardSpot, wantsToRam } from './fight.ts';
import { nearestByRoute, nearestSpot } from './places.ts';

/** In tiles. */
const DETOUR = 4;
/** It makes for the middle when the fire is so far from it. */
const FLEES_FIRE_TICKS = ticks(3);
/** On ice it steers against so many ticks of its slide. */
const BRAKES_FOR_TICKS = 10;

/** The way to go for the level's goal, and for nothing else. */
export function towardGoal(world: World, player: Player, grid: Grid): Vector {
  const { level, enemies, pickups, mines, ally, devices } = world;
  const toward = (goal: Vector | undefined): Vector => (goal ? routeTo(grid, goal).headingFrom(player.at) : ZERO);

  switch (level.goal) {
    case 'lastTank': {
      const rival = nearestByRoute(grid, player.at, foesOf(world, player));
      return rival ? towardDuel(world, player, grid, rival) : ZERO;
    }
    case 'destroyAll':
    case 'defendBase':
    case 'beatBoss': {
      const within = devices.length > 0 ? enemies.filter((enemy) => canAttack(world, grid, player.at, enemy)) : enemies;
      const enemy = enemies.find(({ kind }) => isBoss(kind)) ?? nearestByRoute(grid, (ally ?? player).at, within);
      return enemy ? towardFight(world, player, grid, enemy) : ZERO;
    }
    case 'escortTruck':
      return ally && distance(ally.at, player.at) > ESCORTED_WITHIN - 1.5 ? toward(ally.at) : ZERO;
    case 'reachExit':
      return toward(
        nearestByRoute(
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
      return toward(nearestByRoute(grid, player.at, starsAmong(pickups))?.at ?? level.layout.start);
  }
}

function wantedWay(world: World, player: Player, errand: Errand | undefined): Vector {
  const { level, enemies, pickups, mines } = world;
  const grid = level.goal === 'blastCrates' ? world.grid : drivingGridOf(world, planningGridOf(world));
  const toward = (goal: Vector | undefined): Vector => (goal ? routeTo(grid, goal).headingFrom(player.at) : ZERO);

  // A gate or a bridge is waiting for it to get clear, and no plan starts from there.
  const wayOut = blocksTanks(grid, player.at) && nearestSpot(world.grid, player.at, (at) => !blocksTanks(grid, at));
  if (wayOut) return routeTo(world.grid, wayOut).headingFrom(player.at);

  // It backs away from its own mine, and does not drive up to a gun that has it in sight.
  const ownMine =
    level.goal !== 'blastCrates' &&
    !world.abilities.hasSafeMines &&
    mines.find(({ ownerId, at }) => ownerId === player.id && distance(at, player.at) < FIGHTS_FROM);
  const threat =
    enemies.find((enemy) => wantsToRam(world, player, enemy)) ??
    enemies.find((enemy) => isThreat(world, player, enemy));
  if (ownMine)
    return scale(routeTo(grid, nearestByRoute(grid, player.at, enemies)?.at ?? ownMine.at).headingFrom(player.at), -1);
  if (threat) return towardFight(world, player, grid, threat);

  const wreck = nearestByRoute(
    grid,
    player.at,
    wrecksToRescue(world).filter(({ at }) => canDrive(grid, player.at, at)),
  );
  if (wreck) return toward(wreck.at);
  if (isInFire(world, player.at, FLEES_FIRE_TICKS)) return toward(middleOfGrid(grid));

  const useful = pickups.filter(
    ({ kind, at }) => !(kind === 'shield' && player.hasShield) && routeTo(grid, player.at).stepsFrom(at) <= DETOUR,
  );
  if (useful.length > 0) return toward(nearestByRoute(grid, player.at, useful)?.at);

  return errand ? towardSpot(grid, player, errand.spot) : towardGoal(world, player, grid);
}

/** On ice it steers against its own slide. */
export function againstDrift(world: World, { at, velocity }: Player, way: Vector): Vector {
  return TERRAIN[terrainAt(drivingGridOf(world), at)].grip < 1 ? unit(add(way, velocity, -BRAKES_FOR_TICKS)) : way;
}

/** Where the bot wants to go, if nothing were shooting at it. */
export function chooseHeading(world: World, player: Player, errand: Errand | undefined): Vector {
  const { grid } = world;
  const wanted = wantedWay(world, player, errand);
  // A mine in the way can only be shot from further back.
  const mine = world.mines.find(
    ({ at, ownerId }) =>
      areFoes(world, ownerId, player.id) &&
      distance(at, player.at) < MINE_RADIUS + 0.7 &&
      dot(directionTo(player.at, at), wanted) > 0.85,
  );
  const isNarrow = mine && [1, -1].every((side) => blocksTanks(grid, add(mine.at, across(wanted), side)));
  return againstDrift(world, player, isNarrow ? scale(wanted, -1) : wanted);
}
