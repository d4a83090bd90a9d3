import { describe, expect, test } from 'vitest';
import { dailyCourse } from '../../machines/expedition/days.ts';
import { EMPTY_LOGBOOK, logged } from '../../machines/expedition/logbook.ts';
import { withRoad } from '../../machines/expedition/run.ts';
import { withRunBegun } from '../../machines/modes/expedition.ts';
import { lessonsOf } from '../../scenes/battle/leg-lessons.ts';
import { figuresOf, unlockedBy } from '../../scenes/expedition/figures.ts';
import { type Shared, shareText } from '../../scenes/expedition/share-text.ts';
import { sampleRun } from '../../src/game/expedition/sample-run.ts';

/** Each digit is a battle won at that try, and `x` is one that is not won. */
const legsOf = (tries: string) =>
  [...tries].map((sign) => ({ road: 0 as const, tries: Number(sign) || 1, isWon: sign !== 'x' }));

function linesOf(changes: Partial<Shared>) {
  const run = { seed: 46_655, rank: 2, legs: legsOf('11213x'), seconds: 252, players: 1, counts: false, isOver: true };
  return shareText({ ...run, ...changes }, { streak: 4, link: 'LINK' }).split('\n');
}

describe('the shared text', () => {
  const daily = dailyCourse('2027-03-01');

  test('has the day, a row of marks for each stretch, the time, the streak and the link', () => {
    expect(linesOf({ ...daily, counts: true })).toEqual([
      'Finite Front · Daily run 2027-03-01',
      '🟩🟩🟨🟩',
      '🟨💥⬜⬜',
      '⬜⬜⬜⬜',
      '5/12 in 4:12 · 4-day streak',
      'LINK',
    ]);
  });

  test('owns up to practice and to a second player', () => {
    expect(linesOf({ ...daily, players: 2 }).at(-2)).toBe('5/12 in 4:12 · 2 players · practice');
  });

  test('names any other run by its seed, and does not call a battle lost while the run goes on', () => {
    expect(linesOf({ isOver: false }).slice(0, -1)).toEqual([
      'Finite Front · Expedition 0000ZZZ · Rank 2',
      '🟩🟩🟨🟩',
      '🟨⬜⬜⬜',
      '⬜⬜⬜⬜',
      '5/12 in 4:12 so far',
    ]);
  });

  test('goes on past the last boss', () => {
    expect(linesOf({ legs: legsOf('11111111111112x') }).slice(4, 6)).toEqual(['🟩🟨💥⬜', '12/12 +2 in 4:12']);
  });
});

describe('the summary', () => {
  const won = sampleRun(12, 'won');
  const newBestsOf = (run: typeof won) => figuresOf(run).flatMap(({ name, isNewBest }) => (isNewBest ? name : []));

  test('of a first win has every best, and unlocks a rank if there is one', () => {
    expect(newBestsOf(won)).toEqual(['Battles won', 'Time', 'Points']);
    expect([won, { ...won, rank: 5 }, sampleRun(11, 'roads')].map(unlockedBy)).toEqual([2, undefined, undefined]);
  });

  test('of a second win picks out only what it beat, and unlocks nothing', () => {
    const { toBeat } = withRunBegun({ logbook: logged(EMPTY_LOGBOOK, won) }, { seed: 2, rank: 1 }).run!;
    const again = { ...won, toBeat, seconds: won.seconds - 1 };
    expect([newBestsOf(again), unlockedBy(again)]).toEqual([['Time'], undefined]);
  });
});

test('a battle teaches the control that the newest upgrade has changed, and not an older one', () => {
  const run = withRoad(sampleRun(1, 'roads'), 0);
  expect(lessonsOf({ ...run, upgrades: ['frost', 'dash'] })).toEqual({ teaches: ['mine'], meanings: { mine: 'Dash' } });
  expect(lessonsOf({ ...run, upgrades: ['dash', 'frost'] }).teaches).toEqual([]);
});
