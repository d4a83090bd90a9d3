import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SOLO } from '../../machines/battle.ts';
import { findLevel } from '../../src/game/levels/built-in.ts';
import { parseLink, printLevel } from '../../src/game/levels/link/level-link.ts';
import { recordBot } from '../../src/game/replay/record-bot.ts';
import { cutAt } from '../../src/game/replay/replay.ts';
import { printReplay, readReplay, writeReplay } from '../../src/game/replay/replay-file.ts';
import { SKILLS } from '../../src/game/world/bot/bot.ts';
import { run } from '../support/command.ts';
import { fixtureOf, REPLAYS } from '../support/replays.ts';

const OUT = '.test-output/verify';
mkdirSync(OUT, { recursive: true });

test('it prints the result of a file or a link, and a loss is a result too', () => {
  const link = `https://example.org/#replay=${printReplay(readReplay(fixtureOf('versus')))}`;
  expect([`${REPLAYS}/3-5.ffreplay`, link].map((replay) => run('verify', replay))).toEqual([
    {
      status: 0,
      stderr: '',
      stdout: `${REPLAYS}/3-5.ffreplay: ok: "The Citadel", lost after 13.18 s, with 0 points\n`,
    },
    { status: 0, stderr: '', stdout: 'The link: ok: "The Warehouse", won after 10.23 s, by player 2\n' },
  ]);
});

test("it plays the win that is attached to a map's link, and exits with 1 if there is none", () => {
  const file = 'test/game/levels/link/fixtures/version-1-proof.txt';
  const { level, proof } = parseLink(readFileSync(file, 'utf8'));
  const links = [printLevel(level), printLevel(level, cutAt(proof!, 99))];

  expect(run('verify', file).stdout).toContain('ok: "River Run", won after 13.77 s');
  expect(links.map((link) => run('verify', link))).toMatchObject([
    { status: 1, stderr: 'The link cannot be played, because it is a map with no win attached.\n' },
    { status: 1, stderr: 'The link cannot be played, because the win that is attached does not win its map.\n' },
  ]);
});

test("the bot's recorded win verifies", () => {
  const file = `${OUT}/bot.ffreplay`;
  const script = ['scripts/run.js', 'scripts/playthrough.ts', '--only', '1-3', '--record', file];
  expect(spawnSync(process.execPath, script).status).toBe(0);
  expect(JSON.parse(run('verify', file, '--json').stdout)).toMatchObject({
    level: 'River Run',
    outcome: 'won',
    players: 1,
    rules: 1,
    seed: 1,
  });
});

test("it prints all that made an expedition's battle easier or harder", () => {
  const gear = { upgrades: ['dash'], veterancy: 0.5 } as const;
  const { replay } = recordBot({ ...SOLO, ...gear, level: findLevel('1-2'), seed: 1 }, SKILLS.expert);
  expect(JSON.parse(run('verify', `#replay=${printReplay(replay)}`, '--json').stdout)).toMatchObject(gear);
});

test('one that is cut, missing or goes another way exits with 1, and a wrong command with 2', () => {
  const forged = readReplay(fixtureOf('1-2'));
  writeFileSync(`${OUT}/forged`, writeReplay({ ...forged, setup: { ...forged.setup, perks: ['engine'] } }));
  writeFileSync(`${OUT}/cut`, fixtureOf('1-2').subarray(0, 99));

  expect([[`${OUT}/forged`], [`${OUT}/cut`], ['nowhere'], [OUT], []].map((args) => run('verify', ...args))).toEqual(
    [
      [1, 'goes another way than it was recorded, by tick 120 (2 s)'],
      [1, 'it is cut off or has a part missing, with only 99 of'],
      [1, 'there is no such file'],
      [1, 'it is not a file'],
      [2, '"verify" takes one replay'],
    ].map(([status, words]) => ({ status, stdout: '', stderr: expect.stringContaining(String(words)) })),
  );
});
