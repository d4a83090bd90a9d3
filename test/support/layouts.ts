import { expect } from 'vitest';
import type { Diagram } from '../../src/kit/inspector/diagram/diagram.ts';
import type { Measure } from '../../src/kit/inspector/diagram/lettering.ts';
import { type OutlineOptions, outlineOf } from '../../src/kit/inspector/diagram/outline.ts';
import { type Layout, layOut } from '../../src/kit/inspector/layout/layout.ts';
import { holds, misplaced, overlap } from './overlaps.ts';

/** In ems, for the first pattern that a letter fits. */
const WIDTHS: [RegExp, number][] = [
  [/[ijl'|]/, 0.24],
  [/[ftrI .,:;!()[\]/-]/, 0.32],
  [/[mwMW@%]/, 0.88],
  [/[A-Z&]/, 0.7],
];

/** Near enough to Arial, for where there is no browser to ask. */
const estimate: Measure = (text, style) => {
  const ems = [...text].reduce(
    (sum, letter) => sum + (WIDTHS.find(([pattern]) => pattern.test(letter))?.[1] ?? 0.56),
    0,
  );
  return ems * ({ title: 16.3, trigger: 14.2 }[style as string] ?? 13);
};

export function layoutOf(diagram: Diagram, options: Partial<OutlineOptions> = {}, frame = { width: 920, height: 760 }) {
  const steps = layOut(
    outlineOf(diagram, { collapsed: new Set(diagram.collapsed), detail: 'Guards', measure: estimate, ...options }),
    frame,
  );
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

function segmentsOf({ points }: Layout['lines'][number]) {
  return points.slice(1).map((to, index) => {
    const from = points[index]!;
    const [x, y] = [Math.min(from.x, to.x), Math.min(from.y, to.y)];
    return { x, y, width: Math.abs(from.x - to.x), height: Math.abs(from.y - to.y) };
  });
}

/** Lines that pass through a head, through a state that they have nothing to do with, or along one to another state. */
function strayLines({ boxes, lines }: Layout) {
  const pathOf = (id: string) => boxes.find(({ box }) => box.state.id === id)!.box.state.path;
  const thick = ({ x, y, width, height }: ReturnType<typeof segmentsOf>[number]) =>
    width === 0 ? { x: x - 1, y, width: 2, height } : { x, y: y - 1, width, height: 2 };

  return lines.flatMap((line, index) => {
    const [{ name }] = line.row.arrows;
    const segments = segmentsOf(line).map(thick);
    const ends = [line.from, line.to].map((id) => `${pathOf(id)}.`);
    const struck = boxes.filter((placed) => {
      const { state, children, width, height, rows } = placed.box;
      const isOnTheWay = children.length > 0 && ends.some((end) => end.startsWith(`${state.path}.`));
      const closed = isOnTheWay ? { ...placed, width, height: rows.length > 0 ? height : height - 9 } : placed;
      return segments.some((segment) => overlap(segment, closed));
    });
    const isAlong = (a: (typeof segments)[number], b: typeof a) => (a.width === 2) === (b.width === 2) && overlap(a, b);
    const shared = lines
      .slice(0, index)
      .filter(
        (other) => other.to !== line.to && segmentsOf(other).some((a) => segments.some((b) => isAlong(thick(a), b))),
      );

    return [
      ...struck.map(({ box }) => `${name} runs through ${box.state.path}`),
      ...shared.map(({ row }) => `${name} runs along ${row.arrows[0].name}`),
    ];
  });
}

export function expectSound(layout: Layout) {
  const { boxes, lines } = layout;
  expect(misplaced(boxes.map((placed) => ({ ...placed, path: placed.box.state.path })))).toEqual([]);
  expect(strayLines(layout)).toEqual([]);
  expect(lines).toHaveLength(boxes.flatMap(({ box }) => box.rows.flatMap(({ targets }) => targets)).length);

  const boxOf = (id: string) => boxes.find(({ box }) => box.state.id === id)!;
  for (const { row, from, to, points } of lines) {
    const [start, end] = [points[0]!, points.at(-1)!].map((point) => ({ ...point, width: 0, height: 0 }));
    const source = boxOf(from);
    const label = { x: source.x + row.x, y: source.y + row.y, width: row.width, height: row.height };
    expect([holds(label, start!), holds(boxOf(to), end!)], row.arrows[0].name).toEqual([true, true]);
  }
}
