import type { Tune } from '../score.ts';

/** A tiptoe in A minor, with gaps to listen in and steps that slide up by a semitone. */
export const NIGHT: Tune = {
  beatsPerMinute: 104,
  beatsPerBar: 4,
  leads: ['mallet', 'flute'],
  backing: 'glass',
  sections: [
    {
      harmony: '. . x . . . x .',
      bass: '1 . 5 . 8 . 5 .',
      drums: 'k . h . t . h h',
      fill: 'k . h . t t . t',
      bars: [
        'Am  | A4  .   C5  D#5 E5  .   .   C5',
        'Am  | E5  .   D#5 .   E5  .   .   .',
        'Dm  | D5  .   F5  G#5 A5  .   .   F5',
        'E7  | G#5 .   F5  .   E5  .   .   .',
        'Am  | A4  .   C5  D#5 E5  .   .   A5',
        'F   | F5  .   E5  .   C5  .   A4  .',
        'E7  | B4  .   D5  C5  B4  .   G#4 .',
        'Am  | A4  -   .   .   .   .   .   .',
      ],
    },
    {
      harmony: '1 . 3 5 . 3 8 .',
      bass: '1 - . 1 3 . 5 .',
      drums: 'k h t h . k t h',
      fill: 'k h t . t . t t',
      bars: [
        'Dm  | F5  -   -   E5  D5  .   A4  .',
        'Am  | E5  -   -   D5  C5  .   A4  .',
        'Bb  | D5  -   -   C5  Bb4 .   D5  F5',
        'Am  | E5  -   -   -   .   .   .   .',
        'Dm  | A5  -   -   G5  F5  .   D5  .',
        'F   | C5  .   F5  G#5 A5  .   F5  .',
        'B7  | D#5 .   F#5 .   A5  .   F#5 D#5',
        'E7  | E5  .   D5  .   B4  .   G#4 .',
      ],
    },
  ],
};
