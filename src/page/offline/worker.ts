// The service worker. It holds one whole build, and answers from that alone.

/** The build writes these in front of this file: its own name, and the integrity hash of each of its files. */
declare const BUILD: { readonly name: string; readonly files: Readonly<Record<string, string>> };

/** The few parts of a worker's scope that this uses. Their own types cannot be loaded beside the DOM's. */
interface WorkerEvent extends Event {
  readonly request: Request;
  readonly data: unknown;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  readonly registration: { readonly scope: string };
  readonly clients: { claim(): Promise<void>; matchAll(options: object): Promise<{ readonly url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = self.registration;
/** Other copies of the game may share this origin. */
const PREFIX = `finite-front ${scope} `;
const CACHE = PREFIX + BUILD.name;

/** It fails as a whole if any file is missing, or is of another build. */
async function storeMissing(): Promise<void> {
  const cache = await caches.open(CACHE);
  const stored = new Set((await cache.keys()).map(({ url }) => url));
  const requests = Object.entries(BUILD.files).map(
    ([path, integrity]) => new Request(path, { integrity, cache: 'no-cache' }),
  );
  await cache.addAll(requests.filter(({ url }) => !stored.has(url)));
}

async function store(): Promise<void> {
  // A build that comes back must count as the newest.
  await caches.delete(CACHE);
  await storeMissing();
}

/** Caches are listed from the oldest. */
async function dropOlderBuilds(): Promise<void> {
  const builds = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  await Promise.all(builds.slice(0, Math.max(builds.indexOf(CACHE), 0)).map((name) => caches.delete(name)));
}

async function obey(order: unknown): Promise<void> {
  // Anything on this origin can clear the cache.
  if (order === 'refill') return storeMissing();

  // The rest is only for a tab that is alone: another may be in a level, and need the files of its own build.
  const tabs = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  if (tabs.filter(({ url }) => url.startsWith(scope)).length > 1) return;

  if (order === 'take over') await self.skipWaiting();
  if (order === 'tidy up') await dropOlderBuilds();
}

async function answer(request: Request, path: string): Promise<Response> {
  // A page of the build before may still be open. Assets are named by their contents, so none can be mistaken.
  const cacheName = Object.hasOwn(BUILD.files, path) ? CACHE : undefined;
  const stored = await caches.match(path, { cacheName, ignoreVary: true });
  // Some hosts redirect `index.html`, and a browser refuses a redirected answer for a page.
  return stored ? new Response(stored.body, stored) : fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(store()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', (event) => event.waitUntil(obey(event.data)));
self.addEventListener('fetch', (event) => {
  const { url, method } = event.request;
  const path = url.slice(scope.length).replace(/[?#].*/, '') || 'index.html';
  const isOurs = url.startsWith(scope) && (Object.hasOwn(BUILD.files, path) || path.startsWith('assets/'));
  if (method === 'GET' && isOurs) event.respondWith(answer(event.request, path));
});

export {};
