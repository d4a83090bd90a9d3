import { TANK_KINDS } from './tank-kinds.ts';
import type { Vector } from './vector.ts';
import { type AnyTank, livingTanks, type World } from './world.ts';

/** In tiles. */
const CELL = 4;
/** In tiles, beyond twice a tank's radius. */
const MARGIN = 0.2;
/** In tiles: more than a tank moves in one tick, shoves included. */
const SLACK = 0.5;
const NONE: readonly never[] = [];

interface Index {
  readonly tick: number;
  readonly columns: number;
  readonly cells: AnyTank[][];
}

/** Beside the world and not in it, so that the world stays plain data. */
const indexes = new WeakMap<World, Index>();

function cellOf(along: number): number {
  return Math.floor(Math.max(along, 0) / CELL);
}

function indexOf(world: World): Index {
  const known = indexes.get(world);
  if (known?.tick === world.tick) return known;

  const columns = cellOf(world.grid.width) + 2;
  const cells: Index['cells'] = new Array(columns * (cellOf(world.grid.height) + 2));
  for (const tank of livingTanks(world)) {
    const { x, y } = tank.at;
    const reach = 2 * TANK_KINDS[tank.kind].radius + MARGIN + SLACK;

    for (let row = cellOf(y - reach); row <= cellOf(y + reach); row++) {
      for (let column = cellOf(x - reach); column <= cellOf(x + reach); column++) {
        const cell = cells[row * columns + column] ?? [];
        cells[row * columns + column] = cell;
        cell.push(tank);
      }
    }
  }

  const index = { tick: world.tick, columns, cells };
  indexes.set(world, index);
  return index;
}

/** For when a tank has jumped or appeared in the middle of a tick. */
export function forgetPlaces(world: World): void {
  indexes.delete(world);
}

/**
 * Every living tank whose middle is within twice its radius and the margin of a point, in the world's order, and some that
 * are further off. It spares a crowded arena from testing each thing against every tank.
 */
export function tanksNear(world: World, { x, y }: Vector): readonly AnyTank[] {
  const { cells, columns } = indexOf(world);
  const tanks = cells[cellOf(y) * columns + cellOf(x)] ?? NONE;
  const isGone = (tank: AnyTank): boolean => tank.health <= 0;
  return tanks.some(isGone) ? tanks.filter((tank) => !isGone(tank)) : tanks;
}
