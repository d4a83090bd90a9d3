import { describe, expect, test } from 'vitest';
import { chordOf, hzOf, OCTAVE, pitchOf } from '../../../src/game/audio/pitch.ts';
import { scoreOf } from '../../../src/game/audio/score.ts';
import { TRACKS } from '../../../src/game/audio/tracks.ts';

describe.each(Object.entries(TRACKS))('%s', (_name, tune) => {
  const score = scoreOf(tune);
  const bars = tune.sections.flatMap((section) => section.bars);
  const stepsPerBar = tune.beatsPerBar * 2;

  test('has at least 16 bars, in two sections that share none', () => {
    const [a, b] = tune.sections;

    expect(bars.length).toBeGreaterThanOrEqual(16);
    expect(b!.bars.filter((bar) => a!.bars.includes(bar))).toEqual([]);
  });

  test('has full bars, and voices of one length', () => {
    for (const bar of bars) expect(bar.split('|')[1]!.trim().split(/ +/), bar).toHaveLength(stepsPerBar);
    for (const voice of [score.lead, score.harmony, score.bass, score.drums]) {
      expect(voice).toHaveLength(bars.length * stepsPerBar);
    }
  });

  test('has a note of the chord in the melody on every strong beat', () => {
    const strongSteps = tune.beatsPerBar === 4 ? [0, 4] : [0];
    const clashes = score.lead.flatMap((note, step) => {
      const start = step % stepsPerBar;
      if (!note || !strongSteps.some((strong) => strong >= start && strong < start + note.steps)) return [];

      const bar = bars[Math.floor(step / stepsPerBar)]!;
      const { root, intervals } = chordOf(bar.split(' ')[0]!);
      return intervals.includes((note.pitches[0]! - root) % OCTAVE) ? [] : [bar];
    });

    expect(clashes).toEqual([]);
  });

  test('closes its first section on the note of its key', () => {
    const last = score.lead.slice(0, tune.sections[0]!.bars.length * stepsPerBar).findLast(Boolean);

    expect(last!.pitches[0]! % OCTAVE).toBe(chordOf(bars[0]!.split(' ')[0]!).root);
  });
});

test('notes are at concert pitch', () => {
  expect(hzOf(pitchOf('A4'))).toBe(440);
  expect(hzOf(pitchOf('C4'))).toBeCloseTo(261.63);
  expect(pitchOf('D#5')).toBe(pitchOf('Eb5'));
});

test.each([
  [{ bars: ['C | H4'] }, '"H4" does not start with a note.'],
  [{ bars: ['C | E'] }, '"E" has no octave.'],
  [{ bars: ['C9 | E4'] }, '"C9" is not a known chord.'],
  [{ bass: '2' }, '"2" is not a note of a chord.'],
  [{ drums: 'z' }, '"z" is not a drum.'],
])('a slip in a tune is named: %j', (slip, message) => {
  const sections = [{ ...TRACKS.menu.sections[0]!, ...slip }];

  expect(() => scoreOf({ ...TRACKS.menu, sections })).toThrow(message);
});
