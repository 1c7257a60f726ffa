// The service worker. It keeps a whole version of the site, and never touches the user's work.

declare const self: ServiceWorkerGlobalScope;
/** `cargo xtask dist` supplies these: the files that the page cannot start without, the others, and their digest. */
declare const ESSENTIAL_FILES: string[];
declare const OTHER_FILES: string[];
declare const VERSION: string;

const SITE = self.registration.scope;
// Several copies of Cradle may share a host.
const PREFIX = `cradle ${SITE} `;
const CACHE = PREFIX + VERSION;
const MATCHING: CacheQueryOptions = { ignoreSearch: true, ignoreVary: true };
/** How long the host has to answer, before a kept copy is used. */
const PATIENCE_MILLISECONDS = 3000;

const afresh = (file: string): Request => new Request(file, { cache: "no-cache" });

/** A host may refuse a file for its extension. A lesson then has a twin: see `fetchLesson`. */
async function keepIfServed(cache: Cache, file: string): Promise<void> {
  let response = await fetch(afresh(file));
  if (!response.ok && file.endsWith(".md")) response = await fetch(afresh(`${file}.txt`));
  if (response.ok) await cache.put(file, response);
}

async function keepAll(): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.addAll(ESSENTIAL_FILES.map(afresh));
  await Promise.all(OTHER_FILES.map((file) => keepIfServed(cache, file)));
  await self.skipWaiting();
}

/** The version before stays, since a page that is open may still want a later download. */
async function dropOlder(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** For what an author may edit on the host, such as a lesson. The kept copy is only for when the host is away. */
async function latest(request: Request, cache: Cache): Promise<Response> {
  const kept = await cache.match(request, MATCHING);
  if (!kept) return fetch(request);
  const fromHost = async (): Promise<Response> => {
    const response = await fetch(request, { cache: "no-cache" });
    if (response.ok) await cache.put(new URL(request.url).pathname, response.clone());
    return response.status >= 500 ? kept : response;
  };
  const tooLate = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS, kept));
  return Promise.race([fromHost().catch(() => kept), tooLate]);
}

async function answer(request: Request): Promise<Response> {
  const path = request.url.slice(SITE.length).replace(/[?#].*/, "");
  // A build's own folder never changes, and any version's cache may hold it.
  if (path.startsWith("app-")) return (await caches.match(request, MATCHING)) ?? fetch(request);
  const cache = await caches.open(CACHE);
  // The page names its build, so it is replaced only together with that.
  if (path === "" || path === "index.html") return (await cache.match(SITE)) ?? fetch(request);
  return latest(request, cache);
}

self.addEventListener("install", (event) => event.waitUntil(keepAll()));
self.addEventListener("activate", (event) => event.waitUntil(dropOlder()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method === "GET" && request.url.startsWith(SITE)) event.respondWith(answer(request));
});

export {};
