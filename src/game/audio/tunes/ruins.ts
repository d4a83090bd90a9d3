import type { Tune } from '../score.ts';

/** A procession in B Dorian. Half a beat has fallen out of every bar, and the second section jumps from key to key. */
export const RUINS: Tune = {
  beatsPerMinute: 116,
  beatsPerBar: 3.5,
  leads: ['flute', 'brass'],
  backing: 'pluck',
  sections: [
    {
      harmony: '1 5 8 5 3 5 8',
      bass: '1 - - . 5 - 1',
      drums: 'k . t . k t t',
      fill: 'k t k t t t t',
      bars: [
        'Bm  | B4  -   F#5 -   -   E5  D5',
        'E   | E5  -   G#5 -   E5  -   .',
        'Bm  | D5  -   B4  -   F#5 A5  G#5',
        'F#m | F#5 -   -   -   C#5 -   .',
        'G   | D5  -   B5  -   -   A5  G5',
        'D   | F#5 -   A5  -   D5  E5  F#5',
        'A   | E5  -   C#5 -   A4  B4  C#5',
        'Bm  | B4  -   -   -   -   .   .',
      ],
    },
    {
      harmony: 'x . x . x - .',
      bass: '1 - 1 - 8 5 1',
      drums: 'k h s h k t s',
      fill: 'k t s t s s s',
      bars: [
        'Gm  | G5  -   Bb5 -   A5  G5  D5',
        'Bm  | F#5 -   -   -   B5  -   .',
        'Ebm | Eb5 -   Gb5 -   F5  Eb5 Bb4',
        'Bm  | D5  -   -   -   F#5 -   .',
        'G   | G5  -   B5  -   D6  C#6 B5',
        'E   | G#5 -   B5  -   E5  F#5 G#5',
        'C   | G5  -   E5  -   C5  E5  G5',
        'F#  | F#5 -   C#5 -   A#4 -   F#4',
      ],
    },
  ],
};
