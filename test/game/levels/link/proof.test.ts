import { expect, test } from 'vitest';
import { SOLO } from '../../../../machines/battle.ts';
import { parseLink, printLevel } from '../../../../src/game/levels/link/level-link.ts';
import { recordBot } from '../../../../src/game/replay/record-bot.ts';
import { cutAt, lengthOf, RULES } from '../../../../src/game/replay/replay.ts';
import { SKILLS } from '../../../../src/game/world/bot/bot.ts';
import { CAMPAIGN_LEVELS } from '../../../support/drafts-for-links.ts';
import { provenBy } from './forging.ts';

const level = CAMPAIGN_LEVELS.get('1-3')!;
const win = recordBot({ ...SOLO, level, seed: 1_798_000_000_123 }, SKILLS.expert).replay;
const code = printLevel(level, win);

test('an attached win is proven, in its own time', () => {
  const { proof } = parseLink(code);
  expect([proof?.setup, proof?.orders, provenBy(proof!).ticks]).toEqual([win.setup, win.orders, lengthOf(win)]);
});

test('so is a win by two who outlast a countdown with a fraction in it', () => {
  const brief = { ...CAMPAIGN_LEVELS.get('1-1')!, seconds: 1.234 };
  const both = recordBot(
    { ...SOLO, players: [2, 0], hasFriendlyFire: true, level: brief, seed: -5 },
    SKILLS.expert,
  ).replay;
  const { proof } = parseLink(printLevel(brief, both));
  expect([proof?.setup, provenBy(proof!).ticks]).toEqual([both.setup, 74]);
});

test('a win that stops short, or is of another map, proves nothing', () => {
  const other = { ...level, layout: CAMPAIGN_LEVELS.get('2-3')!.layout };
  for (const forged of [printLevel(level, cutAt(win, lengthOf(win) - 1)), printLevel(other, win)])
    expect(() => provenBy(parseLink(forged).proof!)).toThrow('it does not win this map');
});

test('a cut anywhere in the proof says so, and leaves the map whole', () => {
  for (let length = printLevel(level).length + 1; length < code.length - 1; length += 3) {
    const { level: read, proof, proofError } = parseLink(code.slice(0, length));
    expect([read.name, proof, proofError?.message]).toEqual([
      level.name,
      undefined,
      expect.stringMatching(/^it is cut off/),
    ]);
  }
});

test.each([
  ['it is damaged', `${code.slice(0, -20)}${code.at(-20) === 'x' ? 'y' : 'x'}${code.slice(-19)}`],
  ['newer version of the game (rules', printLevel(level, { ...win, rules: RULES + 1 })],
  ["outlasts the map's countdown", printLevel({ ...level, seconds: 1 }, win)],
])('a proof is dropped with the words "%s"', (words, text) => {
  const { level: read, proof, proofError } = parseLink(text);
  expect([read.layout, proof, proofError?.message]).toEqual([level.layout, undefined, expect.stringContaining(words)]);
});

test('a win with prizes, or with help from the inspector, cannot be attached', () => {
  expect(() => printLevel(level, { ...win, setup: { ...win.setup, perks: ['shield'] } })).toThrow('prizes');
  expect(() => printLevel(level, { ...win, edits: [{ tick: 1, enemyId: 1, state: 'x' }] })).toThrow('inspector');
});
