import { useEffect, useRef, useState } from 'preact/hooks';
import type { Diagram } from '../diagram/diagram.ts';
import { type ElkInWorker, startElk } from '../diagram/elk-in-worker.ts';
import { type Layout, layOut } from '../diagram/layout.ts';
import { outlineOf, type Size } from '../diagram/outline.ts';
import { messageOf } from '../values/describe.ts';

interface Result {
  readonly diagram: Diagram;
  readonly layout?: Layout;
  readonly problem?: string;
}

/** The diagram's latest layout. It is made for the frame's size at the time, and does not move when that changes. */
export function useLayout(diagram: Diagram | undefined, collapsed: ReadonlySet<string>, frame: Size): Partial<Result> {
  const engine = useRef<Promise<ElkInWorker> | undefined>(undefined);
  const [result, setResult] = useState<Result>();
  const hasFrame = frame.width > 0 && frame.height > 0;

  function stopEngine(): void {
    engine.current?.then(
      ({ stop }) => stop(),
      () => {},
    );
    engine.current = undefined;
  }

  useEffect(() => stopEngine, []);

  useEffect(() => {
    if (!diagram || !hasFrame) return undefined;
    let isWaiting = true;

    engine.current ??= startElk();
    engine.current
      .then((elk) => layOut(elk, outlineOf(diagram, collapsed), frame))
      .then(
        (layout) => ({ layout }),
        (error: unknown) => ({ problem: `The chart could not be laid out. ${messageOf(error)}` }),
      )
      .then((outcome) => {
        if (isWaiting) setResult({ diagram, ...outcome });
        isWaiting = false;
      });

    return () => {
      // A large chart takes seconds, and the next should not queue behind it.
      if (isWaiting) stopEngine();
      isWaiting = false;
    };
  }, [diagram, collapsed, hasFrame]);

  return result && result.diagram === diagram ? result : {};
}
