import type { Director } from 'finite-front/director';
import type { GameMachine } from '../../machines/game.ts';
import { EXPEDITIONS_KEY, ExpeditionStore } from '../game/expedition/expedition-store.ts';
import type { SaveStore } from '../game/save/save-store.ts';
import { showNotice } from './notices.ts';

/** Stores every step of an expedition. Every tab follows the one that has played on, so none holds a run from before a defeat. */
export function keepExpeditions(
  director: Director<GameMachine>,
  saveStore: SaveStore,
  { isPlaytest }: { isPlaytest: boolean },
): void {
  if (isPlaytest) return;
  const store = new ExpeditionStore({ store: () => window.localStorage, tell: (words) => void showNotice(words) });

  function takeUpNews(): void {
    const news = store.takeNews();
    if (!news) return;
    const isInBattle = director.actor.getSnapshot().matches({ play: { mode: 'leg' } });
    director.actor.send({ type: 'runLoaded', ...news });
    if (isInBattle) showNotice('Another tab has gone on with this expedition.');
  }

  takeUpNews();
  window.addEventListener('storage', ({ key }) => key === EXPEDITIONS_KEY && takeUpNews());
  // A page that comes back from the browser's history has heard nothing meanwhile.
  window.addEventListener('pageshow', ({ persisted }) => persisted && takeUpNews());

  director.watch(
    (snapshot) => snapshot.matches('expedition'),
    (isOpen) => isOpen && store.explain(),
  );
  director.watch(
    ({ context }) => context.run,
    (run) => run && saveStore.status !== 'readOnly' && store.save(director.actor.getSnapshot().context),
  );
}
