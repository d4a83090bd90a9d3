import type { ElkPoint } from 'elkjs/lib/elk-api.js';

export const CORNER = 7;
const HEAD = { length: 8, halfWidth: 4 };

function toward(from: ElkPoint, to: ElkPoint, length: number): ElkPoint {
  const share = length / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: Math.round(from.x + (to.x - from.x) * share), y: Math.round(from.y + (to.y - from.y) * share) };
}

export function roundedPath(points: readonly ElkPoint[]): string {
  const parts = points.map((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after) return `${before ? 'L' : 'M'}${point.x} ${point.y}`;

    const halfTo = (other: ElkPoint): number => Math.hypot(other.x - point.x, other.y - point.y) / 2;
    const radius = Math.min(CORNER, halfTo(before), halfTo(after));
    const [from, to] = [toward(point, before, radius), toward(point, after, radius)];
    return `L${from.x} ${from.y}Q${point.x} ${point.y} ${to.x} ${to.y}`;
  });
  return parts.join('');
}

export function headPath(points: readonly ElkPoint[]): string {
  const tip = points.at(-1);
  const before = points.findLast(({ x, y }) => x !== tip?.x || y !== tip.y);
  if (!tip || !before) return '';

  const base = toward(tip, before, HEAD.length);
  const share = HEAD.halfWidth / HEAD.length;
  const [across, down] = [(tip.y - base.y) * share, (base.x - tip.x) * share];
  return `M${tip.x} ${tip.y}L${base.x + across} ${base.y + down}L${base.x - across} ${base.y - down}Z`;
}
