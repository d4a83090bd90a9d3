import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Camera, fitting, opening, showing, zoomed } from '../diagram/camera.ts';
import type { Layout, Rect } from '../diagram/layout.ts';
import type { Size } from '../diagram/outline.ts';

export interface CameraControls {
  readonly camera: Camera;
  move(change: (camera: Camera) => Camera): void;
  zoom(factor: number): void;
  fit(): void;
  /** Pans to a state, unless it is in view. */
  show(stateId: string): void;
}

/** Where the chart is looked at from. While `isFollowing`, each state that becomes active is brought into view. */
export function useCamera(
  layout: Layout | undefined,
  frame: Size,
  { active, isFollowing }: { active: readonly string[]; isFollowing: boolean },
): CameraControls {
  const [chosen, setChosen] = useState<Camera | 'fit'>('fit');
  const wasActive = useRef<readonly string[]>([]);
  const shownRoot = useRef<unknown>(undefined);

  const resolve = (camera: Camera | 'fit'): Camera =>
    camera === 'fit' ? fitting(layout ?? { width: 1, height: 1 }, frame) : camera;
  const move: CameraControls['move'] = (change) => setChosen((before) => change(resolve(before)));
  const showRect = (rect: Rect | undefined): void =>
    setChosen((before) => (before === 'fit' || !rect ? before : showing(before, rect, frame)));

  useLayoutEffect(() => {
    if (!layout) return;
    const innermost = layout.boxes.filter(({ box }) => box.children.length === 0 && active.includes(box.state.id));
    const focus = innermost.find(({ box }) => !wasActive.current.includes(box.state.id)) ?? innermost[0];
    wasActive.current = active;

    const root = layout.boxes[0]?.box.state;
    if (shownRoot.current !== root) setChosen(opening(layout, frame, focus));
    else if (isFollowing) showRect(focus);
    shownRoot.current = root;
  }, [layout, active.join('\n'), isFollowing]);

  return {
    camera: resolve(chosen),
    move,
    zoom: (factor) => move((camera) => zoomed(camera, factor, { x: frame.width / 2, y: frame.height / 2 })),
    fit: () => setChosen('fit'),
    show: (stateId) => showRect(layout?.boxes.find(({ box }) => box.state.id === stateId)),
  };
}
