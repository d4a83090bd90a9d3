import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Progress } from '../../../machines/progress.ts';
import { EXPEDITIONS_KEY } from '../../../src/game/expedition/expedition-store.ts';
import { SaveSlots } from '../../../src/game/save/save-slots.ts';
import { SaveStore } from '../../../src/game/save/save-store.ts';
import { DRAFT_KEY } from '../../../src/game/workshop/drafts/draft-slots.ts';
import { SAVE_KEY, saveWith, VERSION_2 } from '../../support/saves.ts';

const fresh: Progress = {
  place: 'home',
  attempt: 0,
  lives: 3,
  won: [],
  prizes: [],
  secrets: [],
  records: {},
  miniGameBests: {},
  coop: { records: {}, miniGameBests: {} },
  score: 0,
  bestScore: 0,
  stars: 0,
  tanksDestroyed: 0,
};

function browser(items: Record<string, string> = {}) {
  const storage = {
    items,
    fault: undefined as 'full' | 'blocked' | undefined,
    /** Whether the save itself still fits when the storage is full. */
    hasRoomToOverwrite: false,
    getItem: (key: string) => items[key] ?? null,
    setItem(key: string, text: string) {
      if (storage.fault === 'full' && !(storage.hasRoomToOverwrite && key in items))
        throw new DOMException('', 'QuotaExceededError');
      items[key] = text;
    },
    removeItem: (key: string) => void delete items[key],
    get saved() {
      return JSON.parse(items[SAVE_KEY]!);
    },

    openTab({ isReadOnly = false } = {}) {
      const told: string[] = [];
      const slots = new SaveSlots(() => {
        if (storage.fault === 'blocked') throw new DOMException('', 'SecurityError');
        return storage;
      });
      const saveStore = new SaveStore({ slots, fresh, isReadOnly, tell: (words) => told.push(words) });
      let progress = saveStore.takeProgress();

      function play(changes: Partial<Progress>) {
        progress = { ...progress, ...changes };
        saveStore.saveProgress(progress);
      }
      return {
        saveStore,
        told,
        play,
        win(id: string, seconds = 30) {
          const records = { ...progress.records, [id]: { medal: 'bronze', seconds } } as const;
          play({ won: [...new Set([...progress.won, id])], records, stars: progress.stars + 1 });
        },
        goToTitle() {
          progress = saveStore.takeProgress();
        },
      };
    },
  };
  return storage;
}

test('a visit that changes nothing writes nothing, and the next visit has what one changed', () => {
  const storage = browser();
  const tab = storage.openTab();
  tab.play({});
  expect(storage.items).toEqual({});

  tab.win('1-1');
  tab.saveStore.saveSettings({ music: 30 });
  expect(storage.openTab().saveStore.save).toMatchObject({ progress: { won: ['1-1'] }, settings: { music: 30 } });
  expect(tab.told).toEqual([]);
});

test('a lone tab can lose its wins, to a new game', () => {
  const storage = browser({ [SAVE_KEY]: VERSION_2 });
  storage.openTab().play(fresh);
  expect(storage.saved.progress).toEqual(fresh);
  expect(JSON.parse(storage.items[`${SAVE_KEY}.kept-1`]!)).toEqual(JSON.parse(VERSION_2));
});

describe.each([
  ['damaged', VERSION_2.slice(0, 99), 'it is cut off or damaged'],
  ['from a newer version', saveWith({ version: 7 }), 'it is from a newer version of the game (format 7)'],
])('a save that is %s', (_name, text, cause) => {
  test('is kept untouched, the player is told once, and the last good one is used', () => {
    const storage = browser();
    storage.openTab().win('1-1');
    storage.items[SAVE_KEY] = text;

    const { saveStore, told } = storage.openTab();
    expect([saveStore.save.progress.won, storage.items[`${SAVE_KEY}.kept-1`]]).toEqual([['1-1'], text]);
    expect(told).toEqual([
      `Your save could not be opened, because ${cause}. The game goes on from the last good one. ` +
        `The unreadable one is kept in this browser's storage, as "finite-front/save.kept-1".`,
    ]);
    expect(storage.openTab().told).toEqual([]);
  });

  test('does not overwrite one that was kept before', () => {
    const storage = browser({ [SAVE_KEY]: text, [`${SAVE_KEY}.kept-1`]: 'older' });
    expect(storage.openTab().told).toEqual([expect.stringContaining('starts afresh')]);
    expect(storage.items).toMatchObject({ [`${SAVE_KEY}.kept-1`]: 'older', [`${SAVE_KEY}.kept-2`]: text });
  });

  test('is kept too if it turns up while the game is open', () => {
    const storage = browser();
    const tab = storage.openTab();
    tab.win('1-1');
    storage.items[SAVE_KEY] = text;
    tab.saveStore.refresh();
    expect(storage.items[SAVE_KEY]).toBe(text);

    tab.win('1-2');
    expect([storage.items[`${SAVE_KEY}.kept-1`], storage.saved.progress.won]).toEqual([text, ['1-1', '1-2']]);
  });

  test('stays where it is if there is no room to keep it', () => {
    const storage = Object.assign(browser({ [SAVE_KEY]: text }), { fault: 'full' as const, hasRoomToOverwrite: true });
    const tab = storage.openTab();
    tab.win('1-1');
    expect(storage.items).toEqual({ [SAVE_KEY]: text });
    expect(tab.told).toEqual([expect.stringMatching(/could not be opened.*cannot save/)]);
  });

  test('is left alone by a playtest', () => {
    const storage = browser({ [SAVE_KEY]: text });
    storage.openTab({ isReadOnly: true }).saveStore.saveSettings({ music: 0 });
    expect(storage.items).toEqual({ [SAVE_KEY]: text });
  });
});

