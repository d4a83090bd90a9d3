import type { JSX } from 'preact';
import { Label, Line } from './arrow-parts.tsx';
import type { Layout } from './layout.ts';
import type { Props } from './marks.ts';
import { Body, Face } from './state-parts.tsx';

/** A laid-out chart, as the contents of an SVG. */
export function Drawing({ layout, ...props }: Props & { layout: Layout }): JSX.Element {
  const keyOf = ({ link }: Layout['links'][number]): string => `${link.arrow.id} ${link.to}`;

  return (
    <g class="drawing">
      {layout.boxes.map((placed) => (
        <Body key={placed.box.state.id} placed={placed} {...props} />
      ))}
      {layout.links.map((placed) => (
        <Line key={keyOf(placed)} placed={placed} {...props} />
      ))}
      {layout.boxes.map((placed) => (
        <Face key={placed.box.state.id} placed={placed} {...props} />
      ))}
      {layout.links.map((placed) => (
        <Label key={keyOf(placed)} placed={placed} {...props} />
      ))}
    </g>
  );
}
