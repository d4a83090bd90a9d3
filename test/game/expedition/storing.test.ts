import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dailyCourse } from '../../../machines/expedition/days.ts';
import { EMPTY_LOGBOOK, logged } from '../../../machines/expedition/logbook.ts';
import { EXPEDITIONS_KEY, ExpeditionStore } from '../../../src/game/expedition/expedition-store.ts';
import { parseExpeditions, printExpeditions } from '../../../src/game/expedition/format.ts';
import { courseIn, fragmentOf } from '../../../src/game/expedition/run-link.ts';
import { sampleRun } from '../../../src/game/expedition/sample-run.ts';

const run = { ...sampleRun(5, 'roads'), day: '2027-03-01', counts: true };
const STORED = { run, logbook: logged(EMPTY_LOGBOOK, run) };
const FIXTURE = readFileSync(new URL('fixtures/expeditions-1.json', import.meta.url), 'utf8');

function browserWith(text?: string, { isFull = false } = {}) {
  const items = new Map(text === undefined ? [] : [[EXPEDITIONS_KEY, text]]);
  const told: string[] = [];
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, value) {
      if (isFull) throw new DOMException('', 'QuotaExceededError');
      items.set(key, value);
    },
  };
  return {
    items,
    told,
    openTab: () => new ExpeditionStore({ store: () => storage, tell: (words) => told.push(words) }),
  };
}

test('format 1 opens whole', () => {
  expect(JSON.parse(printExpeditions(parseExpeditions(FIXTURE)))).toEqual(JSON.parse(FIXTURE));
});

test('another tab hears of a step once, and the tab that took it does not', () => {
  const { openTab } = browserWith();
  const [one, other] = [openTab(), openTab()];
  one.save(STORED);
  expect([one.takeNews(), other.takeNews(), other.takeNews()]).toEqual([undefined, STORED, undefined]);
});

test.each([
  [FIXTURE.slice(0, 90), 'they are cut off or damaged'],
  [FIXTURE.replace(/"lives": \d/, '"lives": -1'), 'they are damaged: "run.lives" is not valid'],
  [FIXTURE.replace('"upgrades": [', '"upgrades": ["toString",'), 'they are damaged: "run.upgrades.0" is not valid'],
])('damaged ones are named and kept, and a new logbook begins: %#', (text, cause) => {
  const { items, told, openTab } = browserWith(text);
  const tab = openTab();
  expect(tab.takeNews()).toBeUndefined();
  tab.explain();
  tab.save(STORED);
  expect(told).toEqual([expect.stringContaining(cause)]);
  expect([items.get(`${EXPEDITIONS_KEY}.kept-1`), openTab().takeNews()]).toEqual([text, STORED]);
});

test('those of a newer version are never written over', () => {
  const { items, told, openTab } = browserWith('{"version":2}');
  const tab = openTab();
  tab.takeNews();
  tab.explain();
  tab.save(STORED);
  expect([...items.values(), ...told]).toEqual(['{"version":2}', expect.stringContaining('newer version')]);
});

test('full storage is told of once', () => {
  const { told, openTab } = browserWith(undefined, { isFull: true });
  const tab = openTab();
  tab.save(STORED);
  tab.save(STORED);
  expect(told).toEqual([expect.stringContaining('cannot be saved')]);
});

test.each([dailyCourse('2027-03-01'), { seed: 0, rank: 1 }, { seed: 2 ** 32 - 1, rank: 5 }])(
  'a link to %o is found in a message, and no part of it is taken for another run',
  (course) => {
    const fragment = fragmentOf(course);
    expect(courseIn(`Beat this (https://example.org/${fragment}).`)).toEqual(course);
    for (let length = 0; length < fragment.length; length++)
      expect(courseIn(fragment.slice(0, length))).toBeUndefined();
  },
);

test('a link to a day, a rank or a seed that there is not is refused', () => {
  expect(['#daily=2027-02-30', '#run=6-0000001', '#run=1-ZZZZZZZ'].map(courseIn)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
