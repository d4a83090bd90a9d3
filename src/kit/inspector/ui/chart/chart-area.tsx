import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { type Arrow, statesIn } from '../../diagram/diagram.ts';
import { Drawing } from '../../drawing/drawing.tsx';
import { type Handlers, type Marks, type Pointed, type Spotlight, spotlightOn } from '../../drawing/marks.ts';
import type { Layout } from '../../layout/layout.ts';
import type { View } from '../../view.ts';
import { ZOOM_STEP } from './chart-tools.tsx';
import type { Chart } from './use-chart.ts';
import { Viewport } from './viewport.tsx';

interface Props {
  readonly view: View;
  readonly chart: Chart;
  readonly isHidden: boolean;
  readonly showsCoverage: boolean;
  readonly onArrow: (arrow: Arrow) => void;
  /** What floats over the chart. */
  readonly children: ComponentChildren;
}

function openArrows({ offers, delays }: View): string[] {
  const verdicts = offers.flatMap(({ samples }) => samples.map(({ verdict }) => verdict));
  return [...verdicts, ...delays].flatMap(({ arrows }) => arrows);
}

/** A collapsed state stands for those inside it. */
function spotlightOnAll(matches: NonNullable<Chart['matches']>, { boxes }: Layout): Spotlight {
  const ids = new Set(matches.map(({ id }) => id));
  const lit = boxes.filter(({ box }) =>
    (box.isCollapsed ? statesIn(box.state) : [box.state]).some(({ id }) => ids.has(id)),
  );
  return { states: new Set(lit.map(({ box }) => box.state.id)), rows: new Set(lit.flatMap(({ box }) => box.rows)) };
}

/** The drawn chart, which can be moved round and pointed at. */
export function ChartArea({ view, chart, isHidden, showsCoverage, onArrow, children }: Props): JSX.Element {
  const { diagram } = view;
  const { layout, picked, matches, zoom } = chart;
  const [pointer, setPointer] = useState<{ at: Pointed; layout: Layout | undefined }>();
  // What was under the pointer may have moved or gone, with no word of that.
  const pointed = pointer?.layout === layout ? pointer?.at : undefined;

  // The drawing is kept while its marks stay the same, so it reaches the latest handlers through a ref.
  const latest = useRef({ onArrow, chart });
  latest.current = { onArrow, chart };

  const open = openArrows(view);
  const drawing = useMemo(() => {
    if (!layout) return undefined;
    const covered = new Set(view.covered);
    const marks: Marks = {
      active: new Set(view.active),
      last: new Set(view.last),
      open: new Set(showsCoverage ? [] : open),
      uncovered: new Set(showsCoverage ? diagram?.arrows.flatMap(({ id }) => (covered.has(id) ? [] : id)) : []),
      picked: picked?.id,
    };
    const on: Handlers = {
      onArrow: (arrow) => latest.current.onArrow(arrow),
      onFold: ({ id }) => latest.current.chart.fold(id),
      onPick: ({ id }) => latest.current.chart.pick(id === picked?.id ? undefined : id),
      onPoint: (at) => setPointer({ at, layout }),
    };
    const spotlight = matches ? spotlightOnAll(matches, layout) : pointed && spotlightOn(pointed, layout);
    return <Drawing layout={layout} marks={marks} spotlight={spotlight} on={on} />;
  }, [layout, picked, pointed, matches, JSON.stringify([view.active, view.last, open, showsCoverage && view.covered])]);

  const [zoomIn, zoomOut] = [() => zoom(ZOOM_STEP), () => zoom(1 / ZOOM_STEP)];
  return (
    <div class="area" ref={chart.area} hidden={isHidden}>
      <Viewport
        label={`The chart of ${view.name}. Arrow keys pan, plus and minus zoom, and 0 fits.`}
        camera={chart.camera}
        onMove={chart.move}
        keys={{ '+': zoomIn, '=': zoomIn, '-': zoomOut, 0: chart.fit }}
      >
        {drawing}
      </Viewport>
      {!layout && (
        <p class="blank">
          {diagram
            ? (chart.problem ?? 'Laying out the chart…')
            : `${view.name} is not a state machine, so it has no chart.`}
        </p>
      )}
      {children}
    </div>
  );
}
