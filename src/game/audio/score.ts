import type { DrumName } from './drums.ts';
import type { InstrumentName } from './instruments.ts';
import { type Chord, chordOf, OCTAVE, pitchOf } from './pitch.ts';

/** Every pattern is one bar of half-beat steps, in which `.` rests and `-` holds the note before. */
interface Section {
  /** A chord, a `|`, and the melody over it. */
  readonly bars: readonly string[];
  /** `1`, `3`, `5` and `8` are notes of the bar's chord, and `x` is all of it. */
  readonly harmony: string;
  readonly bass: string;
  /** Kick, snare, tom and hi-hat, each by its first letter. */
  readonly drums: string;
  /** The drums of the last bar. */
  readonly fill: string;
}

export interface Tune {
  readonly beatsPerMinute: number;
  readonly beatsPerBar: number;
  /** They take turns at the melody, so that the loop is twice as long to the ear. */
  readonly leads: readonly [InstrumentName, InstrumentName];
  readonly backing: InstrumentName;
  readonly sections: readonly Section[];
}

export interface Note {
  readonly pitches: readonly number[];
  readonly steps: number;
}

/** A tune written out in full. Each voice has one entry a step, which is what starts there, if anything. */
export interface Score {
  readonly stepSeconds: number;
  readonly lead: (Note | undefined)[];
  readonly harmony: (Note | undefined)[];
  readonly bass: (Note | undefined)[];
  readonly drums: (DrumName | undefined)[];
}

const STEPS_PER_BEAT = 2;
const LOWEST_BASS_ROOT = pitchOf('F2');
const LOWEST_HARMONY = pitchOf('G3');
const DRUM_LETTERS: Readonly<Record<string, DrumName>> = { k: 'kick', s: 'snare', t: 'tom', h: 'hat' };

function stepsOf(pattern: string): string[] {
  return pattern.trim().split(/ +/);
}

function notesOf(pattern: string, pitchesOf: (symbol: string) => number[]): (Note | undefined)[] {
  const symbols = stepsOf(pattern);

  return symbols.map((symbol, index) => {
    if (symbol === '.' || symbol === '-') return undefined;

    let steps = 1;
    while (symbols[index + steps] === '-') steps += 1;
    return { pitches: pitchesOf(symbol), steps };
  });
}

function drumsOf(pattern: string): (DrumName | undefined)[] {
  return stepsOf(pattern).map((symbol) => {
    const drum = DRUM_LETTERS[symbol];
    if (!drum && symbol !== '.') throw new Error(`"${symbol}" is not a drum.`);
    return drum;
  });
}

function inOctaveFrom(lowest: number, semitone: number): number {
  return semitone + Math.ceil((lowest - semitone) / OCTAVE) * OCTAVE;
}

function chordPitches({ root, intervals }: Chord, symbol: string, lowest: number): number[] {
  // Folded into one octave, each chord lies near the last. Of a seventh's four notes, the bass has the root.
  if (symbol === 'x') return intervals.slice(-3).map((interval) => inOctaveFrom(lowest, root + interval));

  const interval = symbol === '8' ? OCTAVE : intervals[['1', '3', '5'].indexOf(symbol)];
  if (interval === undefined) throw new Error(`"${symbol}" is not a note of a chord.`);
  return [inOctaveFrom(lowest, root) + interval];
}

export function scoreOf(tune: Tune): Score {
  const stepSeconds = 60 / tune.beatsPerMinute / STEPS_PER_BEAT;
  const score: Score = { stepSeconds, lead: [], harmony: [], bass: [], drums: [] };
  let steps = 0;

  for (const section of tune.sections) {
    for (const [index, bar] of section.bars.entries()) {
      const [chordName = '', melody = ''] = bar.split('|');
      const chord = chordOf(chordName.trim());

      score.lead.push(...notesOf(melody, (note) => [pitchOf(note)]));
      score.harmony.push(...notesOf(section.harmony, (symbol) => chordPitches(chord, symbol, LOWEST_HARMONY)));
      score.bass.push(...notesOf(section.bass, (symbol) => chordPitches(chord, symbol, LOWEST_BASS_ROOT)));
      score.drums.push(...drumsOf(index === section.bars.length - 1 ? section.fill : section.drums));

      steps += tune.beatsPerBar * STEPS_PER_BEAT;
      if ([score.lead, score.harmony, score.bass, score.drums].some((voice) => voice.length !== steps))
        throw new Error(`A voice of the bar "${bar}" is not ${tune.beatsPerBar} beats long.`);
    }
  }
  return score;
}
