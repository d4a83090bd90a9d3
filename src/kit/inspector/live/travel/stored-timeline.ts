import { stringify, unflatten } from 'devalue';
import { aNaturalNumber, anObject, anything, checkFields, mustBe, type Rules } from '../../../chart/shapes.ts';
import type { Capture, SceneStates } from '../../../director/machine/capture.ts';
import { messageOf } from '../../values/describe.ts';
import type { Entry } from '../log/event-log.ts';
import { checkPlain } from './check-plain.ts';
import { type ChartAt, type Frame, frameOf, tickOf } from './timeline.ts';

/** A timeline, as a trace holds it. */
export interface StoredTimeline {
  readonly frames: readonly Frame[];
  readonly end: number;
  /** Where the game stood. */
  readonly tick: number;
}

interface Packed extends StoredTimeline {
  /** Of each entry's capture. They are kept here, where what they share is written once. */
  readonly scenes: readonly (SceneStates | undefined)[];
}

const PACKED: Rules<Packed> = {
  frames: mustBe('a list that is not empty', (list) => Array.isArray(list) && list.length > 0),
  end: aNaturalNumber,
  tick: aNaturalNumber,
  scenes: mustBe('a list of objects', (list) => Array.isArray(list) && list.every(anObject.allows)),
};
const FRAME: Rules<Frame> = { tick: aNaturalNumber, chart: anything, scenes: anObject };
const CHART: Rules<ChartAt> = { tick: aNaturalNumber, capture: anything };

/** As JSON. Throws at the first value that is not plain data. */
export function packTimeline(timeline: StoredTimeline, entries: readonly Entry[]): string {
  const stored: Packed = { ...timeline, scenes: entries.map(({ capture }) => capture?.scenes) };
  checkPlain(stored, ' in the timeline');
  return stringify(stored);
}

/** `readCapture` checks a capture and brings it up to date. */
export function unpackTimeline(packed: readonly unknown[], readCapture: (capture: Capture) => Capture): Packed {
  try {
    const stored: unknown = unflatten([...packed]);
    checkPlain(stored);
    checkFields<Packed>(stored, PACKED, 'it');

    const charts = new Map<ChartAt, ChartAt>();
    let before = -1;
    const frames = stored.frames.map((frame) => {
      checkFields<Frame>(frame, FRAME, 'a frame');
      checkFields<ChartAt>(frame.chart, CHART, "a frame's chart");
      if (frame.tick <= before || frame.tick > stored.end || frame.chart.tick > frame.tick)
        throw new Error('Its ticks are out of order.');
      before = frame.tick;

      const { tick, capture } = frame.chart;
      const chart = charts.get(frame.chart) ?? {
        tick,
        capture: capture === undefined ? undefined : readCapture(capture),
      };
      charts.set(frame.chart, chart);
      return { ...frame, chart };
    });
    return { ...stored, frames, tick: Math.min(Math.max(stored.tick, frames[0]?.tick ?? 0), stored.end) };
  } catch (cause) {
    throw new Error(`Its timeline is wrong. ${messageOf(cause)}`, { cause });
  }
}

/** For a trace that has no timeline: the machine from each entry to the next. */
export function timelineOf(entries: readonly Entry[]): StoredTimeline {
  const frames: Frame[] = [];
  for (const { at, capture } of entries) {
    const tick = Math.max(tickOf(at), frames.at(-1)?.tick ?? 0);
    if (tick === frames.at(-1)?.tick) frames.pop();
    frames.push(frameOf(tick, capture));
  }
  const end = frames.at(-1)?.tick ?? 0;
  return { frames, end, tick: end };
}
