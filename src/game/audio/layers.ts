import { hzOf, pitchOf } from './pitch.ts';

/** One tone within a sound effect. Times are in seconds. */
export interface Layer {
  readonly wave: 'sine' | 'triangle' | 'saw' | 'square';
  readonly hz: number;
  /** Where the pitch has slid to by the end. */
  readonly toHz?: number;
  /** How long after the start of the sound it comes in. */
  readonly at?: number;
  readonly attack?: number;
  readonly hold?: number;
  readonly release: number;
  /** Against the other layers, which have 1 unless they say. */
  readonly gain?: number;
  /** About 1 roughens the tone, and by 20 no pitch is left. */
  readonly noise?: number;
  readonly lowPassHz?: number;
  /** The slide starts over this often, and the tremolo pulses with it. */
  readonly repeat?: number;
  /** The depth, up to 0.5 for pulses with silence between. */
  readonly tremolo?: number;
}

/** Rounds off a square wave, which is shrill on high notes. */
const PHRASE_LOW_PASS_HZ = 3600;

/** A burst of noise: a crack if short and bright, thunder if long and dull. */
export function rumble(release: number, lowPassHz: number): Layer {
  return { wave: 'sine', hz: lowPassHz / 8, noise: 30, release, lowPassHz };
}

/** Partials struck together, the higher ones dying first. Uneven ratios sound like metal. */
export function chime(partialsHz: readonly number[], release: number): Layer[] {
  return partialsHz.map((hz, index) => ({ wave: 'sine', hz, release: release / (1 + index / 2), gain: 0.6 }));
}

/** Evenly spaced notes, with `.` for a rest. The last one rings on. */
export function phrase(notes: string, wave: Layer['wave'], stepSeconds: number, ringSeconds: number): Layer[] {
  const steps = notes.split(' ');

  return steps.flatMap((note, index) => {
    if (note === '.') return [];

    return {
      wave,
      hz: hzOf(pitchOf(note)),
      at: index * stepSeconds,
      hold: stepSeconds / 2,
      release: index === steps.length - 1 ? ringSeconds : stepSeconds,
      lowPassHz: PHRASE_LOW_PASS_HZ,
    };
  });
}
