import type { JSX } from 'preact';
import { classes } from './classes.ts';
import type { Layout } from './layout.ts';
import { LINE_HEIGHT } from './lettering.ts';
import { clickable, moodOf, type Props } from './marks.ts';
import { headPath, roundedPath } from './paths.ts';

export function Line({ placed, marks, on }: Props & { placed: Layout['links'][number] }): JSX.Element {
  const { link, points } = placed;
  const path = roundedPath(points);

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: its label is the button, and this only widens the target.
    <g class={classes({ arrow: true, ...moodOf(link.arrow, marks) })} onClick={on && (() => on.onArrow(link.arrow))}>
      {on && <path class="reach" d={path} />}
      <path class="line" d={path} />
      <path class="head" d={headPath(points)} />
    </g>
  );
}

export function Label({ placed, marks, on }: Props & { placed: Layout['links'][number] }): JSX.Element | null {
  const { arrow, label } = placed.link;
  if (!label || !placed.at) return null;
  const { x, y, width, height } = placed.at;

  return (
    <g
      class={classes({ label: true, ...moodOf(arrow, marks) })}
      transform={`translate(${x} ${y})`}
      {...clickable(arrow.name, on && (() => on.onArrow(arrow)))}
    >
      <title>{arrow.name}</title>
      <rect width={width} height={height} rx={9} />
      <text>
        {[...label.trigger, ...label.condition].map((line, index) => (
          <tspan
            key={index}
            class={index < label.trigger.length ? 'trigger' : 'condition'}
            x={width / 2}
            y={(index + 1) * LINE_HEIGHT - 1}
          >
            {line}
          </tspan>
        ))}
      </text>
    </g>
  );
}
