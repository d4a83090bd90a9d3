import { Drums } from './drums.ts';
import { type InstrumentName, Instruments } from './instruments.ts';
import { type Note, type Score, scoreOf, type Tune } from './score.ts';

/** A note ends this share of a step early, so that a repeated one is heard as two. */
const GAP_STEPS = 0.15;

/** Plays one tune round and round. Every step has a fixed time, so the beat never drifts. */
export class Sequencer {
  readonly #tune: Tune;
  readonly #score: Score;
  readonly #instruments: Instruments;
  readonly #drums: Drums;
  readonly #startsAt: number;
  /** Counts on through the repeats. */
  #nextStep = 0;

  constructor(tune: Tune, output: AudioNode, startsAt: number) {
    this.#tune = tune;
    this.#score = scoreOf(tune);
    this.#instruments = new Instruments(output);
    this.#drums = new Drums(output);
    this.#startsAt = startsAt;
  }

  /** Schedules each step once. Any that were due before `from` are skipped, since they would all sound together. */
  schedule(from: number, until: number): void {
    const firstInTime = Math.ceil((from - this.#startsAt) / this.#score.stepSeconds);
    this.#nextStep = Math.max(this.#nextStep, firstInTime);

    while (this.#timeOf(this.#nextStep) < until) {
      this.#playStep(this.#nextStep);
      this.#nextStep += 1;
    }
  }

  #timeOf(step: number): number {
    return this.#startsAt + step * this.#score.stepSeconds;
  }

  #playStep(step: number): void {
    const { lead, harmony, bass, drums } = this.#score;
    const at = this.#timeOf(step);
    const index = step % lead.length;
    const turn = Math.floor(step / lead.length) % 2 === 0 ? 0 : 1;

    this.#playNote(this.#tune.leads[turn], lead[index], at);
    this.#playNote(this.#tune.backing, harmony[index], at);
    this.#playNote('bass', bass[index], at);

    const drum = drums[index];
    if (drum) this.#drums.play(drum, at);
  }

  #playNote(instrument: InstrumentName, note: Note | undefined, at: number): void {
    if (!note) return;

    const seconds = (note.steps - GAP_STEPS) * this.#score.stepSeconds;
    this.#instruments.play(instrument, note.pitches, { at, seconds });
  }
}
