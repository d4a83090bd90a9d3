import type { JSX, TargetedKeyboardEvent } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { nameOfValue } from '../../chart/names.ts';
import type { Inspection } from '../live/inspection.ts';
import { LEAST_GAP_TICKS, STILL } from '../live/travel/filmstrip.ts';
import { nameOfTick, type TimeTravel } from '../live/travel/time-travel.ts';
import { tickOf } from '../live/travel/timeline.ts';
import { TraceButtons } from './time-controls.tsx';
import { useSize } from './use-size.ts';

/** In ticks. */
const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -60,
  PageUp: 60,
};
/** In pixels. */
const CELL_WIDTH = 84;

/** A stretch with no picture, as in a trace that has just been opened, shows its state's name. */
function Cell({ picture, state }: { picture: HTMLCanvasElement | undefined; state: string }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const pen = canvas.current?.getContext('2d');
    pen?.clearRect(0, 0, STILL.width, STILL.height);
    if (picture) pen?.drawImage(picture, 0, 0);
  }, [picture]);

  return <div>{picture ? <canvas ref={canvas} {...STILL} /> : <span>{state}</span>}</div>;
}

/** The slider over the game's last minutes, with pictures of its screens and a mark for each event of the log. */
export function Scrubber({ inspection, timeTravel }: { inspection: Inspection; timeTravel: TimeTravel }): JSX.Element {
  const track = useRef<HTMLDivElement>(null);
  const cellCount = Math.max(Math.round(useSize(track).width / CELL_WIDTH), 1);
  const { timeline, filmstrip, tick } = timeTravel;
  const { start, end } = timeline;
  const length = Math.max(end - start, 1);
  const seek = (to: number): unknown => inspection.attempt(() => timeTravel.seek(to));

  // The slider's own value is a few frames old while the game runs.
  function onKeyDown(event: TargetedKeyboardEvent<HTMLInputElement>): void {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    seek(timeTravel.tick + step);
    event.currentTarget.valueAsNumber = timeTravel.tick;
  }

  const cells = Array.from({ length: cellCount }, (_, index) => {
    const [from, to] = [start + (length * index) / cellCount, start + (length * (index + 1)) / cellCount];
    const snapshot = timeline.frameAt((from + to) / 2)?.chart.capture?.snapshot;
    const state = snapshot && 'value' in snapshot ? nameOfValue(Object(snapshot).value).replace(/\S*\./g, '') : '';
    // While the timeline is short, neighbours share a picture.
    const reach = Math.max(LEAST_GAP_TICKS - (to - from), 0);
    return <Cell key={index} picture={filmstrip.within(from - reach, to + reach)} state={state} />;
  });
  const marks = inspection.eventLog.entries.flatMap(({ at, source, event }, index) => {
    const share = (tickOf(at) - start) / length;
    const title = `${nameOfTick(tickOf(at))} ${event.type}`;
    const go = (): unknown => inspection.attempt(() => timeTravel.travelTo(index));
    // The log is the way to them for keys and screen readers.
    return share < 0 || share > 1 ? (
      []
    ) : (
      <i key={index} data-source={source} title={title} style={{ left: `${100 * share}%` }} onPointerDown={go} />
    );
  });

  return (
    <div class="scrubber">
      <div class="reading">
        <b>{nameOfTick(tick)}</b> of {nameOfTick(end)}
      </div>
      <div class="track" ref={track}>
        <div class="marks" aria-hidden="true">
          {marks}
        </div>
        <div class="filmstrip" aria-hidden="true">
          {cells}
        </div>
        <input
          type="range"
          aria-label="Time"
          aria-valuetext={nameOfTick(tick)}
          min={start}
          max={end}
          value={tick}
          onKeyDown={onKeyDown}
          onInput={({ currentTarget }) => seek(currentTarget.valueAsNumber)}
        />
      </div>
      <div class="files">
        <TraceButtons inspection={inspection} travel={timeTravel} />
      </div>
    </div>
  );
}
