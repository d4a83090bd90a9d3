import type { Layer } from './layers.ts';
import { SOUNDS, type Sound, type SoundName } from './sounds.ts';

type Synth = typeof import('zzfx').ZZFX;

const SHAPES: Readonly<Record<Layer['wave'], number>> = { sine: 0, triangle: 1, saw: 2, square: 5 };
const HZ_PER_SECOND_IN_A_SLIDE = 500;
/** ZzFX doubles its cut-off, and takes a negative one to mean low-pass. */
const FILTER_PER_LOW_PASS_HZ = -0.5;

function samplesOf(synth: Synth, layer: Layer): number[] {
  const { attack = 0.002, hold = 0, release, hz, toHz = hz, repeat } = layer;
  const slide = (toHz - hz) / (attack + hold + release) / HZ_PER_SECOND_IN_A_SLIDE;

  // In the order that ZzFX takes them.
  const parameters = {
    volume: layer.gain,
    randomness: 0,
    frequency: hz,
    attack,
    sustain: hold,
    release,
    shape: SHAPES[layer.wave],
    shapeCurve: 1,
    slide,
    deltaSlide: 0,
    pitchJump: 0,
    pitchJumpTime: 0,
    repeatTime: repeat,
    noise: layer.noise,
    modulation: 0,
    bitCrush: 0,
    delay: 0,
    sustainVolume: 1,
    decay: 0,
    tremolo: layer.tremolo,
    filter: (layer.lowPassHz ?? 0) * FILTER_PER_LOW_PASS_HZ,
  };
  return synth.buildSamples(...Object.values(parameters));
}

function build(synth: Synth, sound: Sound): AudioBuffer {
  const { sampleRate } = synth;
  const parts = sound.layers.map((layer) => ({
    offset: Math.round((layer.at ?? 0) * sampleRate),
    samples: samplesOf(synth, layer),
  }));
  const length = Math.max(...parts.map(({ offset, samples }) => offset + samples.length));

  const mix = new Float32Array(length);
  for (const { offset, samples } of parts) {
    samples.forEach((sample, index) => {
      mix[offset + index] = (mix[offset + index] ?? 0) + sample;
    });
  }

  const peak = mix.reduce((highest, sample) => Math.max(highest, Math.abs(sample)), 0);
  const buffer = new AudioBuffer({ length, sampleRate });
  buffer.getChannelData(0).set(mix.map((sample) => (sample * sound.peak) / peak));
  return buffer;
}

/** The samples of every sound, each built once. They belong to no context. */
export class SoundBank {
  readonly #synth: Synth;
  readonly #buffers = new Map<Sound, AudioBuffer>();
  readonly #unbuilt: Sound[] = Object.values(SOUNDS);

  constructor(synth: Synth) {
    this.#synth = synth;
  }

  get(name: SoundName): AudioBuffer {
    return this.#bufferOf(SOUNDS[name]);
  }

  /** Called once a frame, this has every sound ready before a fight, with no long stall. */
  buildNext(): void {
    const sound = this.#unbuilt.shift();
    if (sound) this.#bufferOf(sound);
  }

  #bufferOf(sound: Sound): AudioBuffer {
    const buffer = this.#buffers.get(sound) ?? build(this.#synth, sound);
    this.#buffers.set(sound, buffer);
    return buffer;
  }
}

let bank: SoundBank | undefined;

/** Call only after a gesture: importing ZzFX makes an AudioContext. */
export async function loadSoundBank(): Promise<SoundBank> {
  const { ZZFX } = await import('zzfx');

  if (!bank) {
    bank = new SoundBank(ZZFX);
    // Nothing plays through it, and left open it would keep the audio device busy.
    await ZZFX.audioContext.close();
  }
  return bank;
}
