import type { Size } from '../screen-size.ts';
import { add, type Vector } from '../world/vector.ts';
import { withGoalFollowing } from './details.ts';
import type { Piece } from './drawing.ts';
import type { Plan, Thing } from './plan.ts';
import { Revision } from './revision.ts';
import { type Box, isInBox, isOnMap, nearestOnMap, tilesIn } from './shapes.ts';
import { withWiresKept } from './wiring.ts';

/** Changes a thing's place or traits. It keeps its wires. If it cannot be so, it stays as it was. */
export function withChanged(plan: Plan, old: Thing, thing: Thing): Revision {
  const revision = new Revision(plan);
  revision.lift(old);
  return revision.put(thing) ? revision : Object.assign(new Revision(plan), { refusal: revision.refusal });
}

/** As much of a shift as keeps a box on the map. */
export function shiftWithin({ width, height }: Size, { from, to }: Box, by: Vector): Vector {
  return {
    x: Math.min(Math.max(by.x, -from.x), width - 1 - to.x),
    y: Math.min(Math.max(by.y, -from.y), height - 1 - to.y),
  };
}

/** Moves all that is in a box, leaves ground behind, and takes the place of what it lands on. */
export function withBoxMoved(plan: Plan, box: Box, by: Vector): Revision {
  const revision = new Revision(plan);
  const things = plan.things.filter(({ tile }) => isInBox(box, tile));

  for (const thing of things) revision.lift(thing);
  for (const tile of tilesIn(box)) revision.paint(tile, 'ground');
  for (const tile of tilesIn(box)) {
    revision.erase(add(tile, by), { isThorough: true });
    revision.paint(add(tile, by), plan.tiles[tile.y * plan.width + tile.x] ?? 'ground');
  }
  const haveLanded = things.every((thing) => revision.put({ ...thing, tile: add(thing.tile, by) }));
  return haveLanded ? revision : Object.assign(new Revision(plan), { refusal: revision.refusal });
}

/** Adds or takes away at the right and the bottom. A start that would be cut off comes along with the edge. */
export function resized(plan: Plan, size: Size): Plan {
  const tiles = tilesIn({ from: { x: 0, y: 0 }, to: { x: size.width - 1, y: size.height - 1 } }).map(
    (tile) => (isOnMap(plan, tile) && plan.tiles[tile.y * plan.width + tile.x]) || 'ground',
  );
  const things = plan.things.filter(({ tile }) => isOnMap(size, tile));
  const revision = new Revision({ ...plan, ...size, tiles, things });

  const cutOff = plan.things.find(({ role, tile }) => role === 'player' && !isOnMap(size, tile));
  if (cutOff) revision.put({ ...cutOff, tile: nearestOnMap(size, cutOff.tile) });
  return withGoalFollowing(plan, withWiresKept(plan, revision.plan));
}

/** What a plan lost when it was resized: its things, and then each tile that was not ground. */
export function piecesCutOff(before: Plan, after: Plan): Piece[] {
  const kept = new Set(after.things.map(({ id }) => id));
  const terrain = before.tiles.filter(
    (name, index) =>
      name !== 'ground' && !isOnMap(after, { x: index % before.width, y: Math.floor(index / before.width) }),
  );
  return [...before.things.filter(({ id }) => !kept.has(id)), ...terrain.map((name) => ({ name }))];
}
