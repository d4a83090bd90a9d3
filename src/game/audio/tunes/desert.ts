import type { Tune } from '../score.ts';

/** A hand-drum groove in D hijaz (D Eb F# G A Bb C), which comes home from the semitone above. */
export const DESERT: Tune = {
  beatsPerMinute: 112,
  beatsPerBar: 4,
  leads: ['reed', 'flute'],
  backing: 'pluck',
  sections: [
    {
      harmony: '. 5 . 8 . 5 3 5',
      bass: '1 - . 1 - . 5 .',
      drums: 'k t . t k . t h',
      fill: 'k t t t k t t t',
      bars: [
        'D   | D5  -   Eb5 F#5 -   G5  F#5 Eb5',
        'D   | D5  -   -   A4  D5  -   .   .',
        'Cm  | C5  -   D5  Eb5 -   F#5 G5  Eb5',
        'D   | F#5 -   Eb5 F#5 D5  -   .   .',
        'D   | D5  -   Eb5 F#5 -   G5  A5  Bb5',
        'Gm  | G5  -   A5  Bb5 G5  -   F#5 G5',
        'Eb  | Eb5 -   G5  F#5 Eb5 -   D5  C5',
        'D   | D5  -   -   -   -   -   .   .',
      ],
    },
    {
      harmony: 'x . . x . . x .',
      bass: '1 - . 5 8 . 5 1',
      drums: 'k t h t k k t h',
      fill: 'k t k t t t t t',
      bars: [
        'Gm  | G5  .   G5  A5  Bb5 -   A5  G5',
        'D   | A5  -   -   G5  F#5 G5  A5  .',
        'Cm  | C6  .   C6  Bb5 G5  -   A5  Bb5',
        'D   | A5  -   -   -   -   -   .   .',
        'Gm  | Bb5 .   Bb5 A5  G5  -   F#5 G5',
        'Cm  | G5  .   G5  F#5 Eb5 -   D5  C5',
        'Eb  | Bb4 C5  D5  Eb5 G5  -   F#5 Eb5',
        'D   | D5  -   -   -   A4  -   .   .',
      ],
    },
  ],
};
