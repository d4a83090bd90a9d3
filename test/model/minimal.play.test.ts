import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { useDevServer } from '../support/small-game.ts';
import { openTab } from '../support/tab.ts';
import { samplesOf, typeCheck } from '../support/type-check.ts';
import { expectFullCoverage } from './report.ts';

const server = useDevServer('testing-guide');
const samples = samplesOf(readFileSync('docs/testing.md', 'utf8'));
const folder = resolve('.test-output/testing-guide');

beforeAll(() => {
  mkdirSync(folder, { recursive: true });
  cpSync('examples/minimal/machine.ts', `${folder}/machine.ts`);
  for (const [file, code] of Object.entries(samples)) writeFileSync(`${folder}/${file}`, code);
});

test("the guide's test walks the minimal example", async () => {
  const { walkTheGame } = await import(`${folder}/walk.ts`);
  const { model } = await import(`${folder}/model.ts`);
  const { page } = await openTab(`${server.url}examples/minimal/`);

  await walkTheGame(page);
  expectFullCoverage('the minimal example, in Chromium', model.coverage());
});

test("the guide's first test covers the machine in ten lines", async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await import(`${folder}/first.ts`);

  expect(log.mock.calls).toEqual([['transitions covered: 5/5\nguard refusals covered: 0/0']]);
  expect(samples['first.ts']!.trim().split('\n').length).toBeLessThanOrEqual(10);
});

test("the guide's samples compile, and its second machine is sound", async () => {
  const files = { ...samples, 'machine.ts': readFileSync('examples/minimal/machine.ts', 'utf8') };
  expect(Object.values(typeCheck('testing-guide', files)).join('')).toBe('');
  (await import(`${folder}/options.ts`)).model.checkChart();
});
