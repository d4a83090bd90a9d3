import type { RefObject } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Detail } from '../../diagram/detail.ts';
import { ancestriesIn, type Diagram, type DiagramState, statesIn } from '../../diagram/diagram.ts';
import { focusOn } from '../../diagram/focus.ts';
import { outlineOf } from '../../diagram/outline.ts';
import type { Layout } from '../../layout/layout.ts';
import type { View } from '../../view.ts';
import { useSize } from '../use-size.ts';
import { type CameraControls, type Sought, useCamera } from './use-camera.ts';
import { useLayout } from './use-layout.ts';
import { useMeasure } from './use-measure.ts';

/** How the user has chosen to see the chart, and what comes of that. */
export interface Chart extends CameraControls {
  readonly area: RefObject<HTMLDivElement | null>;
  readonly layout: Layout | undefined;
  readonly problem: string | undefined;
  /** All but the root. */
  readonly states: readonly DiagramState[];
  readonly picked: DiagramState | undefined;
  readonly collapsed: ReadonlySet<string>;
  readonly detail: Detail;
  readonly isFocused: boolean;
  readonly isFollowing: boolean;
  /** The states that fit what is being searched for. */
  readonly matches: readonly DiagramState[] | undefined;
  pick(id: string | undefined): void;
  /** Picks a state, and brings it into view from wherever it is hidden. */
  reveal(id: string): void;
  fold(id: string): void;
  setDetail(detail: Detail): void;
  setFocused(isFocused: boolean): void;
  setFollowing(isFollowing: boolean): void;
  setMatches(matches: Chart['matches']): void;
}

export function useChart({ diagram, active }: View): Chart {
  const area = useRef<HTMLDivElement>(null);
  const [folds, setFolds] = useState<ReadonlyMap<Diagram | undefined, ReadonlySet<string>>>(new Map());
  const [pickedId, pick] = useState<string>();
  const [sought, setSought] = useState<Sought>();
  const [matches, setMatches] = useState<Chart['matches']>();
  const [detail, setDetail] = useState<Detail>('Guards');
  const [isFocused, setFocused] = useState(false);
  const [isFollowing, setFollowing] = useState(true);

  const collapsedAtFirst = useMemo(() => new Set(diagram?.collapsed), [diagram]);
  const collapsed = folds.get(diagram) ?? collapsedAtFirst;
  const setCollapsed = (ids: readonly string[]): void => setFolds(new Map(folds).set(diagram, new Set(ids)));
  const states = useMemo(() => (diagram ? statesIn(diagram.root).slice(1) : []), [diagram]);

  const [frame, measure] = [useSize(area), useMeasure(area)];
  const outline = useMemo(() => {
    if (!diagram || !measure) return undefined;
    if (!isFocused) return outlineOf(diagram, { collapsed, detail, measure });
    const inactive = new Set([...collapsed].filter((id) => !active.includes(id)));
    return outlineOf(focusOn(diagram, active), { collapsed: inactive, detail, measure });
  }, [diagram, collapsed, detail, measure, isFocused && active.join('\n')]);
  const { layout, problem } = useLayout(outline, frame, diagram);

  function reveal(id: string): void {
    const above = (diagram && ancestriesIn(diagram.root).get(id)?.slice(0, -1)) ?? [];
    if (!layout?.boxes.some(({ box }) => box.state.id === id)) {
      setCollapsed([...collapsed].filter((other) => !above.includes(other)));
      setFocused(false);
    }
    pick(id);
    setSought({ id });
  }

  function fold(id: string): void {
    setCollapsed(collapsed.has(id) ? [...collapsed].filter((other) => other !== id) : [...collapsed, id]);
    setSought({ id, after: layout });
  }

  return {
    ...useCamera(layout, frame, { active, isFollowing, sought }),
    ...{ area, layout, problem, states, collapsed, detail, isFocused, isFollowing, matches },
    ...{ pick, reveal, fold, setDetail, setFocused, setFollowing, setMatches },
    picked: states.find(({ id }) => id === pickedId),
  };
}
