import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Goal, Level } from '../../../../machines/level.ts';
import { levelWith, sketch } from '../../../../src/game/levels/sketch.ts';
import { GHOSTS_KEY, SaveSlots } from '../../../../src/game/save/save-slots.ts';
import { DRAFT_KEY, DraftSlots } from '../../../../src/game/workshop/drafts/draft-slots.ts';
import { DraftStore } from '../../../../src/game/workshop/drafts/draft-store.ts';

const VERSION_1 = readFileSync('test/game/workshop/drafts/fixtures/version-1.json', 'utf8');

const LAYOUT = JSON.parse(JSON.stringify(sketch('P.E .c*')));
const named = (name: string) => levelWith({ name, goal: 'reachExit', layout: LAYOUT }) as Level<Goal>;

/** One storage, with room for so many characters, and its tabs. */
function browser(items: Record<string, string> = {}) {
  let ms = 1_000_000;
  const storage = {
    items,
    room: Infinity,
    isBlocked: false,
    get used() {
      return Object.entries(items).flat().join('').length;
    },
    get length() {
      return Object.keys(items).length;
    },
    key: (index: number) => Object.keys(items)[index] ?? null,
    getItem: (key: string) => items[key] ?? null,
    removeItem: (key: string) => void delete items[key],
    setItem(key: string, text: string) {
      const growth = text.length - (items[key]?.length ?? -key.length);
      if (growth > 0 && storage.used + growth > storage.room) throw new DOMException('', 'QuotaExceededError');
      items[key] = text;
    },
    wait(more: number) {
      ms += more;
    },

    openTab() {
      const slots = new DraftSlots(() => {
        if (storage.isBlocked) throw new DOMException('', 'SecurityError');
        return storage;
      });
      return new DraftStore({ slots, now: () => ms++ });
    },
  };
  return storage;
}

const namesIn = ({ list }: DraftStore) => list.map((draft) => (draft.kind === 'sound' ? draft.level.name : draft.kind));

function edit(tab: DraftStore, name: string) {
  const draft = tab.list[namesIn(tab).indexOf(name)]!;
  tab.checkOut(draft);
  return tab.open(draft.id);
}

function add(tab: DraftStore, name: string) {
  const writer = tab.open(undefined);
  writer.save(named(name));
  return writer;
}

test('a new draft is made at its first save, under one key of its own, and is there after a reload', () => {
  const storage = browser();
  const writer = storage.openTab().open(undefined);
  expect([writer.id, storage.items]).toEqual([undefined, {}]);

  writer.save(named('One'));
  writer.save(named('Two'));
  expect([Object.keys(storage.items), writer.trouble]).toEqual([[DRAFT_KEY + writer.id], undefined]);
  expect(storage.openTab().list).toMatchObject([{ id: writer.id, level: named('Two'), isSaved: true }]);
});

test('the latest change comes first', () => {
  const tab = browser().openTab();
  for (const name of ['A', 'B', 'C']) add(tab, name);
  edit(tab, 'A').save(named('A again'));
  expect(namesIn(tab)).toEqual(['A again', 'C', 'B']);
});

test('a draft of format 1 opens', () => {
  expect(browser({ [`${DRAFT_KEY}old`]: VERSION_1 }).openTab().list).toMatchObject([
    { id: 'old', savedAt: Date.UTC(2026, 11, 24), level: named('Río Run') },
  ]);
});

test('a deleted draft is gone at once, and can be put back as it was', () => {
  const storage = browser({ [`${DRAFT_KEY}old`]: VERSION_1 });
  const tab = storage.openTab();
  const [draft] = tab.list;
  tab.remove(draft!);
  expect([tab.list, storage.items]).toEqual([[], {}]);
  tab.restore(draft!);
  expect([tab.list, storage.items]).toEqual([[draft], { [`${DRAFT_KEY}old`]: VERSION_1 }]);
});

