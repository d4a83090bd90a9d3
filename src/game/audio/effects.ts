import type { SoundBank } from './sound-bank.ts';
import { SOUNDS, type SoundName } from './sounds.ts';

/** Copies of a sound that start closer together than this are heard as one, only louder. */
const REPEAT_GAP_SECONDS = 0.035;
const MAX_VOICES = 12;
/** As a share of the pitch, either way. It keeps a run of shots from sounding like a loop. */
const PITCH_SPREAD = 0.05;

interface Voice {
  readonly source: AudioBufferSourceNode;
  readonly endsAt: number;
}

/** Plays sound effects, but never so many that they turn to mush. */
export class Effects {
  /** Nothing plays until this has loaded. */
  bank: SoundBank | undefined;

  readonly #output: AudioNode;
  readonly #startedAt = new Map<SoundName, number>();
  #voices: Voice[] = [];

  constructor(output: AudioNode) {
    this.#output = output;
  }

  play(name: SoundName, pan: number): void {
    const { context } = this.#output;
    const now = context.currentTime;
    const isTooSoon = now - (this.#startedAt.get(name) ?? -Infinity) < REPEAT_GAP_SECONDS;
    if (!this.bank || isTooSoon) return;

    const buffer = this.bank.get(name);
    const playbackRate = SOUNDS[name].isTuned ? 1 : 1 + PITCH_SPREAD * (2 * Math.random() - 1);
    const source = new AudioBufferSourceNode(context, { buffer, playbackRate });
    const panner = new StereoPannerNode(context, { pan: Math.max(-1, Math.min(pan || 0, 1)) });
    source.connect(panner).connect(this.#output);
    source.onended = () => panner.disconnect();

    this.#makeRoom(now);
    source.start(now);
    this.#voices.push({ source, endsAt: now + buffer.duration / playbackRate });
    this.#startedAt.set(name, now);
  }

  /** The voice nearest its end gives way, as it is missed least. A fanfare outlasts any crowd of shots. */
  #makeRoom(now: number): void {
    this.#voices = this.#voices.filter(({ endsAt }) => endsAt > now).sort((a, b) => a.endsAt - b.endsAt);
    if (this.#voices.length >= MAX_VOICES) this.#voices.shift()?.source.stop(now);
  }
}
