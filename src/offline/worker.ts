// The service worker. It holds one whole build, and answers from that alone.

/** The build writes these in front of this file: its own name, and the integrity hash of each of its files. */
declare const BUILD: { readonly name: string; readonly files: Readonly<Record<string, string>> };

/** The few parts of a worker's scope that this uses. Their own types cannot be loaded beside the DOM's. */
interface WorkerEvent extends Event {
  readonly request: Request;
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
async function store(): Promise<void> {
  const requests = Object.entries(BUILD.files).map(
    ([path, integrity]) => new Request(path, { integrity, cache: 'no-cache' }),
  );
  await (await caches.open(CACHE)).addAll(requests);
}

async function dropOtherBuilds(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** Another tab may be in a level, and still need the files of its own build. */
async function takeOverIfAlone(): Promise<void> {
  const tabs = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  if (tabs.filter(({ url }) => url.startsWith(scope)).length <= 1) await self.skipWaiting();
}

async function answer(request: Request, path: string): Promise<Response> {
  const stored = await caches.match(path, { cacheName: CACHE, ignoreVary: true });
  // Some hosts redirect `index.html`, and a browser refuses a redirected answer for a page.
  return stored ? new Response(stored.body, stored) : fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(store()));
self.addEventListener('activate', (event) => event.waitUntil(dropOtherBuilds()));
self.addEventListener('message', (event) => event.waitUntil(takeOverIfAlone()));
self.addEventListener('fetch', (event) => {
  const { url, method } = event.request;
  const path = url.slice(scope.length).replace(/[?#].*/, '') || 'index.html';
  if (method === 'GET' && url.startsWith(scope) && Object.hasOwn(BUILD.files, path))
    event.respondWith(answer(event.request, path));
});

export {};
