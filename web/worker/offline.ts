// The service worker. It keeps a whole version of the site, and never touches the user's work.

declare const self: ServiceWorkerGlobalScope;
/** `cargo xtask dist` supplies these two. */
declare const FILES: string[];
declare const VERSION: string;

// Several copies of Cradle may share a host.
const PREFIX = `cradle ${self.registration.scope} `;
const CACHE = PREFIX + VERSION;

async function keepAll(): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: "no-cache" })));
  await self.skipWaiting();
}

/** The version before stays, since a page that is open may still want its second download. */
async function dropOlder(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function answer(request: Request): Promise<Response> {
  const cache = await caches.open(CACHE);
  const options = { ignoreSearch: true, ignoreVary: true };
  const isOfOneBuild = request.url.startsWith(`${self.registration.scope}app-`);
  return (await (isOfOneBuild ? caches : cache).match(request, options)) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(keepAll()));
self.addEventListener("activate", (event) => event.waitUntil(dropOlder()));
self.addEventListener("fetch", (event) => {
  if (event.request.url.startsWith(self.registration.scope)) event.respondWith(answer(event.request));
});

export {};
