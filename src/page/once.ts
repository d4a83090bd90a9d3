import type { Director } from 'finite-front/director';
import type { GameEvent } from '../../machines/events.ts';
import type { GameMachine, GameSnapshot } from '../../machines/game.ts';

/** Calls back as soon as a test of the chart holds, which may be now. Returns a way to stop waiting. */
export function once(
  director: Director<GameMachine>,
  holds: (snapshot: GameSnapshot) => boolean,
  act: () => void,
): () => void {
  let isWaiting = true;

  function stopWaiting(): void {
    isWaiting = false;
    // `watch` may not have returned yet.
    queueMicrotask(() => stopWatching());
  }

  const stopWatching = director.watch(holds, (isSo) => {
    if (!isSo || !isWaiting) return;
    stopWaiting();
    act();
  });
  return stopWaiting;
}

/** The chart takes no map, replay or run while the game loads or shows an error, so one may have to wait. */
export function onceWelcome(director: Director<GameMachine>, event: GameEvent, act: () => void): () => void {
  return once(director, (snapshot) => snapshot.can(event), act);
}
