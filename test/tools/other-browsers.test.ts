import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { ensureOtherBrowsers } from '../../tools/other-browsers.ts';

function computerWith(programs: string[], isRoot: boolean) {
  const installs: string[][] = [];
  const computer = {
    isRoot,
    env: { PATH: 'bin' },
    exists: (path: string) => programs.includes(basename(path)),
    say() {},
    run(_command: string, [verb, ...args]: string[]) {
      if (verb !== 'install') return;
      installs.push(args.filter((word) => !word.startsWith('-')));
      programs.push('firefox-esr', 'xvfb-run');
    },
  };
  return { computer, installs };
}

test('what is missing is installed, and nothing else', () => {
  const { computer, installs } = computerWith(['apt-get', 'WebKitWebDriver', 'dbus-run-session'], true);
  expect([ensureOtherBrowsers(computer).firefox, installs]).toEqual([
    join('bin', 'firefox-esr'),
    [['firefox-esr', 'xvfb', 'xauth']],
  ]);
});

test('where it cannot be, the error names it and the command', () => {
  const { computer } = computerWith(['apt-get', 'firefox', 'WebKitWebDriver', 'dbus-run-session'], false);
  expect(() => ensureOtherBrowsers(computer)).toThrow(
    'with xvfb-run on the PATH. On Debian: sudo apt-get install xvfb xauth',
  );
});
