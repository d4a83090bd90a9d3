import { add, directionTo, distance, type Vector } from '../../../../src/game/world/vector.ts';
import type { Area } from '../../screen.ts';

const MOST_POINTERS = 5;

export interface Pointer<TSight> {
  readonly sight: TSight;
  readonly at: Vector;
  readonly direction: Vector;
}

/**
 * Puts a pointer where the line from `eye` to each sight leaves the frame. One that would lie within `apart` of an
 * earlier one is left out. All is in screen units.
 */
export function placePointers<TSight extends { readonly at: Vector }>(
  sights: readonly TSight[],
  { frame, eye, apart }: { frame: Area; eye: Vector; apart: number },
): Pointer<TSight>[] {
  const [low, high] = [frame, { x: frame.x + frame.width, y: frame.y + frame.height }];
  const from = { x: Math.min(Math.max(eye.x, low.x), high.x), y: Math.min(Math.max(eye.y, low.y), high.y) };
  const pointers: Pointer<TSight>[] = [];

  for (const sight of sights) {
    const direction = directionTo(from, sight.at);
    const toEdge = (axis: 'x' | 'y'): number =>
      direction[axis] === 0
        ? Number.POSITIVE_INFINITY
        : ((direction[axis] > 0 ? high : low)[axis] - from[axis]) / direction[axis];
    const at = add(from, direction, Math.min(toEdge('x'), toEdge('y')));
    if (pointers.every((other) => distance(other.at, at) >= apart)) pointers.push({ sight, at, direction });
  }
  return pointers.slice(0, MOST_POINTERS);
}
