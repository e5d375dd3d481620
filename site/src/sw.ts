/** The service worker. It serves one whole version of the site, and never a mixture of two. */

/** Written in front of this script by the build: each file's path and its integrity hash. */
declare const RELEASE: { version: string; files: Record<string, string> };

interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => unknown): void;
};

const scope = self.registration.scope;
const PREFIX = `uuic-1 ${scope} `;
const CACHE = PREFIX + RELEASE.version;
const PARALLEL_DOWNLOADS = 4;
/** These paths contain a hash of their content, so any copy of them is the right one. */
const isImmutable = (address: string) => /^(app|runtime)\//.test(address.slice(scope.length));

async function store(cache: Cache, path: string, integrity: string): Promise<void> {
  const address = scope + path;
  if (await cache.match(address)) return; // left by an install that lost its connection
  const known = isImmutable(address) ? await caches.match(address) : undefined;
  // The hash fails the install if a deploy changes the site meanwhile.
  const response = known ?? (await fetch(address, { integrity, cache: isImmutable(address) ? "default" : "no-cache" }));
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  // A copy, because a response that came through a redirect may not answer a navigation.
  await cache.put(
    address,
    new Response(await response.blob(), { headers: { "Content-Type": response.headers.get("Content-Type") ?? "" } }),
  );
}

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  const pending = Object.entries(RELEASE.files);
  const drain = async () => {
    for (let next = pending.pop(); next; next = pending.pop()) await store(cache, ...next);
  };
  await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, drain));
}

/** The version before this one stays, for tabs that are still open on it and need its hashed files. */
async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function respond(request: Request): Promise<Response> {
  const address = request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  return (await caches.match(address, isImmutable(address) ? {} : { cacheName: CACHE })) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("message", () => self.skipWaiting());
self.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(respond(event.request));
});

export {};
