import { isObject } from '../../../chart/shapes.ts';
import { type Capture, type SceneStates, withScenes } from '../../../director/machine/capture.ts';
import { TICK_MS } from '../../../director/ticker.ts';

/** At least so many ticks are kept, which is ten minutes. */
export const KEPT_TICKS = 36_000;
/** Old frames are dropped so many ticks at a time. */
const SLACK_TICKS = 600;

/** The machine at one tick. It holds for later ones too, with less left on its delays, until something happens. */
export interface ChartAt {
  readonly tick: number;
  /** None, if the machine could not be captured. It holds no scenes. */
  readonly capture: Capture | undefined;
}

/** The game from one tick until the next frame's. */
export interface Frame {
  readonly tick: number;
  readonly chart: ChartAt;
  readonly scenes: SceneStates | undefined;
}

export function tickOf(ms: number): number {
  return Math.round(ms / TICK_MS);
}

export function frameOf(tick: number, capture: Capture | undefined): Frame {
  return { tick, chart: { tick, capture: capture && withScenes(capture, undefined) }, scenes: capture?.scenes };
}

/** To the depth of a scene's own fields. What lies deeper never changes. */
function areSame(a: unknown, b: unknown, depth = 2): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || !isObject(a) || !isObject(b)) return false;

  const fields = Object.entries(a);
  return (
    fields.length > 0 &&
    fields.length === Object.keys(b).length &&
    fields.every(([name, value]) => areSame(value, Reflect.get(b, name), depth - 1))
  );
}

/** Every tick of the last minutes. One in which nothing changed takes no room. */
export class Timeline {
  #frames: Frame[] = [];
  #end = 0;

  get frames(): readonly Frame[] {
    return this.#frames;
  }

  get start(): number {
    return this.#frames[0]?.tick ?? 0;
  }

  get end(): number {
    return this.#end;
  }

  /** It takes the place of that tick and all after it. */
  add(frame: Frame): void {
    this.endAt(frame.tick);
    const last = this.#frames.at(-1);
    if (last?.chart === frame.chart && areSame(last.scenes, frame.scenes)) return;
    if (last?.tick === frame.tick) this.#frames.pop();
    this.#frames.push(frame);

    const oldest = frame.tick - KEPT_TICKS;
    if ((this.#frames[1]?.tick ?? oldest) < oldest - SLACK_TICKS)
      this.#frames = this.#frames.slice(this.#indexAt(oldest));
  }

  endAt(tick: number): void {
    while ((this.#frames.at(-1)?.tick ?? tick) > tick) this.#frames.pop();
    this.#end = tick;
  }

  replace(frames: readonly Frame[], end: number): void {
    this.#frames = [...frames];
    this.#end = end;
  }

  frameAt(tick: number): Frame | undefined {
    return this.#frames[this.#indexAt(tick)];
  }

  captureAt(tick: number): Capture | undefined {
    const frame = this.frameAt(tick);
    if (!frame?.chart.capture) return undefined;

    const { capture, tick: takenAt } = frame.chart;
    const delays = capture.delays.map((delay) => ({
      ...delay,
      msLeft: Math.max(delay.msLeft - (tick - takenAt) * TICK_MS, 0),
    }));
    return withScenes({ ...capture, delays }, frame.scenes);
  }

  /** Of the last frame that is not after the tick. */
  #indexAt(tick: number): number {
    let [low, high] = [0, this.#frames.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.#frames[middle]?.tick ?? 0) <= tick) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
