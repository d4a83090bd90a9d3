import type { ComponentChildren, JSX, TargetedPointerEvent, TargetedWheelEvent } from 'preact';
import { useRef } from 'preact/hooks';
import type { Point } from '../../diagram/geometry.ts';
import { type Camera, panned, zoomed } from '../../drawing/camera.ts';

/** In pixels. A shorter drag is a click. */
const LEAST_DRAG = 5;
const KEY_PAN = 80;
/** The wheel's travel that zooms by a factor of e. A pinch arrives as a wheel with Control down. */
const WHEEL_TRAVEL = { plain: 500, pinch: 100 };

const PANS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: KEY_PAN, y: 0 },
  ArrowRight: { x: -KEY_PAN, y: 0 },
  ArrowUp: { x: 0, y: KEY_PAN },
  ArrowDown: { x: 0, y: -KEY_PAN },
};

interface Props {
  readonly label: string;
  readonly camera: Camera;
  readonly onMove: (move: (camera: Camera) => Camera) => void;
  /** What other keys do. */
  readonly keys: Readonly<Record<string, () => void>>;
  readonly children: ComponentChildren;
}

/** An SVG that is panned by dragging or the arrow keys, and zoomed by the wheel. */
export function Viewport({ label, camera, onMove, keys, children }: Props): JSX.Element {
  const drag = useRef<{ from: Point; hasBegun: boolean } | undefined>(undefined);

  function onPointerMove(event: TargetedPointerEvent<SVGSVGElement>): void {
    if (!drag.current || event.buttons === 0) return;
    const by = { x: event.clientX - drag.current.from.x, y: event.clientY - drag.current.from.y };
    if (!drag.current.hasBegun && Math.hypot(by.x, by.y) < LEAST_DRAG) return;

    // With the pointer captured, the click that ends the drag goes to no arrow or state.
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { from: { x: event.clientX, y: event.clientY }, hasBegun: true };
    onMove((before) => panned(before, by));
  }

  function onWheel(event: TargetedWheelEvent<SVGSVGElement>): void {
    event.preventDefault();
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const travel = Math.min(
      Math.max(event.deltaY / (event.ctrlKey ? WHEEL_TRAVEL.pinch : WHEEL_TRAVEL.plain), -0.5),
      0.5,
    );
    onMove((before) => zoomed(before, Math.exp(-travel), { x: event.clientX - left, y: event.clientY - top }));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [pan, act] = [PANS[event.key], keys[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey || !(pan || act)) return;

    event.preventDefault();
    if (pan) onMove((before) => panned(before, pan));
    act?.();
  }

  return (
    <svg
      class="viewport"
      role="application"
      aria-label={label}
      tabindex={0}
      onPointerDown={({ clientX: x, clientY: y }) => {
        drag.current = { from: { x, y }, hasBegun: false };
      }}
      onPointerUp={() => {
        drag.current = undefined;
      }}
      onPointerMove={onPointerMove}
      onWheel={onWheel}
      onKeyDown={onKeyDown}
    >
      <g transform={`translate(${camera.x} ${camera.y}) scale(${camera.scale})`}>{children}</g>
    </svg>
  );
}
