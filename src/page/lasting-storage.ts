import type { Director } from 'finite-front/director';
import type { GameMachine, GameSnapshot } from '../../machines/game.ts';
import type { SaveStore } from '../game/save/save-store.ts';
import { hasNotice, showNotice } from './notices.ts';
import { copySave, exportSave } from './save-files.ts';

/** In the same storage as the save, so a player who has lost that is told again. */
const TOLD_KEY = 'finite-front/told-storage-may-not-last';

function isInForeignFrame(): boolean {
  try {
    return window.top?.location.origin !== window.location.origin;
  } catch {
    return true;
  }
}

/** Why a browser that has not promised to keep the save is known to erase it. */
function riskHere(): { readonly words: string; readonly isImminent: boolean } | undefined {
  const isWebKit = navigator.vendor.startsWith('Apple');
  if (isInForeignFrame()) {
    const cause = isWebKit
      ? 'This browser may forget your progress when you leave'
      : 'Your browser may not keep your progress';
    return {
      words: `${cause}, because the game is inside another site's page. It is safer in its own tab, which has a save of its own.`,
      isImminent: isWebKit,
    };
  }

  const isInstalled = window.matchMedia('(display-mode: standalone), (display-mode: fullscreen)').matches;
  const words =
    'This browser erases your progress after a week away. Add the game to your home screen, or export your save.';
  return isWebKit && !isInstalled ? { words, isImminent: false } : undefined;
}

function isFirstTelling(): boolean {
  try {
    if (localStorage.getItem(TOLD_KEY) !== null) return false;
    localStorage.setItem(TOLD_KEY, 'yes');
    return true;
  } catch {
    // The player has been told that the game cannot save at all.
    return false;
  }
}

/** Asks the browser to keep the save. Where it may not, says so once, when there is something to lose and no battle on. */
export function askForLastingStorage(director: Director<GameMachine>, saveStore: SaveStore): void {
  const risk = riskHere();
  // Firefox puts the question to the player, so there it waits for a win.
  const asksThePlayer = navigator.userAgent.includes('Firefox/');
  let isLasting: Promise<boolean> | undefined;

  const isAtRest = (snapshot: GameSnapshot): boolean =>
    snapshot.matches({ title: 'menu' }) ||
    snapshot.matches('map') ||
    snapshot.matches('gameOver') ||
    snapshot.matches({ play: { clock: { paused: 'menu' } } });

  async function look(): Promise<void> {
    const hasWon = saveStore.save.progress.won.length > 0;
    if (saveStore.status !== 'saving' || (asksThePlayer && !hasWon)) return;

    isLasting ??= Promise.resolve(navigator.storage?.persist?.() ?? false).catch(() => false);
    if ((await isLasting) || !risk || !(hasWon || risk.isImminent)) return;
    if (!isAtRest(director.actor.getSnapshot()) || hasNotice() || !isFirstTelling()) return;

    showNotice(risk.words, [
      ...(isInForeignFrame() ? [{ label: 'Open in its own tab', href: window.location.href }] : []),
      { label: 'Export', act: () => exportSave(saveStore) },
      { label: 'Copy as text', act: () => copySave(saveStore) },
    ]);
  }

  director.watch(isAtRest, (isSo) => isSo && look());
}
