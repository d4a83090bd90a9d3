import type { Tune } from '../score.ts';

/** Drips in E Lydian, five beats to the bar. In the first section, each bar is answered by its own notes backwards. */
export const CRYSTAL: Tune = {
  beatsPerMinute: 132,
  beatsPerBar: 5,
  leads: ['bell', 'mallet'],
  backing: 'glass',
  sections: [
    {
      harmony: '1 5 8 5 3 5 8 5 3 5',
      bass: '1 - - - - . 5 - 8 .',
      drums: 'k . . h . . t . h .',
      fill: 'k . . h . . t t . t',
      bars: [
        'E   | E5  -   G#5 B5  -   .   A#5 -   F#5 .',
        'F#  | F#5 -   A#5 B5  -   .   G#5 -   E5  .',
        'G#m | D#5 -   F#5 B5  -   .   G#5 -   C#6 .',
        'C#m | C#6 -   G#5 B5  -   .   F#5 -   D#5 .',
        'E   | B4  -   E5  G#5 -   .   F#5 -   A#5 .',
        'F#  | A#5 -   F#5 G#5 -   .   E5  -   B4  .',
        'C#m | E5  -   G#5 F#5 -   .   D#5 -   B4  .',
        'E   | B4  -   D#5 F#5 -   G#5 E5  -   -   .',
      ],
    },
    {
      harmony: 'x - . 8 5 . x - 8 5',
      bass: '1 - . 5 - . 8 - 5 .',
      drums: 'k . h t . h k . t h',
      fill: 'k . h t . h t t t h',
      bars: [
        'C   | G5  -   -   E5  F#5 G5  C6  -   B5  .',
        'D   | A5  -   -   F#5 G5  A5  D6  -   A5  .',
        'E   | B5  -   -   -   G#5 .   E5  .   B4  .',
        'E   | G#5 .   E5  .   B4  .   .   .   .   .',
        'C   | E5  -   -   G5  B5  C6  E6  -   D6  .',
        'G   | B5  -   -   G5  A5  B5  D6  -   B5  .',
        'F#  | C#6 -   A#5 F#5 -   .   A#5 -   C#5 .',
        'B   | B5  .   F#5 .   D#5 .   B4  -   D#5 .',
      ],
    },
  ],
};
