import type { Director } from 'finite-front/director';
import type { GameMachine } from '../../machines/game.ts';
import { freshProgress, progressOf } from '../../machines/progress.ts';
import { CAMPAIGN } from '../game/levels/campaign.ts';
import { SAVE_KEY, SaveSlots } from '../game/save/save-slots.ts';
import { SaveStore } from '../game/save/save-store.ts';
import { showBadge, showNotice } from './notices.ts';

export function openSaveStore({ isReadOnly }: { isReadOnly: boolean }): SaveStore {
  const saveStore = new SaveStore({
    slots: new SaveSlots(() => window.localStorage),
    fresh: freshProgress(CAMPAIGN),
    isReadOnly,
    tell: (words) => void showNotice(words),
  });

  window.addEventListener('storage', ({ key }) => key === SAVE_KEY && saveStore.refresh());
  // A page that comes back from the browser's history has heard nothing meanwhile.
  window.addEventListener('pageshow', ({ persisted }) => persisted && saveStore.refresh());
  return saveStore;
}

/** Saves every change of progress. On the title, it takes up what another tab or an import has brought. */
export function saveProgress(director: Director<GameMachine>, saveStore: SaveStore): void {
  function takeUpNews(): void {
    const isOnTitle = director.actor.getSnapshot().matches('title');
    if (isOnTitle && saveStore.hasNews && saveStore.status !== 'readOnly')
      director.actor.send({ type: 'saveOpened', saved: saveStore.takeProgress() });
  }

  director.watch(
    (snapshot) => snapshot,
    (snapshot) => {
      if (saveStore.status !== 'readOnly') saveStore.saveProgress(progressOf(snapshot.context));
      takeUpNews();
    },
  );
  saveStore.watch(takeUpNews);
  saveStore.watch(() => {
    if (saveStore.status !== 'readOnly') showBadge('unsaved', saveStore.status === 'failing' ? 'Cannot save' : '');
  });
}
