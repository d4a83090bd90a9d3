import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { plugInPad } from '../support/fake-pad.ts';
import { openGame } from '../support/game-page.ts';
import { anyTurn, handsOn, type Turn } from '../support/monkey/mischief.ts';
import { countFrames, type Tally, tableOf, totalOf } from '../support/monkey/tally.ts';
import { goToTitle, WAYS, type WayName } from '../support/monkey/ways.ts';
import { sweep } from '../support/sweep.ts';

const SEED = Number(process.env.MONKEY_SEED ?? 1);
const FRAMES = Number(process.env.MONKEY_FRAMES ?? sweep(0, 100_000));
/** A long run is made of parts, each with a page and a seed of its own, so that one can fail or be run again alone. */
const FRAMES_IN_A_PART = 50_000;
const SEEDS = Array.from({ length: Math.ceil(FRAMES / FRAMES_IN_A_PART) }, (_, part) => SEED + part);
const EVERY_WAY = Object.keys(WAYS) as WayName[];

const tallies: Tally[] = [];

interface Outing {
  readonly seed: number;
  readonly ways: readonly WayName[];
  /** So many turns are spent in a mode, before the monkey is led back to the title. */
  readonly stint: number;
  /** The most frames between one turn's deeds and the next's. */
  readonly longest: number;
  isOver(stints: number, frames: number): boolean;
}

/** Returns where its frames were spent. */
async function letLoose({ seed, ways, stint, longest, isOver }: Outing) {
  const game = await openGame('', { viewport: { width: 640, height: 360 }, hasTouch: true, prepare: plugInPad });
  const hands = handsOn(game);
  const readTally = await countFrames(game);
  const tally: Tally = {};
  tallies.push(tally);
  game.page.on('filechooser', () => {});
  // The window of a browser in full screen cannot be resized.
  await game.page.evaluate(() => Object.defineProperty(document, 'fullscreenEnabled', { value: false }));

  async function spendStint(way: WayName, turns: readonly Turn[]) {
    await hands.tidyUp();
    await WAYS[way](game, turns[0]!.pick);
    for (const turn of [{ ...turns[0]!, deeds: [], frames: 600 }, ...turns]) {
      await hands.take({ ...turn, frames: Math.min(turn.frames, longest) });
      expect(game.problems).toEqual([]);
    }
    await hands.letGo();
    await goToTitle(game);
  }

  for (let stints = 0; !isOver(stints, totalOf(tally)); stints++) {
    const way = ways[stints % ways.length]!;
    try {
      await spendStint(way, fc.sample(anyTurn, { seed: seed * 1000 + stints, numRuns: stint, unbiased: true }));
    } catch (cause) {
      const seen = JSON.stringify([await game.state(), await game.notice(), ...game.problems]);
      throw new Error(`Stint ${stints}, by the way "${way}", failed at ${seen}: ${cause}`, { cause });
    } finally {
      Object.assign(tally, await readTally());
      writeFileSync('.test-output/monkey.txt', tableOf(tallies));
    }
  }
  const reached = Object.keys(tally);
  expect(reached).not.toContain('error');
  return reached;
}

afterAll(() => {
  if (FRAMES > 0) process.stdout.write(`\nThe monkey's frames\n${tableOf(tallies)}`);
});

test.each<[string, WayName[], string[]]>([
  [
    'alone',
    ['campaign', 'title', 'secret', 'miniGame'],
    ['title', 'map', 'level: campaign', 'pause: campaign', 'level: secret', 'miniGame: miniGame'],
  ],
  ['with two', ['versus', 'coop'], ['join', 'level: versus', 'level: campaign, co-op']],
  ['with files and links', ['replay', 'ownMap', 'link'], ['replay', 'level: ownMap']],
  ['in the Workshop', ['editor', 'test', 'drafts'], ['workshop', 'editor', 'level: test']],
  ['on an expedition', ['summary', 'upgrade', 'leg'], ['upgrade', 'roads', 'summary', 'level: leg']],
])(
  'a monkey at the keys, a pad, the pointer and the window, %s, breaks nothing, and can always get back to the title',
  async (_name, ways, reaches) => {
    const reached = await letLoose({
      seed: SEED,
      ways,
      stint: 15,
      longest: 400,
      isOver: (stints) => stints === ways.length,
    });
    expect(reached).toEqual(expect.arrayContaining(reaches));
  },
);

test.for(SEEDS)('nor does one that goes from mode to mode, with seed %i', { timeout: 600_000 }, async (seed) => {
  const ways = fc.sample(fc.shuffledSubarray(EVERY_WAY, { minLength: EVERY_WAY.length }), { seed, numRuns: 1 })[0]!;
  await letLoose({ seed, ways, stint: 16, longest: Infinity, isOver: (_stints, frames) => frames >= FRAMES_IN_A_PART });
});
