import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DIST, run } from '../support/command.ts';
import { mapOf } from '../support/save-map.ts';

const OUT = `${DIST}/cli`;
const FIXTURES = 'test/game/levels/tiled/fixtures';

function mapsIn(folder: string) {
  return readdirSync(folder).flatMap((name) => (/\.tm[xj]$/.test(name) ? `${folder}/${name}` : []));
}

test('every map that ships can be played', () => {
  const { status, stdout, stderr } = run('check', ...mapsIn('levels'));
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toContain('levels/1-1.tmx: ok: "Three on Your Tail", survive in 30 s, 25×13 tiles, 3 enemies\n');
});

test('--json prints the same line for each of the ways that Tiled itself saved a map of version 1', () => {
  const lines = run('check', '--json', ...mapsIn(FIXTURES))
    .stdout.trim()
    .split('\n');

  expect([lines.length, new Set(lines).size]).toEqual([14, 1]);
  expect(JSON.parse(lines[0]!)).toMatchObject(JSON.parse(readFileSync(`${FIXTURES}/expected.json`, 'utf8')));
});

test("--json lists friends' starts in the order of their numbers", () => {
  mkdirSync(`${OUT}/maps`, { recursive: true });
  writeFileSync(`${OUT}/maps/friends.tmx`, mapOf('3.P.2', {}, { shape: 'tile' }));
  expect(JSON.parse(run('check', '--json', `${OUT}/maps/friends.tmx`).stdout)).toMatchObject({
    player: { x: 2, y: 0 },
    otherPlayers: [
      { x: 4, y: 0 },
      { x: 0, y: 0 },
    ],
  });
});

test('each fault is reported with its file, the other files are still checked, and it exits with 1', () => {
  mkdirSync(`${OUT}/maps`, { recursive: true });
  writeFileSync(`${OUT}/maps/bad.tmx`, mapOf('P.c').replace('type="chaser"', 'template="../main.js"'));
  const { status, stdout, stderr } = run(
    'check',
    `${OUT}/maps/bad.tmx`,
    'nowhere.tmx',
    'levels',
    'levels/template.tmx',
  );

  expect([status, stdout]).toEqual([1, expect.stringMatching(/^levels\/template.tmx: ok.*\n$/)]);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringMatching(/bad.tmx: In layer "Things", object 3.*template "..\/main.js" is missing/),
    'nowhere.tmx: There is no such file.',
    'levels: This is a folder, not a file.',
  ]);
});

test("all of a map's faults are listed, and a warning leaves the output and the exit code alone", () => {
  mkdirSync(`${OUT}/maps`, { recursive: true });
  writeFileSync(`${OUT}/maps/faults.tmx`, mapOf('P#*#*', { goal: 'collectAll' }));
  writeFileSync(`${OUT}/maps/typo.tmx`, mapOf('P', { hnt: 'Go' }));

  expect(run('check', `${OUT}/maps/faults.tmx`).stderr.trim().split('\n')).toEqual(
    [2, 4].map((x) => expect.stringMatching(`faults.tmx: In .*at tile ${x}, 0: the star cannot be reached`)),
  );
  const { status, stdout, stderr } = run('check', '--json', `${OUT}/maps/typo.tmx`);
  expect([status, JSON.parse(stdout).hint]).toEqual([0, '']);
  expect(stderr).toMatch(/typo.tmx: warning: .*"hnt".*Did you mean "hint"\?\n$/);
});

test('--json shows the brains of a map that the Workshop first exported, and who has them', () => {
  const { brains, enemies } = JSON.parse(run('check', '--json', `${FIXTURES}/workshop/brains.tmx`).stdout);
  expect(enemies).toEqual([{ kind: 'sentry', x: 21, y: 6, brain: 0 }]);
  expect(brains).toMatchObject([{ name: 'Idler', body: 'sentry', states: [{ name: 'idles' }, { name: 'watches' }] }]);
});

test('"link" prints a link that is the same map, as an argument or in a file, and none for a faulty map', () => {
  const { status, stdout, stderr } = run('link', 'levels/6-2.tmx');
  mkdirSync(`${OUT}/maps`, { recursive: true });
  writeFileSync(`${OUT}/maps/link.txt`, `\ufeffhttps://example.org/${stdout}`, 'utf16le');
  const lines = run('check', '--json', 'levels/6-2.tmx', stdout, `${OUT}/maps/link.txt`).stdout.trim().split('\n');

  expect([status, stdout, stderr]).toEqual([0, expect.stringMatching(/^#map=[\w-]+\n$/), '']);
  expect([lines.length, new Set(lines).size]).toEqual([3, 1]);
  expect([run('check', stdout.slice(0, 99)), run('link', 'nowhere.tmx')]).toEqual([
    { status: 1, stdout: '', stderr: expect.stringMatching(/^The link: It cannot be opened, because it is cut off/) },
    { status: 1, stdout: '', stderr: 'nowhere.tmx: There is no such file.\n' },
  ]);
});

test.each([
  [['check'], 'needs at least one file'],
  [['chek', 'a.tmx'], '"chek" is not a command'],
  [['--port', '80a'], 'from 0 to 65535, not "80a"'],
  [['--port', '65536'], 'from 0 to 65535'],
  [['link'], 'takes one map'],
  [['link', '--json', 'a.tmx'], 'goes with "check"'],
  [['--json'], 'goes with "check"'],
  [['check', '--jsno', 'a.tmx'], "Unknown option '--jsno'"],
])('%j is told what is wrong, and exits with 2', (args, cause) => {
  expect(run(...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

test('it has help and a version', () => {
  expect(run('--help').stdout).toMatch(/^Usage: finite-front \[--port N\]\n +finite-front check/);
  expect(run('--version').stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});
