import { useLayoutEffect, useState } from 'preact/hooks';
import type { Size } from '../../diagram/geometry.ts';
import type { Outline } from '../../diagram/outline.ts';
import { inSlices } from '../../in-slices.ts';
import { type Layout, layOut } from '../../layout/layout.ts';
import { messageOf } from '../../values/describe.ts';

/** Each break costs a frame of the game's, so short slices would keep the chart waiting. */
const SLICE_MS = 40;
/** A chart is laid out again when its pane's shape changes by about this factor. */
const SHAPE_STEP = 1.3;

interface Result {
  readonly subject: unknown;
  readonly layout?: Layout;
  readonly problem?: string;
}

/** The outline's layout. Until that is made, the last one stays if it is of the same `subject`. */
export function useLayout(outline: Outline | undefined, frame: Size, subject: unknown): Partial<Result> {
  const [result, setResult] = useState<Result>();
  const shape = frame.width > 0 ? Math.round(Math.log(frame.width / frame.height) / Math.log(SHAPE_STEP)) : undefined;

  useLayoutEffect(() => {
    if (!outline || shape === undefined) return undefined;
    let isWanted = true;
    inSlices(layOut(outline, frame), SLICE_MS, () => isWanted).then(
      (layout) => isWanted && setResult({ subject, layout }),
      (error: unknown) => setResult({ subject, problem: `The chart could not be laid out. ${messageOf(error)}` }),
    );
    return () => {
      isWanted = false;
    };
  }, [outline, shape]);

  return result && result.subject === subject ? result : {};
}
