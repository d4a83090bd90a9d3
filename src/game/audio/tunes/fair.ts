import type { Tune } from '../score.ts';

/** A quick polka in D major, with its trio in G. Each row holds two bars of oom-pah. */
export const FAIR: Tune = {
  beatsPerMinute: 168,
  beatsPerBar: 4,
  leads: ['reed', 'mallet'],
  backing: 'pluck',
  sections: [
    {
      harmony: '. x . x . x . x',
      bass: '1 . 5 . 1 . 5 .',
      drums: 'k h k s k h k s',
      fill: 'k s k s s . s .',
      bars: [
        'D   | F#5 G5  A5  .   F#5 .   D5  .',
        'A7  | E5  F#5 G5  .   E5  .   C#5 .',
        'A7  | A4  C#5 E5  G5  A5  G5  F#5 E5',
        'D   | F#5 .   A5  .   D5  -   .   .',
        'D   | F#5 G5  A5  .   D6  .   A5  .',
        'G   | B5  A5  G5  .   B5  .   G5  .',
        'A7  | A5  G5  E5  C#5 A4  B4  C#5 E5',
        'D   | D5  .   A5  .   D5  .   .   .',
      ],
    },
    {
      harmony: '. x . x . x x .',
      bass: '1 . 5 . 8 . 5 3',
      drums: 'k s k s k s k s',
      fill: 'k . s s k s s s',
      bars: [
        'G   | B5  -   -   A#5 B5  .   G5  .',
        'D   | A5  -   -   G#5 A5  .   F#5 .',
        'D7  | C5  D5  F#5 A5  C6  .   A5  .',
        'G   | B5  .   G5  .   D5  -   .   .',
        'C   | G5  -   -   F#5 G5  .   E5  .',
        'G   | D5  G5  B5  .   D6  .   B5  .',
        'E7  | G#5 A5  B5  G#5 E5  .   D5  .',
        'A7  | C#5 .   E5  .   A5  G5  E5  .',
      ],
    },
  ],
};
