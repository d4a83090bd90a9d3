/** A pitch is a MIDI number: one to a semitone, with middle C (C4) at 60. */
export const OCTAVE = 12;

const CONCERT_A = { pitch: 69, hz: 440 };
const LETTERS: Readonly<Record<string, number>> = { C: 0, D: 2, E: 4, F: 5, G: 7, A: 9, B: 11 };
const ACCIDENTALS: Readonly<Record<string, number>> = { '#': 1, b: -1 };
/** Semitones above the root. */
const CHORDS: Readonly<Record<string, readonly number[]>> = { '': [0, 4, 7], m: [0, 3, 7], '7': [0, 4, 7, 10] };

export interface Chord {
  /** Semitones above C. */
  readonly root: number;
  readonly intervals: readonly number[];
}

function split(text: string): { semitone: number; suffix: string } {
  const [, letter = '', accidental = '', suffix = ''] = /^([A-G])([#b]?)(.*)$/.exec(text) ?? [];
  const natural = LETTERS[letter];
  if (natural === undefined) throw new Error(`"${text}" does not start with a note.`);

  return { semitone: natural + (ACCIDENTALS[accidental] ?? 0), suffix };
}

/** Reads a note such as `F#5`. */
export function pitchOf(note: string): number {
  const { semitone, suffix } = split(note);
  if (!/^\d$/.test(suffix)) throw new Error(`"${note}" has no octave.`);

  return semitone + (Number(suffix) + 1) * OCTAVE;
}

/** Reads a chord such as `Eb`, `Am` or `G7`. */
export function chordOf(name: string): Chord {
  const { semitone, suffix } = split(name);
  const intervals = CHORDS[suffix];
  if (!intervals) throw new Error(`"${name}" is not a known chord.`);

  return { root: semitone, intervals };
}

export function hzOf(pitch: number): number {
  return CONCERT_A.hz * 2 ** ((pitch - CONCERT_A.pitch) / OCTAVE);
}