test.each(['blocked', 'full'] as const)('with storage %s, it says so once, plays on, and catches up later', (fault) => {
  const storage = browser();
  storage.fault = fault;
  const tab = storage.openTab();
  tab.win('1-1');
  tab.saveStore.saveSettings({ speed: 50 });
  tab.win('1-2');
  expect(tab.told).toEqual([expect.stringContaining(`cannot save, because this browser's storage is ${fault}`)]);
  expect([tab.saveStore.status, tab.saveStore.hasNews]).toEqual(['failing', false]);

  storage.fault = undefined;
  storage.openTab().win('2-1');
  tab.win('1-3');
  expect([tab.saveStore.status, storage.saved.progress.won.sort()]).toEqual(['saving', ['1-1', '1-2', '1-3', '2-1']]);
  expect(storage.saved.settings.speed).toBe(50);
});

test('an import keeps the save that it replaces', () => {
  const storage = browser({ [SAVE_KEY]: VERSION_2 });
  const { saveStore } = storage.openTab();
  saveStore.replace({ ...saveStore.save, progress: fresh });
  expect(storage.saved.progress).toEqual(fresh);
  expect(JSON.parse(storage.items[`${SAVE_KEY}.kept-1`]!)).toEqual(JSON.parse(VERSION_2));
});

test.each([undefined, 'full'] as const)(
  'a new game and an import leave drafts and expeditions alone (storage: %s)',
  (fault) => {
    const others = { [`${DRAFT_KEY}a`]: 'a draft', [EXPEDITIONS_KEY]: 'a logbook' };
    const storage = Object.assign(browser({ [SAVE_KEY]: VERSION_2, ...others }), { fault });
    const { saveStore, play } = storage.openTab();
    const old = saveStore.save;

    play(fresh);
    expect(storage.items).toMatchObject(others);
    saveStore.replace(old);
    expect(storage.items).toMatchObject(others);
  },
);

describe('two tabs', () => {
  test('keep the better medal and the better time, and both changes of settings', () => {
    const storage = browser();
    const [a, b] = [storage.openTab(), storage.openTab()];
    a.play({ records: { '1-1': { medal: 'gold', seconds: 40 } } });
    a.saveStore.saveSettings({ music: 10 });
    b.win('1-1', 20);
    b.saveStore.saveSettings({ effects: 20 });
    expect(storage.saved).toMatchObject({
      progress: { records: { '1-1': { medal: 'gold', seconds: 20 } } },
      settings: { music: 10, effects: 20 },
    });
  });

  test('keep the best score, and the best in each mini game', () => {
    const storage = browser();
    const [a, b] = [storage.openTab(), storage.openTab()];
    a.play({ bestScore: 300, miniGameBests: { rink: 4, range: 9 } });
    b.play({ bestScore: 800 });
    b.play({ miniGameBests: { rink: 6, range: 2 } });
    expect(storage.saved.progress).toMatchObject({ bestScore: 800, miniGameBests: { rink: 6, range: 9 } });
  });

  test('keep the secrets that each has found, even in a level that both had won', () => {
    const storage = browser({ [SAVE_KEY]: VERSION_2 });
    const [a, b] = [storage.openTab(), storage.openTab()];
    a.play({ secrets: ['gull-rock', 'reef'] });
    b.play({ secrets: ['gull-rock', 'key'] });
    expect(storage.saved.progress.secrets).toEqual(['gull-rock', 'reef', 'key']);
  });

  test('keep the records of co-op, apart from those of one player', () => {
    const storage = browser();
    const [a, b] = [storage.openTab(), storage.openTab()];
    const coopIn = (seconds: number, rink: number) => ({
      records: { a: { medal: 'bronze' as const, seconds } },
      miniGameBests: { rink },
    });
    a.win('a', 40);
    a.play({ coop: coopIn(20, 3) });
    b.play({ coop: coopIn(25, 7) });
    expect(storage.saved.progress).toMatchObject({ records: { a: { seconds: 40 } }, coop: coopIn(20, 7) });
  });

  test("a game over in one does not take the other's wins", () => {
    const storage = browser();
    const [a, b] = [storage.openTab(), storage.openTab()];
    a.win('1-1');
    b.play({ lives: 0 });
    expect(storage.saved.progress).toMatchObject({ won: ['1-1'], lives: 3 });
  });

  test('a new game in one stands until the other wins something', () => {
    const storage = browser({ [SAVE_KEY]: VERSION_2 });
    const [a, b] = [storage.openTab(), storage.openTab()];
    a.play(fresh);
    b.play({ place: 'camp' });
    expect(storage.saved.progress).toEqual({ ...fresh, place: 'camp' });
    b.win('2-2');
    expect(storage.saved.progress.won).toHaveLength(7);
  });

  test('lose no win and no star, in whatever order they play', () => {
    const moves = fc.array(fc.tuple(fc.nat(2), fc.constantFrom('win', 'drive', 'hear', 'title', 'set'), fc.nat(9)));

    fc.assert(
      fc.property(moves, (steps) => {
        const storage = browser();
        const tabs = [storage.openTab(), storage.openTab(), storage.openTab()];
        const won: string[] = [];

        for (const [who, move, number] of steps) {
          const tab = tabs[who]!;
          if (move === 'win') tab.win(won[won.push(`1-${number}`) - 1]!);
          if (move === 'drive') tab.play({ place: `place-${number}` });
          if (move === 'hear') tab.saveStore.refresh();
          if (move === 'title') tab.goToTitle();
          if (move === 'set') tab.saveStore.saveSettings({ music: number });

          const { progress } = storage.openTab().saveStore.save;
          expect([new Set(progress.won), progress.stars]).toEqual([new Set(won), won.length]);
        }
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
