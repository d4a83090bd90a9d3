import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** In pixels. */
const LEAST_WIDTH = 380;
const KEY_STEP = 40;

const IN_THE_CORNER = {
  position: 'fixed',
  left: '0',
  top: '0',
  'min-width': '0',
  'min-height': '0',
  'margin-left': '0',
  'margin-top': '0',
};

/** Returns a way to put the element's own styles back. */
function impose({ style }: HTMLElement, styles: Readonly<Record<string, string>>): () => void {
  const saved = Object.keys(styles).map(
    (name) => [name, style.getPropertyValue(name), style.getPropertyPriority(name)] as const,
  );
  for (const [name, value] of Object.entries(styles)) style.setProperty(name, value, 'important');

  return () => {
    for (const [name, value, priority] of saved) style.setProperty(name, value, priority);
  };
}

/** A gap in the dock, which the game's element is made to fill. Its own styles come back afterwards. */
export function GamePane({ element }: { element: HTMLElement }): JSX.Element {
  const gap = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    let undo: (() => void)[] = [];
    const restore = (): void => {
      for (const step of undo.splice(0)) step();
    };

    const fitInto = ({ width, height }: DOMRectReadOnly): void => {
      const size = { width: `${width}px`, height: `${height}px` };
      restore();
      undo = [
        impose(element, { ...IN_THE_CORNER, ...size }),
        // For a game that has no scale mode.
        ...[...element.querySelectorAll('canvas')].map((canvas) =>
          impose(canvas, { 'max-width': size.width, 'max-height': size.height }),
        ),
      ];
      // Phaser measures its parent when the window says so.
      window.dispatchEvent(new Event('resize'));
    };

    // On the next frame: a game that observes its own size could not be told in this one, and the browser reports that.
    let frame = 0;
    const observer = new ResizeObserver(([entry]) => {
      cancelAnimationFrame(frame);
      if (entry) frame = requestAnimationFrame(() => fitInto(entry.contentRect));
    });
    if (gap.current) observer.observe(gap.current);

    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
      restore();
      window.dispatchEvent(new Event('resize'));
    };
  }, [element]);

  return <div class="game-pane" ref={gap} />;
}

/** The line between the game and the chart, moved by dragging or the arrow keys. */
export function Splitter({ width, onWidth }: { width: number; onWidth(width: number): void }): JSX.Element {
  const most = Math.max(window.innerWidth - LEAST_WIDTH, LEAST_WIDTH);
  const moveTo = (x: number): void => onWidth(Math.min(Math.max(x, LEAST_WIDTH), most));

  return (
    // biome-ignore lint/a11y/useSemanticElements: an <hr> cannot be moved.
    <div
      class="splitter"
      role="separator"
      aria-label="Width of the game"
      aria-orientation="vertical"
      aria-valuemin={LEAST_WIDTH}
      aria-valuemax={most}
      aria-valuenow={width}
      tabindex={0}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientX }) =>
        currentTarget.hasPointerCapture(pointerId) && moveTo(clientX)
      }
      onKeyDown={({ key }) => moveTo(width + ({ ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP }[key] ?? 0))}
    />
  );
}
