import { expect, test } from 'vitest';
import { Ghosts, isBetter } from '../../../src/game/replay/ghosts.ts';
import { readReplay } from '../../../src/game/replay/replay-file.ts';
import { GHOSTS_KEY, SAVE_KEY, SaveSlots } from '../../../src/game/save/save-slots.ts';
import { fixtureOf } from '../../support/replays.ts';

const GHOST = { ticks: 1397, points: 1300, replay: readReplay(fixtureOf('1-2')) };

function storageOf(room = 1e7, items: Record<string, string> = {}) {
  const store = {
    items,
    getItem: (key: string) => items[key] ?? null,
    removeItem: (key: string) => void delete items[key],
    setItem(key: string, text: string) {
      if (Object.values({ ...items, [key]: text }).join('').length > room)
        throw new DOMException('', 'QuotaExceededError');
      items[key] = text;
    },
    visit: (mayWrite = true) => new Ghosts({ store: () => store, mayWrite: () => mayWrite }),
  };
  return store;
}

test('the quicker run is better, and of two as long, the one with more points', () => {
  const run = (ticks: number, points: number) => ({ ticks, points });
  expect([run(9, 0), run(10, 6), run(10, 5), run(11, 99)].map((one) => isBetter(one, run(10, 5)))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('a ghost is there at the next visit, unless it was a playtest', async () => {
  const storage = storageOf();
  await storage.visit().keep('1-2', GHOST);
  await storage.visit(false).keep('1-3', GHOST);
  expect([await storage.visit().find('1-2'), await storage.visit().find('1-3')]).toEqual([GHOST, undefined]);
});

test('with no room, it lasts for the visit', async () => {
  const storage = storageOf(100);
  const ghosts = storage.visit();
  await ghosts.keep('1-2', GHOST);
  expect([await ghosts.find('1-2'), storage.items]).toEqual([GHOST, {}]);
});

test('the ghosts go when the save needs their room, and no sooner', async () => {
  const storage = storageOf(2000);
  const slots = new SaveSlots(() => storage);
  await storage.visit().keep('1-2', GHOST);
  slots.write('s'.repeat(100));
  expect(Object.keys(storage.items)).toContain(GHOSTS_KEY);
  slots.write('s'.repeat(900));
  expect(Object.keys(storage.items)).toEqual([SAVE_KEY, `${SAVE_KEY}.last-good`]);
});

test.each(['{', '[1]', '{"1-2":{"ticks":1,"points":1,"replay":"RkZSUA"}}'])(
  '%s is no ghost, and is written over',
  async (text) => {
    const storage = storageOf(1e7, { [GHOSTS_KEY]: text });
    expect(await storage.visit().find('1-2')).toBeUndefined();
    await storage.visit().keep('1-2', GHOST);
    expect(await storage.visit().find('1-2')).toEqual(GHOST);
  },
);
