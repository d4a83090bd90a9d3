import type { Rewinder } from '../../../director/rewinding.ts';
import { captureOf, type Inspected } from '../actors/inspected.ts';
import { frameOf, Timeline } from './timeline.ts';

/** Writes each tick of a directed game into the timeline. The machine is captured only after it has done something. */
export class TimelineWriter {
  readonly timeline = new Timeline();
  readonly #inspected: Inspected;
  readonly #rewinder: Rewinder;
  #isChartStale = true;

  constructor(inspected: Inspected, rewinder: Rewinder) {
    this.#inspected = inspected;
    this.#rewinder = rewinder;
  }

  noteActivity(): void {
    this.#isChartStale = true;
  }

  write(tick: number): void {
    const chart = this.#isChartStale ? undefined : this.timeline.frameAt(tick)?.chart;
    this.#isChartStale = false;
    if (!chart?.capture) {
      this.timeline.add(frameOf(tick, captureOf(this.#inspected)));
      return;
    }

    try {
      this.timeline.add({ tick, chart, scenes: this.#rewinder.captureScenes() });
    } catch {
      // A scene's `onCapture` has thrown. Seeking here says that nothing could be captured.
      this.timeline.add(frameOf(tick, undefined));
    }
  }
}
