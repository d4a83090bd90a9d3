import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { DIST, run } from '../support/command.ts';

const FIXTURES = 'test/released/fixtures/0.1';
const MAPS = [`${FIXTURES}/1-1.tmx`, `${FIXTURES}/2-2.tmx`];

test('check --json prints every field that it did, with the same value', () => {
  const linesOf = (text: string) => text.trim().split('\n');
  const { status, stdout } = run('check', '--json', ...MAPS);

  expect(status).toBe(0);
  expect(linesOf(stdout).map((line) => JSON.parse(line))).toMatchObject(
    linesOf(readFileSync(`${FIXTURES}/check.jsonl`, 'utf8')).map((line) => JSON.parse(line)),
  );
});

test.each([
  [['-h'], 0, /^Usage: finite-front/],
  [['--help'], 0, /^Usage: finite-front/],
  [['-v'], 0, /^\d+\.\d+\.\d+\n$/],
  [['--version'], 0, /^\d+\.\d+\.\d+\n$/],
  [['check', MAPS[0]!], 0, /1-1\.tmx: ok: "Three on Your Tail"/],
  [['check', 'nowhere.tmx'], 1, /^$/],
  [['check'], 2, /^$/],
])('%j exits with %i', (args, status, output) => {
  expect(run(...args)).toMatchObject({ status, stdout: expect.stringMatching(output) });
});

test('--port serves the game on loopback', async () => {
  mkdirSync(`${DIST}/game`, { recursive: true });
  writeFileSync(`${DIST}/game/index.html`, 'The game');
  const server = spawn(process.execPath, [`${DIST}/cli/main.js`, '--port', '0']);
  onTestFinished(() => void server.kill());

  const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')))!;
  expect(await (await fetch(url)).text()).toBe('The game');
});
