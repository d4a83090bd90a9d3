import type { Point } from '../diagram/geometry.ts';
import type { Block, Wire } from './blocks.ts';
import { type End, finishesOf, startsOf } from './ends.ts';
import { axisOf, Tracks } from './tracks.ts';

/** A `clash` is running along a line that leads elsewhere. A line that `joins` one to the same state pays less for the rest. */
const COSTS = { step: 2, joined: 1, tight: 3, bend: 8, crossing: 7, border: 6, clash: 200 };
/** With more lines, the search heads straight for the target, and settles for a longer way. */
const MANY_WIRES = 150;

/** The way on from a point of a line that is already drawn. */
interface Onward {
  readonly points: readonly number[];
  readonly index: number;
}

interface Arrival {
  readonly cost: number;
  readonly state: number;
  /** The points that follow. */
  readonly rest: readonly number[];
}

/** The containers that a line may run in. It stays inside the least that holds both its ends, if it can start there. */
function roomsFor(wire: Wire): Set<Block> {
  const { from, to } = wire;
  const canStartInside = startsOf(wire).some(({ x }) => x > from.x);
  const common = [...(canStartInside ? [from] : []), ...from.ancestors].find(
    (block) => block === to || to.ancestors.includes(block),
  );
  return new Set([from, ...from.ancestors, ...to.ancestors].filter((block) => !common?.ancestors.includes(block)));
}

/** Finds each line's way round the boxes by A*. A state of that search is a point times four, plus a direction. */
export class Router {
  /** The containers in which lines had too little room. */
  readonly crowded = new Set<Block>();
  readonly #tracks: Tracks;
  readonly #haste: number;
  readonly #onward = new Map<Block, Map<number, Onward>>();
  readonly #costs: Int32Array;
  readonly #previous: Int32Array;
  /** Which search last reached a state, so that nothing needs clearing. */
  readonly #reachedBy: Int32Array;
  #search = 0;

  constructor(page: Block, wireCount: number) {
    this.#tracks = new Tracks(page);
    this.#haste = wireCount > MANY_WIRES ? 2 : 1;
    const count = 4 * this.#tracks.rooms.length;
    this.#costs = new Int32Array(count);
    this.#previous = new Int32Array(count);
    this.#reachedBy = new Int32Array(count);
  }

  /** The corners of its line, in steps of the grid. */
  route(wire: Wire): Point[] {
    const onward = this.#onward.get(wire.to) ?? new Map<number, Onward>();
    this.#onward.set(wire.to, onward);

    const line = this.#tracks.blocks.indexOf(wire.to);
    const { state, rest } = this.#find(wire, line, onward);
    const points = [...rest];
    for (let at = state; at >= 0; at = this.#previous[at] ?? -1) points.unshift(at >> 2);
    this.#draw(points, line, onward);

    const isCorner = (point: number, index: number): boolean =>
      2 * point !== (points[index - 1] ?? Number.NaN) + (points[index + 1] ?? Number.NaN);
    return points.filter(isCorner).map((point) => this.#tracks.placeOf(point));
  }

  #draw(points: readonly number[], line: number, onward: Map<number, Onward>): void {
    const tracks = this.#tracks;
    for (let index = 1; index < points.length - 1; index++) {
      const [before = 0, point = 0, after = 0] = points.slice(index - 1, index + 2);
      const isArrowhead = index === points.length - 2;
      const directions = isArrowhead
        ? [0, 1]
        : [point - before, after - point].map((step) => tracks.steps.indexOf(step));

      for (const direction of directions) {
        const room = tracks.blocks[tracks.rooms[point] ?? 0];
        if (room && ![0, line].includes(tracks.lineAlong(point, direction))) this.crowded.add(room);
        tracks.occupy(point, direction, line);
      }
      if (!isArrowhead && !onward.has(point)) onward.set(point, { points, index });
    }
  }

  /** The ways to end from two steps before the edge, which leaves room for the arrowhead. */
  #finishesByPoint(wire: Wire): Map<number, End> {
    const tracks = this.#tracks;
    return new Map(
      finishesOf(wire).map((end) => [tracks.pointAt(end.x, end.y) - 2 * tracks.steps[end.direction], end]),
    );
  }

