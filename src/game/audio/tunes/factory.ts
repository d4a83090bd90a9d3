import type { Tune } from '../score.ts';

/** A work song in F minor: a piston for a bass, hammers off the beat, and a blue note where the steam gets out. */
export const FACTORY: Tune = {
  beatsPerMinute: 126,
  beatsPerBar: 4,
  leads: ['brass', 'reed'],
  backing: 'mallet',
  sections: [
    {
      harmony: '. . . x . . x .',
      bass: '1 8 1 . 1 8 . 5',
      drums: 'k h s h k k s h',
      fill: 'k . s . t t s s',
      bars: [
        'Fm  | F4  .   F4  Ab4 .   F4  Bb4 B4',
        'Fm  | C5  .   .   Eb5 C5  .   .   .',
        'Fm  | F4  .   F4  Ab4 .   F4  B4  Bb4',
        'Bb7 | Ab4 .   .   F4  D4  .   .   .',
        'Fm  | F5  .   F5  Eb5 .   C5  Bb4 B4',
        'Ab  | C5  .   Eb5 .   Ab5 .   G5  Eb5',
        'Db7 | F5  .   Db5 .   B4  .   C5  Eb5',
        'Fm  | F5  -   .   F4  .   .   .   .',
      ],
    },
    {
      harmony: '. 5 . 8 . 5 . 3',
      bass: '1 1 . 1 8 . 5 8',
      drums: 'k t s h k t s t',
      fill: 's s . s s . s s',
      bars: [
        'Bbm | Bb4 -   -   Db5 F5  -   Eb5 Db5',
        'Fm  | C5  .   C5  .   Ab4 Bb4 C5  .',
        'Bbm | Bb4 -   -   Db5 F5  -   G5  Ab5',
        'C7  | G5  .   G5  .   E5  F5  G5  .',
        'Db  | Ab5 -   .   F5  .   Db5 F5  .',
        'Eb  | G5  -   .   Eb5 .   Bb4 Eb5 .',
        'G7  | D5  .   F5  D5  B4  .   G4  B4',
        'C7  | C5  C5  .   Bb4 G4  .   E4  .',
      ],
    },
  ],
};
