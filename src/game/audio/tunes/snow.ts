import type { Tune } from '../score.ts';

/** A glassy waltz in F major, whose middle drifts into D minor. */
export const SNOW: Tune = {
  beatsPerMinute: 138,
  beatsPerBar: 3,
  leads: ['bell', 'flute'],
  backing: 'glass',
  sections: [
    {
      harmony: '. . x - x -',
      bass: '1 - - - . .',
      drums: 'k . h . h .',
      fill: 'k . h . h h',
      bars: [
        'F   | C6  -   -   A5  F5  -',
        'Am  | E5  -   A5  -   C6  -',
        'Bb  | D6  -   -   Bb5 F5  -',
        'F   | A5  -   -   -   -   -',
        'Gm  | Bb5 -   -   G5  D5  -',
        'F   | C5  -   F5  -   A5  -',
        'C7  | G5  -   Bb5 -   E5  -',
        'F   | F5  -   -   -   -   .',
      ],
    },
    {
      harmony: '1 5 8 5 3 5',
      bass: '1 - - - 5 -',
      drums: 'k . h h h .',
      fill: 'k . h h t t',
      bars: [
        'Dm  | A5  -   D6  -   E6  F6',
        'A7  | E6  -   -   -   C#6 -',
        'Dm  | D6  -   A5  -   G5  F5',
        'Am  | E5  -   -   -   -   .',
        'Bb  | F5  -   Bb5 -   C6  D6',
        'F   | C6  -   -   -   A5  -',
        'G7  | B5  -   D6  -   F5  -',
        'C7  | E5  -   G5  -   Bb5 -',
      ],
    },
  ],
};
