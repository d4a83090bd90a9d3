import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Rect, Size } from '../../diagram/geometry.ts';
import { type Camera, fitting, opening, showing, zoomed } from '../../drawing/camera.ts';
import type { Layout } from '../../layout/layout.ts';

export interface CameraControls {
  readonly camera: Camera;
  move(change: (camera: Camera) => Camera): void;
  zoom(factor: number): void;
  fit(): void;
}

/** A state to bring into view. It is a new object each time. */
export interface Sought {
  readonly id: string;
  /** A layout that is about to be replaced. */
  readonly after?: Layout;
}

interface Interest {
  readonly active: readonly string[];
  /** Each state that becomes active is brought into view. */
  readonly isFollowing: boolean;
  readonly sought: Sought | undefined;
}

/** Where the chart is looked at from. Each new layout is shown whole if it can be read like that. */
export function useCamera(
  layout: Layout | undefined,
  frame: Size,
  { active, isFollowing, sought }: Interest,
): CameraControls {
  const [chosen, setChosen] = useState<Camera | 'fit'>('fit');
  const shown = useRef<{ layout?: Layout; active: readonly string[]; sought?: Sought }>({ active: [] });

  const resolve = (camera: Camera | 'fit'): Camera =>
    camera === 'fit' ? fitting(layout ?? { width: 1, height: 1 }, frame) : camera;
  const move: CameraControls['move'] = (change) => setChosen((before) => change(resolve(before)));

  useLayoutEffect(() => {
    if (!layout) return;
    const before = shown.current;
    const innermost = layout.boxes.filter(({ box }) => box.children.length === 0 && active.includes(box.state.id));
    const entered = innermost.find(({ box }) => !before.active.includes(box.state.id)) ?? innermost[0];
    // One that is inside a collapsed state comes with a later layout.
    const isSeeking = sought !== before.sought && sought?.after !== layout;
    const found = isSeeking ? layout.boxes.find(({ box }) => box.state.id === sought?.id) : undefined;
    const head: Rect | undefined = found && { ...found, width: found.box.width, height: found.box.height };
    shown.current = { layout, active, sought: found ? sought : before.sought };

    const focus = head ?? (isFollowing ? entered : undefined);
    if (layout !== before.layout) setChosen(opening(layout, frame, head ?? entered));
    else if (focus)
      setChosen((camera) =>
        camera !== 'fit' ? showing(camera, focus, frame) : head ? opening(layout, frame, head) : camera,
      );
  }, [layout, active.join('\n'), isFollowing, sought]);

  return {
    camera: resolve(chosen),
    move,
    zoom: (factor) => move((camera) => zoomed(camera, factor, { x: frame.width / 2, y: frame.height / 2 })),
    fit: () => setChosen('fit'),
  };
}
