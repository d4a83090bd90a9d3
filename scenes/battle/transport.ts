import * as v from 'valibot';
import type { Playback } from '../../src/game/replay/playback.ts';
import { lengthOf } from '../../src/game/replay/replay.ts';
import { TICK_MS, ticks } from '../../src/game/world/time.ts';
import type { WorldEvent } from '../../src/game/world/world.ts';

const SPEEDS = [1, 2, 4, 0.25, 0.5];
/** A longer frame is a stall. */
const LONGEST_FRAME_MS = 100;
/** So that a far seek in a crowded replay never holds the page. */
const SEEK_MS_A_FRAME = 12;
const SEEK_SLICE_TICKS = 20;

const SettingSchema = v.object({ isPlaying: v.boolean(), speed: v.picklist(SPEEDS) });

/** Plays, pauses and seeks a replay, in a time of its own: the game clock may be standing under the viewer. */
export class Transport {
  speed = 1;
  readonly #playback: Playback;
  readonly #show: (events: readonly WorldEvent[]) => void;
  #isPlaying = true;
  #spareMs = 0;
  #seekingTo: number | undefined;

  /** It begins as `setting` says, if that is one from a capture. */
  constructor(playback: Playback, show: (events: readonly WorldEvent[]) => void, setting?: unknown) {
    this.#playback = playback;
    this.#show = show;
    if (v.is(SettingSchema, setting)) [this.#isPlaying, this.speed] = [setting.isPlaying, setting.speed];
  }

  get setting(): v.InferOutput<typeof SettingSchema> {
    return { isPlaying: this.#isPlaying, speed: this.speed };
  }

  get isPlaying(): boolean {
    return this.#isPlaying;
  }

  /** Where it is, or is on its way to. */
  get tick(): number {
    return this.#seekingTo ?? this.#playback.world.tick;
  }

  get blend(): number {
    return this.#isPlaying ? this.#spareMs / TICK_MS : 1;
  }

  /** At the end, it begins again. */
  toggle(): void {
    this.#isPlaying = !this.#isPlaying;
    if (this.#isPlaying && this.#playback.isAtEnd) this.seek(0);
  }

  nextSpeed(): void {
    this.speed = SPEEDS[SPEEDS.indexOf(this.speed) + 1] ?? 1;
  }

  stepBy(by: 1 | -1): void {
    this.#isPlaying = false;
    if (by > 0 && this.#seekingTo === undefined) this.#show(this.#playback.step());
    else this.seek(this.tick + by);
  }

  seek(tick: number): void {
    this.#seekingTo = Math.min(Math.max(tick, 0), lengthOf(this.#playback.replay));
  }

  /** Call once a frame. */
  advance(frameMs: number): void {
    if (this.#seekingTo !== undefined) {
      this.#goToward(this.#seekingTo);
      return;
    }
    if (!this.#isPlaying) return;

    this.#spareMs += Math.min(frameMs, LONGEST_FRAME_MS) * this.speed;
    // The margin absorbs rounding, so that sixty frames are sixty ticks.
    for (; this.#spareMs > TICK_MS - 1e-6 && !this.#playback.isAtEnd; this.#spareMs -= TICK_MS)
      this.#show(this.#playback.step());
    if (this.#playback.isAtEnd) [this.#isPlaying, this.#spareMs] = [false, 0];
  }

  #goToward(tick: number): void {
    const deadline = performance.now() + SEEK_MS_A_FRAME;
    let hasArrived = this.#playback.seek(tick, ticks(2));
    while (!hasArrived && performance.now() < deadline) hasArrived = this.#playback.seek(tick, SEEK_SLICE_TICKS);
    if (hasArrived) this.#seekingTo = undefined;
    this.#show([]);
  }
}
