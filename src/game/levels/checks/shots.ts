import type { Grid } from '../../../../machines/level.ts';
import { shotPath } from '../../world/ray.ts';
import type { Route } from '../../world/route.ts';
import { tileCentre, tileIndex } from '../../world/terrain.ts';
import { add, directionTo, distance, turn, type Vector } from '../../world/vector.ts';

const SHOTS = 720;
/** It has no factor in common with `SHOTS`, so every direction is tried, and a wide opening is found early. */
const STRIDE = 277;
/** In tiles. */
const SHOT_STEP = 0.5;
/** In tiles, over all the shots of one level, which keeps the editor quick. It is about ten targets on one screen, or two on the largest map, that nothing hits. */
const MOST_FLIGHT = 250_000;

const DIRECTIONS: Vector[] = [];
for (let next = { x: 1, y: 0 }; DIRECTIONS.length < SHOTS; next = turn(next, (2 * Math.PI) / SHOTS))
  DIRECTIONS.push(next);

/** Gives a test of whether a point can be shot from somewhere on a route. Once that has searched too long, it trusts the map. */
export function shotFinder(grid: Grid, byTank: Route): (target: Vector) => boolean {
  const isReached = grid.tiles.map((_, index) => Number.isFinite(byTank.stepsFrom(tileCentre(grid, index))));
  let flown = 0;

  // A shell's path is the same backwards, so shots are tried from the target.
  function hits(target: Vector, direction: Vector): boolean {
    let from = target;
    for (const to of shotPath(grid, { from, direction })) {
      const [way, length] = [directionTo(from, to), to.by === 'portal' ? 0 : distance(from, to)];
      flown += length;
      for (let along = 0; along < length; along += SHOT_STEP)
        if (isReached[tileIndex(grid, add(from, way, along))]) return true;
      from = to;
    }
    return flown > MOST_FLIGHT;
  }

  return (target) => DIRECTIONS.some((first, shot) => hits(target, DIRECTIONS[(shot * STRIDE) % SHOTS] ?? first));
}
