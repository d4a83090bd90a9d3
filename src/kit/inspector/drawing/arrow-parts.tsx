import type { JSX } from 'preact';
import { INSET, SIGN_WIDTH } from '../diagram/head.ts';
import type { Row } from '../diagram/outline.ts';
import type { PlacedBox, PlacedLine } from '../layout/layout.ts';
import { classes } from './classes.ts';
import { arrowOf, clickable, moodOf, type Props, pointable } from './marks.ts';
import { endingShort, headPath, roundedPath } from './paths.ts';
import { Text } from './text.tsx';

const HEAD_LENGTH = { main: 13, forward: 9, other: 9 };
/** An arrow that turns back on itself. */
const LOOP_SIGN = 'M16.5 6.5a4.8 4.8 0 1 0 .7 3.5M17 3v4h-4';

export function Line({ placed: { row, points }, ...props }: Props & { placed: PlacedLine }): JSX.Element {
  const { marks, on } = props;
  const length = HEAD_LENGTH[row.role];
  const path = roundedPath(endingShort(points, length - 2));

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: its label is the button, and this only widens the target.
    <g
      class={classes({ arrow: true, ...moodOf(row, props) })}
      onClick={on && (() => on.onArrow(arrowOf(row, marks)))}
      {...pointable(row, on)}
    >
      {on && <path class="reach" d={path} />}
      <path class="line" d={path} />
      <path class="head" d={headPath(points, length)} />
      <circle class="tail" cx={points[0]?.x} cy={points[0]?.y} r={row.role === 'main' ? 4 : 3} />
    </g>
  );
}

export function Label({ placed: { x, y }, row, ...props }: Props & { placed: PlacedBox; row: Row }): JSX.Element {
  const { marks, on } = props;
  const arrow = arrowOf(row, marks);

  return (
    <g
      class={classes({ label: true, stays: row.targets.length === 0, ...moodOf(row, props) })}
      transform={`translate(${x + row.x} ${y + row.y})`}
      {...clickable(arrow.name, on && (() => on.onArrow(arrow)))}
      {...pointable(row, on)}
    >
      <title>{row.arrows.map(({ name }) => name).join('\n')}</title>
      <rect x={3} y={1} width={row.width - 6} height={row.height - 2} rx={4} />
      <Text words={row.words} top={0} />
      {row.isLoop && (
        <path class="loop" transform={`translate(${row.width - INSET - SIGN_WIDTH + 3} 0)`} d={LOOP_SIGN} />
      )}
    </g>
  );
}
