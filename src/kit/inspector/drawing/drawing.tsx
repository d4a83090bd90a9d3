import type { JSX } from 'preact';
import type { Layout, PlacedLine } from '../layout/layout.ts';
import { Label, Line } from './arrow-parts.tsx';
import { moodOf, type Props } from './marks.ts';
import { Body } from './state-parts.tsx';

/** Where lines have merged, the one that comes later in this list is seen. */
const LAYERS = ['forward', 'main', 'uncovered', 'open', 'last'];

/** A laid-out chart, as the contents of an SVG. */
export function Drawing({ layout, ...props }: Props & { layout: Layout }): JSX.Element {
  function layerOf({ row }: PlacedLine): number {
    const mood = moodOf(row, props);
    return LAYERS.findLastIndex((name) => mood[name]);
  }

  return (
    <g class="drawing">
      {layout.boxes.map((placed) => (
        <Body key={placed.box.state.id} placed={placed} {...props} />
      ))}
      {layout.boxes.flatMap((placed) =>
        placed.box.rows.map((row) => <Label key={row.arrows[0].id} placed={placed} row={row} {...props} />),
      )}
      {layout.lines
        .toSorted((a, b) => layerOf(a) - layerOf(b))
        .map((placed) => (
          <Line key={`${placed.row.arrows[0].id} ${placed.to}`} placed={placed} {...props} />
        ))}
    </g>
  );
}
