import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const run = (script: string, options: string) =>
  spawnSync(process.execPath, ['scripts/run.js', `scripts/${script}.ts`, ...options.split(' ')], { encoding: 'utf8' });

test.each([
  ['playthrough', '--help', 'The options are: --seeds, --only, --players, --record, --expeditions, --rank.'],
  ['playthrough', '--seeds many', '--seeds takes a whole number, not "many".'],
  ['playthrough', '--expeditions 0', '--expeditions takes a whole number above 0, not "0".'],
  ['playthrough', '--only 9-9', '--only "9-9" is the start of none of: 1-1, 1-2,'],
  ['screenshots', '--renderer svg', '--renderer takes canvas or webgl, not "svg".'],
  ['screenshots', '--density high', '--density takes a number above 0, not "high".'],
])('%s %s is refused with its cause', { timeout: 60_000 }, (script, options, cause) => {
  const { status, stdout, stderr } = run(script, options);

  expect(stderr).toContain(cause);
  expect([status, stdout]).toEqual([2, '']);
});

test('--only plays the level that it names, and no other', { timeout: 60_000 }, () => {
  const { status, stdout } = run('playthrough', '--only 1-2');

  expect([status, stdout.match(/^\d-\d/gm)]).toEqual([0, ['1-2']]);
});
