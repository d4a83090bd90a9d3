import type { Director } from 'finite-front/director';
import type { GameMachine } from '../../../machines/game.ts';
import type { PageActions } from '../../game/services.ts';
import { showNotice } from '../notices.ts';

const WORKER = './sw.js';
/** How the names of the worker's caches begin. Its script has these words, and another site's has not. */
const MARK = 'finite-front ';
/** The host is busy or broken, which says nothing about the game. */
const PASSING_TROUBLE = /^(408|425|429|5\d\d)$/;

/** Whether the host answers, with anything but this game's worker: a refusal, a redirect, a page or another script. */
async function isGone(): Promise<boolean> {
  const response = await fetch(WORKER, { cache: 'no-cache', redirect: 'manual' });
  if (PASSING_TROUBLE.test(String(response.status))) return false;

  const isScript = response.ok && response.headers.get('content-type')?.includes('script');
  return !(isScript && (await response.text()).includes(MARK));
}

/** Something else now lives at this address, or nothing does, and that must be let through. */
async function giveWay(registration: ServiceWorkerRegistration): Promise<void> {
  const ours = (await caches.keys()).filter((name) => name.startsWith(`${MARK}${registration.scope} `));
  await Promise.all(ours.map((name) => caches.delete(name)));
  await registration.unregister();
}

async function storeBuild({ onReplaced, onGone }: { onReplaced(): void; onGone(): void }): Promise<void> {
  const workers = navigator.serviceWorker;
  // Another app on this origin may have a worker that covers this folder.
  const isOurs = workers.controller?.scriptURL === new URL(WORKER, window.location.href).href;
  const known = isOurs ? await workers.getRegistration() : undefined;
  if (known) workers.addEventListener('controllerchange', onReplaced);

  // With no network, a build that was stored on the last visit may still be waiting to take over.
  if (known && (await isGone().catch(() => false))) {
    await giveWay(known);
    onGone();
    return;
  }

  const registration = await workers.register(WORKER);
  if (registration.waiting) {
    registration.waiting.postMessage('take over');
  } else if (registration.active) {
    registration.active.postMessage('tidy up');
    await registration.update();
    if (!registration.installing && !registration.waiting) registration.active.postMessage('refill');
  }
}

/** Stores the game for play without a network. A newer build starts at the next visit, and only from the title. */
export function keepOffline(director: Director<GameMachine>, { copySave }: PageActions): void {
  function onGone(): void {
    showNotice('The game is no longer at this address, and will not start here again. Take your save with you.', [
      { label: 'Copy the save', act: copySave },
      { label: 'Reload', act: () => window.location.reload() },
    ]);
  }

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
      storeBuild({ onReplaced: reloadOnTheTitle, onGone }).catch(() => {
        // There is no network, or no service workers: on an insecure origin, in some frames, with storage blocked.
      });
    },
  );
}
