import type { Director } from 'finite-front/director';
import type { GameMachine } from '../../machines/game.ts';

const WORKER = './sw.js';

/** Lets a build that was stored on an earlier visit take over, and reloads into it once nothing would be cut short. */
async function takeUpdate(workers: ServiceWorkerContainer, director: Director<GameMachine>): Promise<void> {
  if (!workers.controller) return;

  workers.addEventListener('controllerchange', () => {
    director.watch(
      (snapshot) => snapshot.matches('loading') || snapshot.matches({ title: 'menu' }),
      (isIdle) => isIdle && window.location.reload(),
    );
  });
  (await workers.getRegistration())?.waiting?.postMessage('take over');
}

async function storeBuild(workers: ServiceWorkerContainer): Promise<void> {
  const registration = await workers.register(WORKER);
  if (!registration.active) return;

  await registration.update().catch(async () => {
    // If a server answers and has no such script, something else now lives at this address and must be let through.
    const { status, ok, headers } = await fetch(WORKER, { cache: 'no-store' });
    if (status === 404 || (ok && headers.get('content-type')?.includes('html'))) await registration.unregister();
  });
}

/** Stores the game for play without a network, once it has loaded. A newer build starts at the next visit. */
export function keepOffline(director: Director<GameMachine>): void {
  // Service workers are missing or refused on an insecure origin, in some frames and with storage blocked. The
  // game then needs the network, as it does while there is none to store it from.
  const quietly = async (use: (workers: ServiceWorkerContainer) => Promise<void>): Promise<void> => {
    try {
      await use(navigator.serviceWorker);
    } catch {}
  };

  quietly((workers) => takeUpdate(workers, director));
  let isAsked = false;
  director.watch(
    (snapshot) => snapshot.matches('loading') || snapshot.matches('error'),
    (isLoading) => {
      if (!isLoading && !isAsked) quietly(storeBuild);
      isAsked ||= !isLoading;
    },
  );
}
