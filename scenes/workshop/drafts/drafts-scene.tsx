import type Phaser from 'phaser';
import type { JSX } from 'preact';
import { printLevel } from '../../../src/game/levels/link/level-link.ts';
import { draftStore } from '../../../src/game/workshop/drafts/draft-store.ts';
import type { ToEdit } from '../../../src/game/workshop/handover.ts';
import { COLOURS } from '../../art/colours.ts';
import { beginScene, type GameRun, onPress } from '../../game-run.ts';
import { addBackdrop } from '../../ui/backdrop.ts';
import { setCaption } from '../../ui/caption.ts';
import { Thumbnails } from '../../ui/thumbnails.tsx';
import { addWorkshopControls } from '../ui/workshop-controls.ts';
import { DraftList } from './draft-list.ts';
import { DraftsPage, type ListActions, troubleWords } from './drafts-page.tsx';
import { FACTORY_FLOOR } from './factory-floor.ts';
import { MINUTE_MS } from './when.ts';

export function createDraftsScene(scene: Phaser.Scene, run: GameRun): void {
  const store = draftStore();
  const list = new DraftList(store);
  const thumbnails = new Thumbnails(scene, run);
  const { page, workshop } = run.data;
  let drawn: { readonly from: readonly unknown[]; readonly page: JSX.Element } | undefined;
  let isOver = false;

  function edit(toEdit: ToEdit): void {
    workshop.toEdit = toEdit;
    run.send({ type: 'edit' });
  }

  /** Shows a change, with the focus on the draft that it was about. */
  function goTo(id: string | undefined): void {
    drawn = undefined;
    controls.refresh();
    controls.focus(controls.element.querySelector<HTMLElement>(`[data-draft="${CSS.escape(id ?? '')}"] button`));
  }

  const actions: ListActions = {
    begin: (level) => edit({ level }),
    importMap() {
      page.importMap((level) => {
        // No change may follow, and the file may be read after this screen is left.
        const writer = store.open(undefined);
        writer.save(level);
        if (!isOver) edit({ level, draftId: writer.id });
      });
    },
    open(draft) {
      store.checkOut(draft);
      edit({ level: draft.level, draftId: draft.id });
    },
    duplicate: (draft) => goTo(list.duplicate(draft)),
    copy: ({ level }) => page.offerCode(printLevel(level)),
    download(draft) {
      if (draft.kind === 'sound') page.exportMap(draft.level);
      else page.download('finite-front-draft.json', draft.text);
    },
    remove(draft) {
      list.remove(draft);
      goTo(draft.id);
    },
    restore(draft) {
      list.restore(draft);
      goTo(draft.id);
    },
    showAll() {
      const before = list.shown.map(({ id }) => id);
      list.showAll();
      goTo(list.shown.find(({ id }) => !before.includes(id))?.id);
    },
  };

  /** Preact passes over an element that it has drawn before, so a long list costs a frame nothing. */
  function draw(): JSX.Element {
    const from = [store.list, Math.floor(Date.now() / MINUTE_MS)];
    if (drawn?.from.every((part, index) => part === from[index])) return drawn.page;

    const { length } = store.list;
    setCaption(scene, 'Workshop', `${length || 'No'} ${length === 1 ? 'draft' : 'drafts'}`, troubleWords());
    drawn = { from, page: <DraftsPage run={run} list={list} thumbnails={thumbnails} actions={actions} /> };
    return drawn.page;
  }

  beginScene(scene, run);
  addBackdrop(scene, FACTORY_FLOOR, { middle: `${COLOURS.ink}b0`, edge: `${COLOURS.ink}f0` });
  store.refresh();
  const controls = addWorkshopControls(scene, run, draw);
  onPress(run, 'back', () => run.send({ type: 'back' }));
  run.onEnd(() => {
    isOver = true;
  });
}
