import { SIDES_THEN_CORNERS } from './drive.ts';
import { TANK_RADIUS } from './tank-kinds.ts';
import { blocksTanks, type Grid, isLineClear, tileCentre, tileIndex } from './terrain.ts';
import { across, add, directionTo, type Vector } from './vector.ts';

/** The ways to one goal from everywhere on a grid. */
export class Route {
  readonly #grid: Grid;
  readonly #goal: Vector;
  #steps: number[] | undefined;

  constructor(grid: Grid, goal: Vector) {
    this.#grid = grid;
    this.#goal = goal;
  }

  /** How many tiles lie between a point and the goal: infinitely many if there is no way. */
  stepsFrom(point: Vector): number {
    this.#steps ??= this.#flood();
    return this.#steps[tileIndex(this.#grid, point)] ?? Number.POSITIVE_INFINITY;
  }

  /** The direction to drive in. With no way to the goal, there is none. */
  headingFrom(from: Vector): Vector {
    if (this.#hasRoom(from, this.#goal)) return directionTo(from, this.#goal);

    const grid = this.#grid;
    const here = tileCentre(grid, tileIndex(grid, from));
    let best = from;
    let fewestSteps = this.stepsFrom(here);
    if (fewestSteps === 0) return directionTo(from, this.#goal);

    for (const offset of SIDES_THEN_CORNERS) {
      const next = add(here, offset);
      const cutsCorner = blocksTanks(grid, { x: next.x, y: here.y }) || blocksTanks(grid, { x: here.x, y: next.y });
      if (cutsCorner || this.stepsFrom(next) >= fewestSteps) continue;

      best = next;
      fewestSteps = this.stepsFrom(next);
    }
    return directionTo(from, best);
  }

  #hasRoom(from: Vector, to: Vector): boolean {
    const sideways = across(directionTo(from, to));
    const halfWidth = TANK_RADIUS * 0.9;

    return [-halfWidth, halfWidth].every((side) =>
      isLineClear(add(from, sideways, side), add(to, sideways, side), (point) => blocksTanks(this.#grid, point)),
    );
  }

  #flood(): number[] {
    const grid = this.#grid;
    const steps = grid.tiles.map(() => Number.POSITIVE_INFINITY);
    const sides = SIDES_THEN_CORNERS.slice(0, 4);
    const queue = [{ index: tileIndex(grid, this.#goal), count: 0 }];

    for (const { index, count } of queue) {
      if (steps[index] !== Number.POSITIVE_INFINITY) continue;
      steps[index] = count;

      for (const side of sides) {
        const next = add(tileCentre(grid, index), side);
        if (!blocksTanks(grid, next)) queue.push({ index: tileIndex(grid, next), count: count + 1 });
      }
    }
    return steps;
  }
}
