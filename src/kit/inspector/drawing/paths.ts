import type { Point } from '../diagram/geometry.ts';

export const CORNER = 7;

function toward(from: Point, to: Point, length: number): Point {
  const share = length / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: Math.round(from.x + (to.x - from.x) * share), y: Math.round(from.y + (to.y - from.y) * share) };
}

export function roundedPath(points: readonly Point[]): string {
  const parts = points.map((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after) return `${before ? 'L' : 'M'}${point.x} ${point.y}`;

    const halfTo = (other: Point): number => Math.hypot(other.x - point.x, other.y - point.y) / 2;
    const radius = Math.min(CORNER, halfTo(before), halfTo(after));
    const [from, to] = [toward(point, before, radius), toward(point, after, radius)];
    return `L${from.x} ${from.y}Q${point.x} ${point.y} ${to.x} ${to.y}`;
  });
  return parts.join('');
}

export function headPath(points: readonly Point[], length: number): string {
  const tip = points.at(-1);
  const before = points.findLast(({ x, y }) => x !== tip?.x || y !== tip.y);
  if (!tip || !before) return '';

  const base = toward(tip, before, length);
  const [across, down] = [(tip.y - base.y) / 2, (base.x - tip.x) / 2];
  return `M${tip.x} ${tip.y}L${base.x + across} ${base.y + down}L${base.x - across} ${base.y - down}Z`;
}

/** Without its last stretch of this length, where a thick line would blunt the arrowhead. */
export function endingShort(points: readonly Point[], length: number): readonly Point[] {
  const [before, tip] = points.slice(-2);
  return before && tip ? points.with(-1, toward(tip, before, length)) : points;
}
