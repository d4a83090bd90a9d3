import type { JSX } from 'preact';
import { INSET, SIGN_WIDTH, TITLE_HEIGHT } from '../diagram/head.ts';
import type { PlacedBox } from '../layout/layout.ts';
import { classes } from './classes.ts';
import { clickable, type Props, pointable } from './marks.ts';
import { CORNER } from './paths.ts';
import { Text } from './text.tsx';

/** A dot with an arrow. It stands inside its state, where it cannot seem to come from another. */
const INITIAL_SIGN = 'M0 9a3.5 3.5 0 0 1 7-1h4v-3l6 4l-6 4v-3h-4a3.5 3.5 0 0 1-7-1z';
const HISTORY_SIGNS = {
  shallow: 'M5.5 5.5v7m5-7v7m-5-3.5h5',
  deep: 'M3.5 6v6m4-6v6m-4-3h4M11.5 5.5v4m-1.7-3l3.4 2m0-2l-3.4 2',
};

type StateProps = Props & { readonly placed: PlacedBox };

function looksOf({ placed: { box, isRegion, depth }, marks, spotlight }: StateProps): string {
  const { id, type, path } = box.state;
  return classes({
    state: true,
    [type]: true,
    container: box.children.length > 0,
    inner: depth % 2 === 1,
    region: isRegion && path !== '',
    anywhere: path === '',
    main: box.isOnMainFlow,
    active: path !== '' && marks?.active.has(id),
    picked: marks?.picked === id,
    [spotlight?.states.has(id) ? 'lit' : 'dimmed']: spotlight,
  });
}

/** What lies under the lines. */
export function Body(props: StateProps): JSX.Element {
  const { placed, on } = props;
  const { box, x, y, width, height } = placed;
  const { state, title, notes, rows, isCollapsed, children } = box;
  const top = notes.length + rows.length > 0 || children.length > 0 ? 6 : 9;

  return (
    <g class={looksOf(props)} transform={`translate(${x} ${y})`} data-state={state.path || undefined}>
      <g {...clickable(`Pick ${state.path || title.text}`, on && (() => on.onPick(state)))}>
        <title>{state.path || state.key}</title>
        {isCollapsed && <rect class="stack" x={3} y={3} width={width} height={height} rx={CORNER} />}
        <rect class="body" width={width} height={height} rx={CORNER} />
        {state.type === 'final' && (
          <rect class="rim" x={3} y={3} width={width - 6} height={height - 6} rx={CORNER - 3} />
        )}
        <g {...pointable(state, on)}>
          <rect class="heading" width={box.width} height={box.height} />
          <Text words={[title]} top={top + 0.5} />
          <Text words={notes} top={TITLE_HEIGHT} />
          {state.isInitial && <path class="initial" transform={`translate(${INSET} ${top})`} d={INITIAL_SIGN} />}
          {state.type === 'history' && (
            <g
              class={classes({ memory: true, deep: state.isDeepHistory })}
              transform={`translate(${INSET + title.x - SIGN_WIDTH} ${top})`}
            >
              <circle cx={8} cy={9} r={8} />
              <path d={HISTORY_SIGNS[state.isDeepHistory ? 'deep' : 'shallow']} />
            </g>
          )}
        </g>
      </g>
      {state.children.length > 0 && (
        <g
          class="fold"
          transform={`translate(${box.width - 25} ${top - 3})`}
          {...clickable(`${isCollapsed ? 'Expand' : 'Collapse'} ${state.path}`, on && (() => on.onFold(state)))}
        >
          <rect width={22} height={22} rx={5} />
          <path d={isCollapsed ? 'M7 12h8M11 8v8' : 'M7 12h8'} />
        </g>
      )}
    </g>
  );
}
