import type { Director } from 'finite-front/director';
import type { GameMachine } from '../../../machines/game.ts';

const WORKER = './sw.js';

/** If a server answers and has no such script, something else now lives at this address and must be let through. */
async function giveWayIfGone(registration: ServiceWorkerRegistration): Promise<void> {
  const { status, ok, headers } = await fetch(WORKER, { cache: 'no-store' });
  if (status === 404 || (ok && headers.get('content-type')?.includes('html'))) await registration.unregister();
}

async function storeBuild(onReplaced: () => void): Promise<void> {
  const workers = navigator.serviceWorker;
  if (workers.controller) workers.addEventListener('controllerchange', onReplaced);

  const registration = await workers.register(WORKER);
  if (registration.waiting) {
    registration.waiting.postMessage('take over');
  } else if (registration.active) {
    registration.active.postMessage('tidy up');
    await registration.update().catch(() => giveWayIfGone(registration));
  }
}

/** Stores the game for play without a network. A newer build starts at the next visit, and only from the title. */
export function keepOffline(director: Director<GameMachine>): void {
  function reloadOnTheTitle(): void {
    director.watch(
      (snapshot) => snapshot.matches({ title: 'menu' }),
      (isIdle) => isIdle && window.location.reload(),
    );
  }

  // Not sooner: it would slow the first load, and a worker that is busy with requests does not hand over.
  let isAsked = false;
  director.watch(
    (snapshot) => snapshot.matches('loading'),
    (isLoading) => {
      if (isLoading || isAsked) return;
      isAsked = true;
      storeBuild(reloadOnTheTitle).catch(() => {
        // There is no network, or no service workers: on an insecure origin, in some frames, with storage blocked.
      });
    },
  );
}
