import ELK from 'elkjs/lib/elk.bundled.js';
import { expect } from 'vitest';
import type { AnyStateMachine } from 'xstate';
import { diagramOf } from '../../src/kit/inspector/diagram/diagram.ts';
import { type Layout, layOut } from '../../src/kit/inspector/diagram/layout.ts';
import { outlineOf } from '../../src/kit/inspector/diagram/outline.ts';
import { holds, misplaced, overlap } from './overlaps.ts';

const elk = new ELK();

export function layoutOf(machine: AnyStateMachine, collapsed: string[] = []) {
  return layOut(elk, outlineOf(diagramOf(machine), new Set(collapsed)), { width: 920, height: 865 });
}

export function expectSound({ boxes, links }: Layout) {
  expect(misplaced(boxes.map((placed) => ({ ...placed, path: placed.box.state.path })))).toEqual([]);
  const boxOf = (id: string) => boxes.find(({ box }) => box.state.id === id)!;

  for (const { link, points, at } of links) {
    const [from, to] = [points[0]!, points.at(-1)!].map((point) => ({ ...point, width: 0, height: 0 }));
    expect([holds(boxOf(link.from), from!), holds(boxOf(link.to), to!)], link.arrow.name).toEqual([true, true]);

    expect(at === undefined).toBe(link.label === undefined);
    const others = [
      ...boxes.filter(({ box }) => box.children.length === 0),
      ...links.flatMap((other) => other.at ?? []),
    ];
    expect(
      others.filter((other) => at && other !== at && overlap(at, other)),
      link.arrow.name,
    ).toEqual([]);
  }
}
