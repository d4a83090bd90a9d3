import type { JSX } from 'preact';
import { classes } from './classes.ts';
import type { Layout } from './layout.ts';
import { clickable, moodOf, type Props } from './marks.ts';
import { FOLD_WIDTH, INSET, ROW_HEIGHT, TITLE_HEIGHT } from './outline.ts';
import { CORNER } from './paths.ts';

/** A dot with an arrow, to the left of the title. */
const INITIAL_MARK = 'M-21 14a4 4 0 0 1 8-1h6v-3l7 4l-7 4v-3h-6a4 4 0 0 1-8-1z';

type StateProps = Props & { readonly placed: Layout['boxes'][number] };

function looksOf({ placed: { box, isRegion, depth }, marks }: StateProps): string {
  const { id, type, path } = box.state;
  return classes({
    state: true,
    [type]: true,
    container: box.children.length > 0,
    inner: depth % 2 === 1,
    region: isRegion && path !== '',
    anywhere: path === '',
    active: path !== '' && marks?.active.has(id),
    picked: marks?.picked === id,
  });
}

/** What lies under the arrows. */
export function Body(props: StateProps): JSX.Element {
  const { placed, on } = props;
  const { box, x, y, width, height } = placed;
  const { state } = box;

  return (
    <g
      class={looksOf(props)}
      transform={`translate(${x} ${y})`}
      data-state={state.path || undefined}
      {...clickable(`Pick ${state.path || box.title}`, on && (() => on.onPick(state)))}
    >
      <title>{state.path || state.key}</title>
      <rect class="body" width={width} height={height} rx={state.type === 'history' ? width / 2 : CORNER} />
      {state.type === 'final' && <rect class="rim" x={3} y={3} width={width - 6} height={height - 6} rx={CORNER - 3} />}
    </g>
  );
}

/** What lies over the arrows, so that none strikes through a word or covers a button. */
export function Face(props: StateProps): JSX.Element {
  const { placed, marks, on } = props;
  const { box, x, y, width } = placed;
  const { state, title, rows, isCollapsed } = box;
  const canFold = state.children.length > 0;

  return (
    <g class={looksOf(props)} transform={`translate(${x} ${y})`}>
      {state.type === 'history' ? (
        <text class="title" x={width / 2} y={21} text-anchor="middle">
          {state.isDeepHistory ? 'H*' : 'H'}
        </text>
      ) : (
        <text class="title" x={INSET + (canFold ? FOLD_WIDTH : 0)} y={20}>
          {title}
        </text>
      )}
      {state.isInitial && <path class="initial" d={INITIAL_MARK} />}
      {canFold && (
        <g
          class="fold"
          {...clickable(`${isCollapsed ? 'Expand' : 'Collapse'} ${state.path}`, on && (() => on.onFold(state)))}
        >
          <rect x={2} y={2} width={24} height={24} rx={5} />
          <path d={isCollapsed ? 'M13 9l5 5l-5 5' : 'M10 12l5 5l5-5'} />
        </g>
      )}
      {rows.map(({ text, arrow }, index) => (
        <g
          key={arrow?.id ?? text}
          class={classes({ row: true, ...(arrow && moodOf(arrow, marks)) })}
          transform={`translate(0 ${TITLE_HEIGHT + index * ROW_HEIGHT})`}
          {...(arrow && clickable(arrow.name, on && (() => on.onArrow(arrow))))}
        >
          <rect x={4} width={box.width - 8} height={ROW_HEIGHT - 1} rx={4} />
          <text x={INSET} y={13}>
            {text}
          </text>
        </g>
      ))}
    </g>
  );
}
