import { flightPath } from '../../world/flight.ts';
import { Route } from '../../world/route.ts';
import { TANK_KINDS } from '../../world/tank-kinds.ts';
import { type Grid, type Terrain, withTerrain } from '../../world/terrain.ts';
import { scale, turn, type Vector } from '../../world/vector.ts';
import type { Design } from '../level.ts';
import { refuse } from './map-error.ts';

const SHOTS = 720;
/** In tiles. */
const SHOT_STEP = 0.4;

function isWithin(route: Route): (at: Vector) => boolean {
  return (at) => Number.isFinite(route.stepsFrom(at));
}

/** A shell's path is the same backwards, so shots are tried from the target. */
function canBeShot(grid: Grid, target: Vector, canStandAt: (at: Vector) => boolean): boolean {
  const longest = (2 * (grid.width + grid.height)) / SHOT_STEP;
  let direction: Vector = { x: 1, y: 0 };

  for (let shot = 0; shot < SHOTS; shot++) {
    const path = flightPath(grid, { at: target, velocity: scale(direction, SHOT_STEP), hasBounced: false }, longest);
    if (path.some(canStandAt)) return true;
    direction = turn(direction, (2 * Math.PI) / SHOTS);
  }
  return false;
}

/** Refuses a level whose goal no play could meet. `placeOf` says where a thing at a point is in the file. */
export function checkGoal({ goal, seconds, layout }: Design, placeOf: (at: Vector) => string): void {
  const clearing = (...kinds: Terrain[]): Grid =>
    withTerrain(layout, (tile) => (kinds.includes(tile) ? 'ground' : tile));
  const open = clearing('crate');
  const byTank = new Route(open, layout.start);

  if (goal === 'reachExit') {
    const [nearest] = layout.exits.toSorted((a, b) => byTank.stepsFrom(a) - byTank.stepsFrom(b));
    if (!nearest) refuse('the goal is to reach the exit, but the map has no exit.');
    if (!isWithin(byTank)(nearest))
      refuse('the exit cannot be reached: walls or water cut it off from the player.', placeOf(nearest));

    // Driving diagonally is shorter than the steps along rows and columns, and the exit need only be touched.
    const least = Math.floor((byTank.stepsFrom(nearest) / Math.SQRT2 - 1) / TANK_KINDS.player.speed);
    if (least > seconds)
      refuse(
        `the exit cannot be reached in time: it takes ${least} seconds or more, and the map gives ${seconds}.`,
        placeOf(nearest),
      );
  }

  if (goal === 'destroyAll') {
    if (layout.enemies.length === 0) refuse('the goal is to destroy every enemy, but the map has no enemy.');

    const byShell = new Route(clearing('crate', 'water'), layout.start);
    for (const { kind, at } of layout.enemies.filter((enemy) => !isWithin(byTank)(enemy.at))) {
      // One that moves may come into range by itself.
      const canBeHit = isWithin(byShell)(at) && (TANK_KINDS[kind].speed > 0 || canBeShot(open, at, isWithin(byTank)));
      if (!canBeHit) refuse(`the ${kind} cannot be reached by any shell, so the goal cannot be met.`, placeOf(at));
    }
  }
}