  #find(wire: Wire, line: number, onward: ReadonlyMap<number, Onward>): Arrival {
    const tracks = this.#tracks;
    const { steps, axes, rooms, isTight, columns } = tracks;
    const [costs, previous, reachedBy, search] = [this.#costs, this.#previous, this.#reachedBy, ++this.#search];
    const { x: left, y: top, width, height } = wire.to;
    const open = roomsFor(wire);
    const isOpen = tracks.blocks.map((block) => open.has(block));
    const finishes = this.#finishesByPoint(wire);
    const pace = COSTS.step * this.#haste;

    // Costs are small whole numbers, so a list for each serves as the priority queue.
    const queue: number[][] = [];
    let cheapest = Number.POSITIVE_INFINITY;
    let waiting = 0;
    let best: Arrival | undefined;

    const isTaken = (point: number, direction: number): boolean => {
      const other = tracks.lineAlong(point, direction);
      return other !== 0 && other !== line;
    };
    const costOfTurn = (point: number, from: number, to: number): number =>
      from === to ? 0 : COSTS.bend + (isTaken(point, to) ? COSTS.clash : 0);

    function stepFrom(state: number, direction: number, costSoFar: number): void {
      const point = (state >> 2) + (steps[direction] ?? 0);
      const ways = axes[point] ?? 0;
      if (!(ways & axisOf(direction)) || !isOpen[rooms[point] ?? 0]) return;

      const cost =
        costSoFar +
        COSTS.step +
        (isTight[point] ? COSTS.tight : 0) +
        (ways === axisOf(direction) ? COSTS.border : 0) +
        (isTaken(point, direction) ? COSTS.clash : 0) +
        (tracks.lineAlong(point, direction + 1) ? COSTS.crossing : 0);
      const next = 4 * point + direction;
      if (reachedBy[next] === search && (costs[next] ?? 0) <= cost) return;
      reachedBy[next] = search;
      costs[next] = cost;
      previous[next] = state;

      const [x, y] = [point % columns, Math.floor(point / columns)];
      const estimate = cost + pace * (Math.max(left - x, x - left - width, 0) + Math.max(top - y, y - top - height, 0));
      queue[estimate] ??= [];
      queue[estimate].push(next);
      cheapest = Math.min(cheapest, estimate);
      waiting += 1;
      arriveAt(next, cost);
    }

    function arriveAt(state: number, cost: number): void {
      const [point, direction] = [state >> 2, state & 3];
      const [joined, end] = [onward.get(point), finishes.get(point)];
      if (!joined && !end) return;

      const step = end ? steps[end.direction] : 0;
      const rest = joined ? joined.points.slice(joined.index + 1) : [point + step, point + 2 * step];
      const [next = 0] = rest;
      const onwardDirection = steps.indexOf(next - point);
      if (onwardDirection === (direction + 2) % 4 || !axes[next]) return;

      const isHeadCrossed = !joined && (isTaken(next, 0) || isTaken(next, 1));
      const total =
        cost +
        costOfTurn(point, direction, onwardDirection) +
        (joined ? COSTS.joined * rest.length : COSTS.step * (4 + (end?.cost ?? 0))) +
        (isHeadCrossed ? COSTS.clash : 0);
      if (!best || total < best.cost) best = { cost: total, state, rest };
    }

    for (const { x, y, direction } of startsOf(wire)) {
      const state = 4 * tracks.pointAt(x, y) + direction;
      reachedBy[state] = search;
      costs[state] = 0;
      previous[state] = -1;
      stepFrom(state, direction, 0);
    }

    while (waiting > 0 && !(best && best.cost <= cheapest)) {
      const state = queue[cheapest]?.pop();
      if (state === undefined) {
        cheapest += 1;
        continue;
      }
      waiting -= 1;
      const [point, direction, cost] = [state >> 2, state & 3, costs[state] ?? 0];
      // Lines to one state merge where they meet, and never part again.
      if (onward.has(point)) continue;

      for (let turn = 3; turn <= 5; turn++) {
        const next = (direction + turn) % 4;
        if ((axes[point] ?? 0) & axisOf(next)) stepFrom(state, next, cost + costOfTurn(point, direction, next));
      }
    }

    if (!best) throw new Error(`There is no way for the line of ${wire.row.arrows[0].name}.`);
    return best;
  }
}
