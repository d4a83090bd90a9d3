import { strike } from './envelope.ts';

export type DrumName = 'kick' | 'snare' | 'tom' | 'hat';

interface Drum {
  readonly decaySeconds: number;
  /** A tone that drops an octave as it dies. */
  readonly skin?: { readonly hz: number; readonly gain: number };
  /** Noise, which is duller at a lower playback rate. */
  readonly rattle?: { readonly rate: number; readonly gain: number };
}

const DRUMS: Readonly<Record<DrumName, Drum>> = {
  kick: { decaySeconds: 0.05, skin: { hz: 120, gain: 0.55 } },
  snare: { decaySeconds: 0.04, skin: { hz: 220, gain: 0.18 }, rattle: { rate: 0.3, gain: 0.28 } },
  tom: { decaySeconds: 0.03, skin: { hz: 400, gain: 0.28 }, rattle: { rate: 0.2, gain: 0.08 } },
  hat: { decaySeconds: 0.015, rattle: { rate: 0.8, gain: 0.14 } },
};

const ATTACK_SECONDS = 0.002;
const HIT_SECONDS = 0.12;
const NOISE_SECONDS = 0.25;

function makeNoise({ sampleRate }: BaseAudioContext): AudioBuffer {
  const buffer = new AudioBuffer({ length: Math.ceil(NOISE_SECONDS * sampleRate), sampleRate });
  const white = Float32Array.from({ length: buffer.length }, Math.random);

  // The difference of neighbours has no low end, which spares a filter on every hit.
  buffer.getChannelData(0).set(white.map((sample, index) => sample - (white[index - 1] ?? sample)));
  return buffer;
}

export class Drums {
  readonly #output: AudioNode;
  readonly #noise: AudioBuffer;

  constructor(output: AudioNode) {
    this.#output = output;
    this.#noise = makeNoise(output.context);
  }

  play(name: DrumName, at: number): void {
    const { context } = this.#output;
    const { decaySeconds, skin, rattle } = DRUMS[name];
    const shape = { attackSeconds: ATTACK_SECONDS, decaySeconds };
    const span = { at, seconds: HIT_SECONDS };

    if (skin) {
      const tone = new OscillatorNode(context, { frequency: skin.hz });
      tone.frequency.setTargetAtTime(skin.hz / 2, at, decaySeconds);
      strike(tone, this.#output, { ...shape, gain: skin.gain }, span);
    }

    if (rattle) {
      const noise = new AudioBufferSourceNode(context, { buffer: this.#noise, playbackRate: rattle.rate });
      strike(noise, this.#output, { ...shape, gain: rattle.gain }, span);
    }
  }
}
