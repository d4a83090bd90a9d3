import type { Grid } from '../../../../machines/level.ts';
import { randomItem } from '../../../../machines/random.ts';
import { isUnderground } from '../hiding.ts';
import { forgetPlaces } from '../nearby.ts';
import { blocksTheWay, tileCentre, tileIndex } from '../terrain.ts';
import { add, distance, dot, SIDES, SIDES_THEN_CORNERS, subtract, type Vector } from '../vector.ts';
import { type AnyTank, type Enemy, livingTanks, livingTargets, type World, type WorldEvent } from '../world.ts';

/** In tiles: a boss that jumps lands no nearer to a player. */
const LANDS_BEYOND = 4;

function move(world: World, tank: AnyTank, to: Vector): WorldEvent {
  const { at, id } = tank;
  Object.assign(tank, { at: to, was: to });
  forgetPlaces(world);
  return { type: 'tankPorted', at, to, tankId: id };
}

/** The open tile beside a portal that lies most nearly ahead. */
function exitOf(grid: Grid, portal: Vector, heading: Vector): Vector | undefined {
  return SIDES.toSorted((a, b) => dot(b, heading) - dot(a, heading))
    .map((side) => add(portal, side))
    .find((at) => !blocksTheWay(grid, at));
}

/** Where a tank on a portal comes out: beside the far end, so none ever stays where no shell could reach it. */
export function wayOutOf(grid: Grid, at: Vector): Vector | undefined {
  const index = tileIndex(grid, at);
  const otherEnd = grid.portals?.[index];
  if (otherEnd === undefined) return undefined;

  const near = tileCentre(grid, index);
  return exitOf(grid, tileCentre(grid, otherEnd), subtract(near, at)) ?? exitOf(grid, near, subtract(at, near));
}

export function portTanks(world: World): WorldEvent[] {
  if (!world.grid.portals) return [];

  return livingTanks(world).flatMap((tank) => {
    const to = wayOutOf(world.grid, tank.at);
    return to && !isUnderground(tank) ? move(world, tank, to) : [];
  });
}

/** To a place two tiles from some portal, with room for a boss, and away from where it is and from the players. */
export function jump(world: World, enemy: Enemy): WorldEvent[] {
  const { grid } = world;
  const places = Object.keys(grid.portals ?? {})
    .flatMap((index) => SIDES.map((side) => add(tileCentre(grid, Number(index)), side, 2)))
    .filter((at) =>
      [at, ...SIDES_THEN_CORNERS.map((side) => add(at, side))].every(
        (tile) => !blocksTheWay(grid, tile) || grid.portals?.[tileIndex(grid, tile)] !== undefined,
      ),
    )
    .filter(
      (at) =>
        !blocksTheWay(grid, at) &&
        [enemy, ...livingTargets(world)].every((other) => distance(other.at, at) > LANDS_BEYOND),
    );
  const to = randomItem(world, places);
  return to ? [move(world, enemy, to)] : [];
}
