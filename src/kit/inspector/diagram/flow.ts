import type { Box, Link, Outline } from './outline.ts';

// Left alone, ELK leads an arrow that runs against the flow out of a container's far side and all the
// way round. So the order of states is settled here, and such arrows are laid out from head to tail.

/** `written` keeps the order of the config. `largestLast` moves the fullest container to the end, so no arrow passes it. */
export type Order = 'written' | 'largestLast';

/** These boxes and all inside them. */
export function countOf(boxes: readonly Box[]): number {
  return boxes.reduce((sum, { children }) => sum + countOf(children), boxes.length);
}

function sorted(boxes: readonly Box[], order: Order): Box[] {
  const most = Math.max(...boxes.map((box) => countOf([box])));
  const rankOf = (box: Box): number => {
    if (box.state.path === '') return -2;
    if (order === 'largestLast' && most > 1 && countOf([box]) === most) return 1;
    return box.state.isInitial ? -1 : 0;
  };
  return boxes.toSorted((a, b) => rankOf(a) - rankOf(b));
}

/** Returns a test of whether a link runs against the order. */
export function againstTheFlow({ boxes }: Outline, order: Order): (link: Link) => boolean {
  const flatten = (level: readonly Box[]): Box[] =>
    sorted(level, order).flatMap((box) => [box, ...flatten(box.children)]);
  const places = new Map(flatten(boxes).map(({ state }, place) => [state.id, place]));

  return ({ from, to }) => (places.get(from) ?? 0) > (places.get(to) ?? 0);
}
