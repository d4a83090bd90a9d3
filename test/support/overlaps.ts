interface Placed {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Rounding may push an edge this far. */
const SLACK = 1;

export function overlap(a: Placed, b: Placed) {
  const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return across > SLACK && down > SLACK;
}

export function holds(outer: Placed, inner: Placed) {
  return (
    inner.x >= outer.x - SLACK &&
    inner.y >= outer.y - SLACK &&
    inner.x + inner.width <= outer.x + outer.width + SLACK &&
    inner.y + inner.height <= outer.y + outer.height + SLACK
  );
}

/** Every state must lie inside its ancestors, and clear of all others. */
export function misplaced(states: (Placed & { path: string })[]) {
  return states.flatMap((a, index) =>
    states.slice(index + 1).flatMap((b) => {
      if (b.path.startsWith(`${a.path}.`)) return holds(a, b) ? [] : `${b.path} is outside ${a.path}`;
      return overlap(a, b) ? `${a.path} overlaps ${b.path}` : [];
    }),
  );
}
