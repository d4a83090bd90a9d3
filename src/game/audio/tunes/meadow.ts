import type { Tune } from '../score.ts';

/** Bright, in G major: a skipping figure that comes in ahead of the beat, then long notes that climb. */
export const MEADOW: Tune = {
  beatsPerMinute: 134,
  beatsPerBar: 4,
  leads: ['flute', 'reed'],
  backing: 'pluck',
  sections: [
    {
      harmony: '1 5 8 5 3 5 8 5',
      bass: '1 - . 1 5 - 1 .',
      drums: 'k . h k s . h .',
      fill: 'k . h k s . s s',
      bars: [
        'G   | B4  D5  .   G5  -   -   A5  B5',
        'D   | A5  -   F#5 D5  -   -   .   .',
        'Em  | G4  B4  .   E5  -   -   F#5 G5',
        'C   | E5  -   D5  C5  -   -   .   .',
        'G   | B4  D5  .   G5  -   -   A5  B5',
        'C   | C6  -   B5  A5  G5  -   E5  G5',
        'D7  | A5  -   G5  E5  F#5 -   A5  -',
        'G   | G5  -   -   -   -   -   .   .',
      ],
    },
    {
      harmony: 'x - . x - . x .',
      bass: '1 - - 5 8 - 5 .',
      drums: 'k h s h k k s h',
      fill: 'k h s h s s s s',
      bars: [
        'C   | E5  -   -   -   G5  -   E5  C5',
        'D   | F#5 -   -   -   A5  -   F#5 D5',
        'Bm  | F#5 -   -   A5  B5  -   A5  F#5',
        'Em  | G5  -   F#5 G5  E5  -   .   .',
        'Am  | C5  E5  .   A5  -   -   G5  E5',
        'G   | D5  G5  .   B5  -   -   A5  G5',
        'C   | E5  -   G5  -   C6  -   B5  G5',
        'D7  | A5  -   F#5 -   D5  -   C5  -',
      ],
    },
  ],
};