test.each([
  ['damaged', ''],
  ['damaged', 'null'],
  ['damaged', VERSION_1.slice(0, -20)],
  ['damaged', VERSION_1.replace(/.{8}"}/, '"}')],
  ['damaged', VERSION_1.replace(/"savedAt":\d+/, '"savedAt":1e99')],
  ['newer', '{"version":2,"rooms":[]}'],
])('a %s draft is listed as such, and never overwritten: %#', (kind, text) => {
  const storage = browser({ [`${DRAFT_KEY}odd`]: text });
  const tab = storage.openTab();
  edit(tab, kind).save(named('New'));
  expect([namesIn(tab), storage.items[`${DRAFT_KEY}odd`]]).toEqual([['New', kind], text]);
});

describe('with two tabs', () => {
  function twoOnOneDraft() {
    const storage = browser();
    add(storage.openTab(), 'Shared');
    const [left, right] = [storage.openTab(), storage.openTab()];
    return { storage, left, right, mine: edit(left, 'Shared'), theirs: edit(right, 'Shared') };
  }

  test('both versions of one draft are kept, and the later tab is told for a while', () => {
    const { storage, mine, theirs } = twoOnOneDraft();
    for (const round of [1, 2]) {
      theirs.save(named(`Theirs ${round}`));
      mine.save(named(`Mine ${round}`));
    }
    expect(namesIn(storage.openTab())).toEqual(['Mine 2', 'Theirs 2']);
    expect([mine.trouble, theirs.trouble]).toEqual([expect.stringMatching(/^Another tab/), undefined]);
    storage.wait(60_000);
    expect(mine.trouble).toBeUndefined();
  });

  test('an editor that comes back from a test still knows which version it has', () => {
    const { storage, left, mine, theirs } = twoOnOneDraft();
    theirs.save(named('Theirs'));
    left.refresh();
    left.open(mine.id).save(named('Mine'));
    expect(namesIn(storage.openTab())).toEqual(['Mine', 'Theirs']);
  });

  test("the list follows the other tab, and taking up that tab's version makes no copy", () => {
    const { left, theirs } = twoOnOneDraft();
    theirs.save(named('Theirs'));
    left.refresh();
    edit(left, 'Theirs').save(named('Ours'));
    expect(namesIn(left)).toEqual(['Ours']);
  });

  test('a draft that the other tab deletes is back at its next change', () => {
    const { storage, right, mine } = twoOnOneDraft();
    right.remove(right.list[0]!);
    mine.save(named('Mine'));
    expect(namesIn(storage.openTab())).toEqual(['Mine']);
  });

  test('a change is replaced only by one that was made from it, however the tabs and a full storage take turns', () => {
    const move = fc.tuple(fc.nat(1), fc.constantFrom('save', 'save', 'save', 'open', 'refresh', 'fill'), fc.nat(3));
    fc.assert(
      fc.property(fc.array(move, { maxLength: 30 }), (moves) => {
        const { storage, left, right, mine, theirs } = twoOnOneDraft();
        const tabs = [left, right];
        const editors = [mine, theirs].map((writer) => ({ writer, name: 'Shared' }));
        const latest = new Set(['Shared']);

        for (const [count, [side, deed, place]] of moves.entries()) {
          const [tab, editor] = [tabs[side]!, editors[side]!];
          const name = namesIn(tab)[place];
          if (deed === 'fill') storage.room = storage.room === 0 ? Infinity : 0;
          if (deed === 'refresh') tab.refresh();
          if (deed === 'open' && name) editors[side] = { writer: edit(tab, name), name };
          if (deed !== 'save') continue;
          latest.delete(editor.name);
          editor.name = `Change ${count}${'!'.repeat(place * 4)}`;
          latest.add(editor.name);
          editor.writer.save(named(editor.name));
        }

        storage.room = Infinity;
        for (const tab of tabs) tab.refresh();
        expect(namesIn(storage.openTab())).toEqual(expect.arrayContaining([...latest]));
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});

describe.each(['full', 'blocked'] as const)('when the storage is %s', (failure) => {
  function failing() {
    const storage = browser();
    const setFailing = (isSo: boolean) =>
      Object.assign(storage, failure === 'full' ? { room: isSo ? 0 : Infinity } : { isBlocked: isSo });
    setFailing(true);
    const tab = storage.openTab();
    return { storage, tab, writer: add(tab, 'Mine'), mend: () => setFailing(false) };
  }

  test('a draft lasts for the visit, says so, and is stored as soon as it can be', () => {
    const { storage, tab, writer, mend } = failing();
    expect([writer.trouble, tab.failure, tab.hasUnsaved]).toEqual([expect.stringContaining(failure), failure, true]);
    edit(tab, 'Mine').save(named('Mine again'));
    expect(tab.list).toMatchObject([{ level: named('Mine again'), isSaved: false }]);

    mend();
    tab.refresh();
    expect(tab.list).toMatchObject([{ isSaved: true }]);
    expect([writer.trouble, tab.failure, tab.hasUnsaved]).toEqual([undefined, undefined, false]);
    expect(namesIn(storage.openTab())).toEqual(['Mine again']);
  });

  test('one that is deleted is no longer warned of, and its undo works', () => {
    const { tab } = failing();
    const [draft] = tab.list;
    tab.remove(draft!);
    expect([tab.list, tab.hasUnsaved]).toEqual([[], false]);
    tab.restore(draft!);
    expect([tab.list, tab.hasUnsaved]).toEqual([[draft], true]);
  });
});

describe('as the storage fills', () => {
  function filled(items: Record<string, string> = {}) {
    const storage = Object.assign(browser(items), { room: 28_000 });
    const tab = storage.openTab();
    for (let count = 0; count < 1000 && !tab.hasUnsaved; count++) add(tab, `Draft ${count}`);
    expect(tab.failure).toBe('full');
    return { storage, tab };
  }

  test("drafts leave room for a finished campaign's save, its spare and a kept one", () => {
    const { storage } = filled();
    const slots = new SaveSlots(() => storage);
    const save = 's'.repeat(6000);
    slots.write(save);
    slots.keep(save);
    expect(Object.values(storage.items).filter((text) => text === save)).toHaveLength(3);
  });

  test('the ghosts go before a draft does, but not in vain', () => {
    expect(filled({ [GHOSTS_KEY]: 'g'.repeat(2000) }).storage.items[GHOSTS_KEY]).toBeUndefined();
    expect(filled({ [GHOSTS_KEY]: 'g', other: 'o'.repeat(9000) }).storage.items[GHOSTS_KEY]).toBe('g');
  });

  test('deleting a draft makes room for one that waits', () => {
    const { tab } = filled();
    for (const draft of tab.list.slice(-2)) tab.remove(draft);
    expect(tab.hasUnsaved).toBe(false);
  });
});
