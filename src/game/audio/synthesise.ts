import type { Layer } from './layers.ts';
import type { Sound } from './sounds.ts';

export type Synth = typeof import('zzfx').ZZFX;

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

/** A sound's samples, at the synth's rate. */
export function synthesise(synth: Synth, sound: Sound): Float32Array<ArrayBuffer> {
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
  return mix.map((sample) => (sample * sound.peak) / peak);
}
