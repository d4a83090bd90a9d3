import type { Director } from 'finite-front/director';
import type { GameMachine } from '../../machines/game.ts';
import { lastingOf, lastingPart } from '../../machines/lasting.ts';
import { freshProgress } from '../../machines/progress.ts';
import { CAMPAIGN } from '../../src/game/levels/overworld.ts';
import { Keeper } from '../../src/game/save/keeper.ts';
import { SAVE_KEY, Shelf } from '../../src/game/save/shelf.ts';
import { showBadge, showNotice } from './notices.ts';

export const SAVE_STATUS: Readonly<Record<Keeper['status'], string>> = {
  saving: 'Progress and settings save by themselves, in this browser.',
  failing: 'This browser cannot save. Export your progress to keep it.',
  readOnly: 'This is a playtest, and nothing is saved.',
};

export function openKeeper({ isReadOnly }: { isReadOnly: boolean }): Keeper {
  const keeper = new Keeper({
    shelf: new Shelf(() => window.localStorage),
    fresh: lastingPart(freshProgress(CAMPAIGN)),
    isReadOnly,
    tell: showNotice,
  });

  window.addEventListener('storage', ({ key }) => key === SAVE_KEY && keeper.refresh());
  // A page that comes back from the browser's history has heard nothing meanwhile.
  window.addEventListener('pageshow', ({ persisted }) => persisted && keeper.refresh());
  return keeper;
}

/** Saves every change of progress. On the title, it takes up what another tab or an import has brought. */
export function keepProgress(director: Director<GameMachine>, keeper: Keeper): void {
  function takeUpNews(): void {
    const isOnTitle = director.actor.getSnapshot().matches('title');
    if (isOnTitle && keeper.hasNews && keeper.status !== 'readOnly')
      director.actor.send({ type: 'saveOpened', saved: keeper.takeProgress() });
  }

  director.watch(
    (snapshot) => snapshot,
    (snapshot) => {
      if (keeper.status !== 'readOnly') keeper.saveProgress(lastingOf(snapshot));
      takeUpNews();
    },
  );
  keeper.watch(takeUpNews);
  keeper.watch(() => {
    if (keeper.status !== 'readOnly') showBadge('unsaved', keeper.status === 'failing' ? 'Cannot save' : '');
  });
}
