import { type Envelope, type Span, strike } from './envelope.ts';
import { hzOf } from './pitch.ts';

export type InstrumentName = 'brass' | 'reed' | 'flute' | 'bell' | 'mallet' | 'pluck' | 'glass' | 'bass';

interface Instrument extends Envelope {
  /** The strength of each harmonic. With only a few, the tone is soft and needs no filter. */
  readonly harmonics: readonly number[];
}

const INSTRUMENTS: Readonly<Record<InstrumentName, Instrument>> = {
  brass: { harmonics: [1, 0.65, 0.45, 0.28, 0.16, 0.08], gain: 0.42, attackSeconds: 0.02, decaySeconds: 0.8 },
  reed: { harmonics: [1, 0.12, 0.5, 0.08, 0.25, 0, 0.1], gain: 0.32, attackSeconds: 0.015, decaySeconds: 0.9 },
  flute: { harmonics: [1, 0.22, 0.1], gain: 0.3, attackSeconds: 0.03, decaySeconds: 1.2 },
  bell: { harmonics: [1, 0, 0.08, 0.25, 0, 0, 0.06], gain: 0.46, attackSeconds: 0.003, decaySeconds: 0.45 },
  mallet: { harmonics: [1, 0.1, 0.3, 0.15], gain: 0.52, attackSeconds: 0.004, decaySeconds: 0.22 },
  pluck: { harmonics: [1, 0.5, 0.3, 0.15, 0.08], gain: 0.28, attackSeconds: 0.004, decaySeconds: 0.16 },
  glass: { harmonics: [1, 0.3, 0, 0.12], gain: 0.2, attackSeconds: 0.008, decaySeconds: 0.35 },
  // Its upper harmonics are all that a laptop's loudspeakers can play of it.
  bass: { harmonics: [1, 0.5, 0.25, 0.1], gain: 0.4, attackSeconds: 0.006, decaySeconds: 0.4 },
};

/** Pitched instruments, at one oscillator a note. */
export class Instruments {
  readonly #output: AudioNode;
  readonly #waves = new Map<InstrumentName, PeriodicWave>();

  constructor(output: AudioNode) {
    this.#output = output;
  }

  /** A chord has the same power as a single note. */
  play(name: InstrumentName, pitches: readonly number[], span: Span): void {
    const { context } = this.#output;
    const instrument = INSTRUMENTS[name];
    const envelope = { ...instrument, gain: instrument.gain / Math.sqrt(pitches.length) };

    const periodicWave = this.#waves.get(name) ?? new PeriodicWave(context, { imag: [0, ...instrument.harmonics] });
    this.#waves.set(name, periodicWave);

    for (const pitch of pitches) {
      strike(new OscillatorNode(context, { periodicWave, frequency: hzOf(pitch) }), this.#output, envelope, span);
    }
  }
}
