import type { Tune } from '../score.ts';

/** A squeezebox jig in G, two swings to the bar, with a hauling chorus in E minor. */
export const HARBOUR: Tune = {
  beatsPerMinute: 168,
  beatsPerBar: 3,
  leads: ['reed', 'flute'],
  backing: 'pluck',
  sections: [
    {
      harmony: '. . x . . x',
      bass: '1 - . 5 - .',
      drums: 'k . h t . h',
      fill: 'k . t t t t',
      bars: [
        'G   | G4  -   B4  D5  -   B4',
        'G   | G5  -   E5  D5  B4  D5',
        'C   | E5  -   C5  G5  -   E5',
        'G   | D5  E5  D5  B4  -   .',
        'Am  | C5  -   E5  A5  -   G5',
        'F   | F5  -   C5  A4  C5  F5',
        'D   | F#5 E5  D5  A4  -   C5',
        'D7  | D5  -   -   .   .   A4',
        'G   | G4  -   B4  D5  -   B4',
        'G7  | G5  -   A5  B5  A5  G5',
        'C   | E5  -   G5  C6  -   A5',
        'G   | G5  E5  D5  B4  -   D5',
        'C   | E5  -   C5  E5  F#5 G5',
        'G   | D5  -   B4  G4  A4  B4',
        'D7  | C5  E5  D5  A4  -   F#4',
        'G   | G4  -   -   .   .   .',
      ],
    },
    {
      harmony: 'x - . x . x',
      bass: '1 - 1 5 - 8',
      drums: 'k . h s . h',
      fill: 'k t t s t s',
      bars: [
        'Em  | E5  -   -   B5  -   -',
        'Em  | G5  -   F#5 E5  -   .',
        'D   | D5  -   -   A5  -   -',
        'Bm  | F#5 -   E5  D5  -   B4',
        'C   | C5  E5  G5  E5  G5  A5',
        'G   | B5  -   A5  G5  -   D5',
        'A7  | E5  -   C#5 A4  C#5 E5',
        'D7  | F#5 -   D5  C5  B4  A4',
      ],
    },
  ],
};
