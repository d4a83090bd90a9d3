import type { Tune } from '../score.ts';

/** Driving, in E minor: a three-three-two riff over a pounding bass, then a long climb. */
export const BOSS: Tune = {
  beatsPerMinute: 164,
  beatsPerBar: 4,
  leads: ['brass', 'reed'],
  backing: 'pluck',
  sections: [
    {
      harmony: 'x . . x . . x .',
      bass: '1 1 8 1 1 8 1 5',
      drums: 'k h s k k h s h',
      fill: 'k s s k s s s s',
      bars: [
        'Em  | E5  .   E5  G5  -   E5  B5  -',
        'Em  | B5  A5  G5  F#5 E5  -   B4  .',
        'C   | E5  .   E5  G5  -   E5  C6  -',
        'D   | A5  G5  F#5 E5  D5  -   F#5 .',
        'Em  | E5  .   E5  G5  -   E5  B5  -',
        'F   | C6  -   A5  F5  -   A5  C6  -',
        'B7  | B5  -   A5  G5  F#5 -   D#5 -',
        'Em  | E5  -   -   .   E5  .   .   .',
      ],
    },
    {
      harmony: '1 5 8 5 1 5 8 5',
      bass: '1 8 1 8 1 8 5 8',
      drums: 'k h s h k k s h',
      fill: 's s k s s k s s',
      bars: [
        'Am  | A4  -   -   C5  -   -   E5  -',
        'Em  | G5  -   -   -   E5  -   B4  -',
        'C   | C5  -   -   E5  -   -   G5  -',
        'G   | B5  -   -   -   G5  -   D5  -',
        'Am  | E5  -   -   A5  -   -   B5  -',
        'C   | C6  -   -   B5  G5  -   E5  -',
        'F#7 | F#5 -   -   A#5 -   -   C#6 -',
        'B7  | B5  .   A5  .   F#5 .   D#5 .',
      ],
    },
  ],
};
