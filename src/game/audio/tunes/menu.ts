import type { Tune } from '../score.ts';

/** A jaunty march in C major: a bugle call, then a broader trio. */
export const MENU: Tune = {
  beatsPerMinute: 120,
  beatsPerBar: 4,
  leads: ['brass', 'flute'],
  backing: 'pluck',
  sections: [
    {
      harmony: '. . x . . . x x',
      bass: '1 - . . 5 - . .',
      drums: 'k . s . k . s s',
      fill: 'k . s s k s s s',
      bars: [
        'C   | G4  -   .   G4  C5  -   E5  -',
        'C   | G5  -   E5  G5  E5  -   C5  .',
        'F   | A4  -   .   A4  C5  -   F5  -',
        'G   | G5  -   F5  E5  D5  -   -   .',
        'C   | G4  -   .   G4  C5  -   E5  -',
        'Am  | A5  -   G5  A5  E5  -   C5  .',
        'G7  | D5  -   F5  E5  D5  -   B4  -',
        'C   | C5  -   G4  -   C5  .   .   .',
      ],
    },
    {
      harmony: '. x . x . x . x',
      bass: '1 . 5 . 8 . 5 .',
      drums: 'k h s h k h s h',
      fill: 's . s . s s s s',
      bars: [
        'F   | A5  -   -   G5  F5  -   C5  -',
        'C   | G5  -   -   F5  E5  -   C5  -',
        'Dm  | F5  -   -   E5  D5  E5  F5  A5',
        'C   | G5  -   -   -   E5  -   .   .',
        'F   | A5  -   -   G5  F5  -   A5  -',
        'Am  | C6  -   -   B5  A5  -   E5  -',
        'D7  | F#5 -   A5  F#5 D5  -   E5  F#5',
        'G7  | G5  .   F5  .   D5  .   B4  .',
      ],
    },
  ],
};
