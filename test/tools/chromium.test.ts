import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, test } from 'vitest';
import { ensureChromium } from '../../tools/chromium.ts';

const APT = join('bin', 'apt-get');
const CHROMIUM = join('bin', 'chromium');

function computer({ files = [] as string[], isRoot = false, env = {}, installs = undefined as string | undefined }) {
  const ran: string[] = [];
  const said: string[] = [];

  return {
    ran,
    said,
    isRoot,
    env: { PATH: 'bin', ...env },
    exists: (path: string) => files.includes(path),
    say: (message: string) => said.push(message),
    run(command: string, args: string[]) {
      ran.push([command, ...args].join(' '));
      if (!installs) throw new Error('offline');
      files.push(installs);
    },
  };
}

test('CHROME_PATH comes before an installed Chromium, and must exist', () => {
  const env = { CHROME_PATH: 'mine' };
  expect(ensureChromium(computer({ env, files: ['mine', CHROMIUM] }))).toBe('mine');
  expect(() => ensureChromium(computer({ env, files: [CHROMIUM] }))).toThrow('CHROME_PATH is "mine"');
});

test('an installed Chromium is used as it is', () => {
  const machine = computer({ files: [CHROMIUM, APT], isRoot: true });
  expect(ensureChromium(machine)).toBe(CHROMIUM);
  expect(machine.ran).toEqual([]);
});

test('root with apt installs the package, and says so', () => {
  const machine = computer({ files: [APT], isRoot: true, installs: CHROMIUM });
  expect(ensureChromium(machine)).toBe(CHROMIUM);
  expect(machine.ran.at(-1)).toMatch(/^apt-get install .* chromium-headless-shell$/);
  expect(machine.said).toEqual([expect.stringContaining('apt-get')]);
});

test("anyone else gets Playwright's download, and is told", () => {
  const machine = computer({ files: [APT], installs: chromium.executablePath() });
  expect(ensureChromium(machine)).toBe(chromium.executablePath());
  expect(machine.ran).toEqual([expect.stringMatching(/cli\.js install .*chromium$/)]);
  expect(machine.said).toEqual([expect.stringContaining('Downloading')]);
});

test('with no way to get one, the tests fail', () => {
  expect(() => ensureChromium(computer({ files: [APT], isRoot: true }))).toThrow('Set CHROME_PATH');
});
