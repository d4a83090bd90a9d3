import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { type Arrow, type Diagram, type DiagramState, statesIn } from '../diagram/diagram.ts';
import { Drawing } from '../diagram/drawing.tsx';
import type { Handlers, Marks } from '../diagram/marks.ts';
import type { View } from '../view.ts';
import { Button } from './button.tsx';
import { useCamera } from './use-camera.ts';
import { useLayout } from './use-layout.ts';
import { useSize } from './use-size.ts';
import { Viewport } from './viewport.tsx';

const ZOOM_STEP = 1.25;

interface Props {
  readonly view: View;
  readonly onArrow: (arrow: Arrow) => void;
  readonly onGoTo?: (stateId: string) => void;
  readonly showsCoverage?: boolean;
  /** More buttons for the state that is picked. */
  readonly forPicked?: (picked: DiagramState | undefined) => ComponentChildren;
  /** Under the chart. */
  readonly foot?: ComponentChildren;
  /** Buttons for the end of the toolbar. */
  readonly children?: ComponentChildren;
}

function openArrows({ offers, delays }: View): string[] {
  const verdicts = offers.flatMap(({ samples }) => samples.map(({ verdict }) => verdict));
  return [...verdicts, ...delays].flatMap(({ arrows }) => arrows);
}

/** The statechart, with the toolbar that moves round it. */
export function ChartPane({ view, onArrow, onGoTo, showsCoverage, forPicked, foot, children }: Props): JSX.Element {
  const { diagram } = view;
  const area = useRef<HTMLDivElement>(null);
  const [folds, setFolds] = useState<ReadonlyMap<Diagram | undefined, ReadonlySet<string>>>(new Map());
  const [pickedId, setPickedId] = useState<string>();
  const [isFollowing, setIsFollowing] = useState(true);

  const collapsedAtFirst = useMemo(() => new Set(diagram?.collapsed), [diagram]);
  const collapsed = folds.get(diagram) ?? collapsedAtFirst;
  const frame = useSize(area);
  const { layout, problem } = useLayout(diagram, collapsed, frame);
  const { camera, move, zoom, fit, show } = useCamera(layout, frame, { active: view.active, isFollowing });
  const [zoomIn, zoomOut] = [() => zoom(ZOOM_STEP), () => zoom(1 / ZOOM_STEP)];

  const states = useMemo(() => (diagram ? statesIn(diagram.root).slice(1) : []), [diagram]);
  const picked = states.find(({ id }) => id === pickedId);
  const choices = useMemo(
    () =>
      states.map(({ id, path }) => (
        <option key={id} value={id}>
          {path}
        </option>
      )),
    [states],
  );

  function fold({ id }: DiagramState): void {
    const ids = collapsed.has(id) ? [...collapsed].filter((other) => other !== id) : [...collapsed, id];
    setFolds(new Map(folds).set(diagram, new Set(ids)));
  }

  // The drawing is kept while its marks stay the same, so it reaches the latest handlers through a ref.
  const latest = useRef({ onArrow, fold });
  latest.current = { onArrow, fold };

  const open = openArrows(view);
  const drawing = useMemo(() => {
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
      onFold: (state) => latest.current.fold(state),
      onPick: ({ id }) => setPickedId((before) => (before === id ? undefined : id)),
    };
    return layout && <Drawing layout={layout} marks={marks} on={on} />;
  }, [layout, picked, JSON.stringify([view.active, view.last, open, showsCoverage && view.covered])]);

  return (
    <section class="chart" aria-label="Chart">
      <div class="toolbar">
        <Button onClick={fit}>Fit</Button>
        <Button label="Zoom out" onClick={zoomOut}>
          −
        </Button>
        <Button label="Zoom in" onClick={zoomIn}>
          +
        </Button>
        <Button
          hint="Keep the active state in view"
          isPressed={isFollowing}
          onClick={() => setIsFollowing(!isFollowing)}
        >
          Follow
        </Button>
        <select
          aria-label="State"
          value={picked?.id ?? ''}
          onChange={({ currentTarget: { value } }) => {
            setPickedId(value);
            show(value);
          }}
        >
          <option value="">Pick a state…</option>
          {choices}
        </select>
        {onGoTo && (
          <Button
            hint="Send the fewest events that lead to the picked state"
            isIdle={!picked || picked.type === 'history'}
            onClick={() => picked && onGoTo(picked.id)}
          >
            Go there
          </Button>
        )}
        {forPicked?.(picked)}
        <Button isIdle={!picked?.children.length} onClick={() => picked && fold(picked)}>
          {picked && collapsed.has(picked.id) ? 'Expand' : 'Collapse'}
        </Button>
        <span class="gap" />
        {children}
      </div>

      <div class="area" ref={area}>
        <Viewport
          label={`The chart of ${view.name}. Arrow keys pan, plus and minus zoom, and 0 fits.`}
          camera={camera}
          onMove={move}
          keys={{ '+': zoomIn, '=': zoomIn, '-': zoomOut, 0: fit }}
        >
          {drawing}
        </Viewport>
        {!layout && (
          <p class="blank">
            {diagram
              ? (problem ?? 'Laying out the chart…')
              : `${view.name} is not a state machine, so it has no chart.`}
          </p>
        )}
      </div>
      {foot}
    </section>
  );
}
